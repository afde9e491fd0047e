package dev.igex.reader.iges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.igex.reader.InputException;
import dev.igex.reader.IntList;
import dev.igex.reader.Inventory;
import dev.igex.reader.Transform;
import dev.igex.reader.Vec3;
import dev.igex.reader.iges.entity.Matrix;
import dev.igex.testing.Sketch;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParametersTest {
    private static IgesFile record(String text) {
        Sketch sketch = new Sketch();
        sketch.add(5001, new Value.Verbatim(text));
        return sketch.open();
    }

    @ParameterizedTest
    @CsvSource({
        "256.091,256.091",
        "0.,0",
        "+4.21,4.21",
        "-13E-02,-0.13",
        "1.E+4,10000",
        "145.98763D4,1459876.3",
        "-.43e2,-43",
        "7,7",
        "' 2.5 ',2.5",
        "0.1234-100,0.1234e-100",
        "0.30000000000000004,0.30000000000000004"
    })
    void readsReals(String text, double value) {
        assertThat(record(text).parameters(1).real("x")).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1O.5", "1.2.3", "-", ".", "1E", "1E999", "NaN", "0x10", "1 2", "1f", "1-2", "2Hab"})
    void refusesWhatIsNoReal(String text) {
        assertThatThrownBy(() -> record(text).parameters(1).real("x"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("test:", "D1", "parameter 1 (x)", "expected a number");
    }

    @Test
    void readsEveryDoubleExactly() {
        Random random = new Random(1);
        List<Double> values = IntStream.range(0, 5000)
                .mapToObj(i -> i % 2 == 0
                        ? random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30)
                        : random.nextInt() / 1e5)
                .toList();
        Sketch sketch = new Sketch();
        sketch.add(5001, values);
        assertThat(sketch.open().parameters(1).reals("x", values.size()).stream()
                        .boxed())
                .containsExactlyElementsOf(values);
    }

    @Test
    void takesAWholeRealForAnInteger() {
        Parameters p = record("3.,3.5").parameters(1);
        assertThat(p.integer("a")).isEqualTo(3);
        assertThatThrownBy(() -> p.integer("b")).hasMessageContaining("is \"3.5\", expected an integer");
    }

    @Test
    void defaultsBlankAndMissingParameters() {
        Parameters p = record(", ,4").parameters(1);
        assertThat(List.of(p.real("a", 1.5), p.string("b"), p.integer("c"), p.integer("d", 9), p.string("e")))
                .isEqualTo(List.of(1.5, "", 4, 9, ""));
    }

    @Test
    void stringsCrossLinesAndHoldDelimiters() {
        String text = "a, b; 3Hc ".repeat(20) + "Ω";
        Sketch sketch = new Sketch();
        sketch.add(5001, 1, text, 2);
        Parameters p = sketch.open().parameters(1);
        assertThat(List.of(p.integer("a"), p.string("b"), p.integer("c"))).isEqualTo(List.of(1, text, 2));
    }

    @Test
    void aRecordEndsAtItsDelimiter() {
        Parameters p = record("1;2,3 is a comment").parameters(1);
        assertThat(p.remaining()).isEqualTo(1);
        assertThat(p.comment()).startsWith("2,3 is a comment");
    }

    @Test
    void noCountSizesAnAllocation() {
        assertThatThrownBy(() -> record("2000000000,1").parameters(1).count("n"))
                .hasMessageContaining("expected 0 to 1");
    }

    @Test
    void pointersMustLeadToTheRightKind() {
        assertThatThrownBy(() -> record("99").parameters(1).pointer("node"))
                .hasMessageContaining("points to 99, expected an odd number from 1 to 1");
        assertThatThrownBy(() -> record("1").parameters(1).pointer("node", 134))
                .hasMessageContaining("points to D1 (unknown type 5001), expected node (134)");
    }

    @Test
    void findsTheTrailingPointersOfAnyKnownEntity() {
        Sketch sketch = new Sketch();
        Sketch.Entity name = sketch.property(15, "EDGE");
        Sketch.Entity curve = sketch.add(106, 2, 2, Vec3.ZERO, Vec3.X).form(12).with(name);
        Sketch.Entity group = sketch.group("G", List.of(curve));
        curve.pointBackTo(group);
        assertThat(sketch.open().attachments(curve.number))
                .isEqualTo(new Attachments(IntList.of(group.number), IntList.of(name.number)));
    }

    @Test
    void matricesChainFromTheInnermost() {
        Sketch sketch = new Sketch();
        Sketch.Entity outer = sketch.matrix(new Transform(Vec3.Y, new Vec3(-1, 0, 0), Vec3.Z, Vec3.ZERO));
        Sketch.Entity inner =
                sketch.matrix(Transform.translation(new Vec3(5, 0, 0))).matrix(outer);
        assertThat(Matrix.chain(sketch.open(), inner.number).apply(Vec3.X)).isEqualTo(new Vec3(0, 6, 0));
        outer.matrix(inner);
        assertThatThrownBy(() -> Matrix.chain(sketch.open(), inner.number))
                .hasMessageContaining("cycle: D3, D1, then D3 again");
    }

    @Test
    void unknownEntitiesAreKeptAndCounted() {
        IgesFile file = record("1,2Hab");
        assertThat(file.inventory().counts()).containsExactly(new Inventory.Count("5001", "unknown type 5001", 1));
        assertThat(file.entity(1).parameters()).containsExactly(new Value.Whole(1), new Value.Text("ab"));
    }
}
