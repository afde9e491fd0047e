package dev.igex.reports.bom;

import static dev.igex.testing.Samples.place;
import static dev.igex.testing.Samples.subfigure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.igex.network.DesignOptions;
import dev.igex.network.NetworkCode;
import dev.igex.network.View;
import dev.igex.reader.CsvStyle;
import dev.igex.reader.Diagnostics;
import dev.igex.reader.Document;
import dev.igex.reader.LengthUnit;
import dev.igex.reader.Vec3;
import dev.igex.testing.CircuitSketch;
import dev.igex.testing.DxfSketch;
import dev.igex.testing.Outputs;
import dev.igex.testing.Samples;
import dev.igex.testing.Sketch;
import dev.igex.testing.Sketch.Entity;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BomTest {
    private final CircuitSketch c = new CircuitSketch();
    private final Sketch sketch = c.sketch;
    private final DxfSketch dxf = new DxfSketch();
    private final Diagnostics diagnostics = new Diagnostics();

    private static Bom bom(Document... documents) {
        return Bom.from(List.of(documents), DesignOptions.DEFAULT, BomOptions.DEFAULT);
    }

    private static List<String> lines(List<Bom.Line> lines) {
        return lines.stream()
                .map(line -> (line.quantity() + " " + line.name() + " " + String.join(",", line.refs())).strip())
                .toList();
    }

    private List<String> iges() {
        return lines(bom(sketch.open(diagnostics)).lines());
    }

    private List<String> drawing() {
        return lines(bom(dxf.open(diagnostics)).lines());
    }

    @Test
    void linesGroupByQuantityAndSortNaturally() {
        CircuitSketch.Shape cap = c.symbol("CAP", 0, 0);
        Map.of("C10", "0.1uF", "C2", "100nF", "C3", "100nF 5%", "C4", "0,001uF", "C5", "0.1uH", "C6", "")
                .forEach((ref, value) -> c.part(cap, ref, value));
        c.part(cap, "C7", "100nF").entity().with(c.data("Position", "top left"));
        c.part(cap, "C8", "100nF").entity().with(c.data("Voltage", "50V"));
        assertThat(iges())
                .containsExactly("3 CAP C2,C7,C10", "1 CAP C3", "1 CAP C4", "1 CAP C5", "1 CAP C6", "1 CAP C8");
    }

    @Test
    void arraysFollowTheirListsAndUnusedDefinitionsCountForNothing() {
        Entity bolt = subfigure(sketch, "BOLT", 0);
        subfigure(sketch, "SPARE", 1, place(sketch, bolt, 0, 0));
        sketch.add(412, bolt, 1.0, Vec3.ZERO, 3, 2, 10.0, 5.0, 0.0, 2, 1, 1, 4);
        sketch.add(414, place(sketch, bolt, 0, 0), 8, new Vec3(100, 0, 0), 5.0, 0.0, Math.PI / 4, 1, 0, 3);
        assertThat(iges()).containsExactly("5 BOLT");
        assertThat(bom(sketch.open()).placements().stream()
                        .map(part -> Math.round(part.placement().position().x()) + ","
                                + Math.round(part.placement().position().y())))
                .containsExactlyInAnyOrder("0,5", "10,0", "20,0", "20,5", "100,5");
    }

    @Test
    void aPartNumberMakesAnAssemblyOnePart() {
        Entity motor = subfigure(sketch, "MOTOR", 1, place(sketch, subfigure(sketch, "ROTOR", 0), 0, 0));
        place(sketch, motor, 0, 0);
        place(sketch, motor, 0, 0).with(sketch.property(9, "", "", "M-7", "")).status(10000);
        assertThat(iges()).containsExactly("1 MOTOR", "1 ROTOR");
    }

    @Test
    void solidsInAssembliesAndInstancesAreParts() {
        Entity ball = sketch.add(158, 1.0, Vec3.ZERO).with(sketch.property(15, "BALL"));
        Entity bearing = sketch.add(184, 3, ball, ball, sketch.add(430, ball), 0, 0, 0);
        sketch.add(184, 2, bearing, sketch.add(430, bearing), 0, 0);
        assertThat(iges()).containsExactly("6 BALL");
    }

    @Test
    void unlikeDefinitionsOfOneNameStayApart() {
        IntStream.range(0, 2).forEach(i -> place(sketch, subfigure(sketch, "Part1", 0, sketch.line(0, 0, i, 1)), 0, 0));
        assertThat(iges()).containsExactly("1 Part1", "1 Part1");
    }

    @Test
    void anUnresolvedReferenceIsListedWithAWarning() {
        place(sketch, sketch.add(416, "GONE", "VALVE"), 0, 0);
        assertThat(iges()).containsExactly("1 VALVE");
        assertThat(Outputs.messages(diagnostics, NetworkCode.UNRESOLVED_REFERENCE))
                .singleElement()
                .asString()
                .contains("VALVE in GONE");
    }

    @Test
    void hugeQuantitiesAreExactOrRefused() {
        Entity array =
                sketch.add(412, subfigure(sketch, "PIN", 0), 1.0, Vec3.ZERO, 1_000_000, 1_000_000, 1.0, 1.0, 0.0, 0, 0);
        assertThat(iges()).containsExactly("1000000000000 PIN");
        sketch.add(412, array, 1.0, Vec3.ZERO, 1_000_000, 1_000_000, 1.0, 1.0, 0.0, 0, 0);
        assertThatThrownBy(this::iges).hasMessageContaining("past the limit");
    }

    @Test
    void pipeIsListedByLength() {
        assertThat(bom(Samples.coolingLoop().open()).pipes())
                .containsExactly(
                        new Bom.Pipe("4 IPS", "CS150", 64, LengthUnit.MILLIMETRE, true),
                        new Bom.Pipe("2 IPS", "CS150", 86, LengthUnit.MILLIMETRE, true));
    }

    @Test
    void severalFilesAreSummedWithAColumnEach() {
        Bom bom = bom(
                Samples.trolley().open(),
                Samples.panel().open(diagnostics),
                Samples.trolley().open());
        assertThat(bom.lines())
                .filteredOn(line -> line.name().equals("WHEEL 80"))
                .extracting(Bom.Line::quantities)
                .containsExactly(List.of(4L, 0L, 4L));
    }

    @Test
    void optionsGroupExcludeAndChooseColumns() {
        CircuitSketch.Shape resistor = c.symbol("RES", 0, 0);
        Map.of("R1", "1k", "R2", "1k", "R3", "1k", "R4", "2k", "R5", "1k DNF", "TP1", "").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(part -> c.part(resistor, part.getKey(), part.getValue()));
        Bom bom = Bom.from(
                List.of(sketch.open()),
                DesignOptions.DEFAULT,
                new BomOptions(
                        List.of("name"),
                        List.of("references", "Build quantity", "Value"),
                        List.of(new BomOptions.Exclusion("Reference", "tp*")),
                        5,
                        false,
                        new CsvStyle(';', true)));
        assertThat(lines(bom.notFitted())).containsExactly("1 RES R5");
        assertThat(Outputs.text(out -> BomFormat.CSV.write(bom, out, diagnostics)))
                .isEqualTo("\uFEFFReferences;Build quantity (5);Value\r\nR1-R4;20;\"1k; 2k\"\r\n");
    }

    @Test
    void dxfPartsHaveAttributesOrHoldNoInsert() {
        dxf.block("SCREW", () -> {})
                .block("*X1", () -> {})
                .block("PLATE", () -> dxf.insert("*X1", 0, 0))
                .block("KIT", () -> dxf.add("INSERT", 2, "screw", 70, 4, 71, 0).insert("PLATE", 0, 0))
                .block(
                        "MOTOR",
                        () -> dxf.insert("SCREW", 0, 0)
                                .add("ATTDEF", 2, "MFG", 1, "Acme", 70, 2)
                                .add("ATTDEF", 2, "NOTE", 1, "default", 70, 0));
        dxf.insert("KIT", 0, 0)
                .insert("KIT", 0, 0)
                .insert("KIT", 0, 0, "TAG", "K1")
                .insert("MOTOR", 0, 0)
                .add("INSERT", 67, 1, 2, "PLATE");
        assertThat(drawing()).containsExactly("1 KIT K1", "1 MOTOR", "2 PLATE", "8 SCREW");
        assertThat(bom(dxf.open(diagnostics)).lines().get(1).fields()).isEqualTo(Map.of("Manufacturer", "Acme"));
        assertThat(Bom.from(
                                List.of(dxf.open(diagnostics)),
                                new DesignOptions(View.UNSPECIFIED, List.of(), Map.of(), true),
                                BomOptions.DEFAULT)
                        .total())
                .isEqualTo(13);
    }

    @Test
    void aDynamicBlockGoesByItsRealName() {
        dxf.tableEntry("BLOCK_RECORD", 5, "1F", 2, "DOOR")
                .tableEntry("BLOCK_RECORD", 5, "20", 2, "*U146", 1001, "AcDbBlockRepBTag", 1070, 1, 1005, "1F");
        dxf.block("DOOR", () -> {})
                .block("*U146", () -> {})
                .insert("DOOR", 0, 0)
                .insert("*U146", 0, 0);
        assertThat(drawing()).containsExactly("2 DOOR");
    }

    @Test
    void anOptionMapsOtherTags() {
        dxf.block("R", () -> {})
                .insert("R", 0, 0, "BMK", "R1", "WERT", "1k")
                .insert("R", 0, 0, "BMK", "R2", "WERT", "1000");
        DesignOptions design =
                new DesignOptions(View.UNSPECIFIED, List.of(), Map.of("bmk", "REFERENCE", "WERT", "VALUE"), false);
        assertThat(lines(Bom.from(List.of(dxf.open(diagnostics)), design, BomOptions.DEFAULT)
                        .lines()))
                .containsExactly("2 R R1,R2");
    }

    @Test
    void aCycleOfBlocksIsNamed() {
        dxf.block("A", () -> dxf.insert("B", 0, 0))
                .block("B", () -> dxf.insert("A", 0, 0))
                .insert("A", 0, 0);
        assertThatThrownBy(this::drawing).hasMessageContaining("A > B > A");
    }
}
