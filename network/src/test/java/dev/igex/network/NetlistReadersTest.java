package dev.igex.network;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.igex.reader.CsvStyle;
import dev.igex.reader.Diagnostics;
import dev.igex.reader.Vec3;
import dev.igex.testing.CircuitSketch;
import dev.igex.testing.CircuitSketch.Part;
import dev.igex.testing.Outputs;
import dev.igex.testing.Programs;
import dev.igex.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each format is read back by a program that someone else wrote. */
@Tag(Programs.TAG)
class NetlistReadersTest {
    private static final NetlistOptions HIERARCHY =
            new NetlistOptions(Optional.empty(), List.of(), true, CsvStyle.PLAIN);

    /** Names that would merge or break out of their quotes in some format. */
    private static final List<String> AWKWARD = List.of(
            "clk",
            "CLK",
            "a b",
            "a_b",
            "wire",
            "Ω\"\\ (x)",
            "A_VERY_LONG_NET_NAME_1",
            "A_VERY_LONG_NET_NAME_2",
            "=1+2",
            "<&>\n.end");

    @TempDir
    Path dir;

    private String save(Network network, NetlistFormat format, NetlistOptions options) {
        return Outputs.save(
                        dir.resolve("out." + format.extension()),
                        out -> format.write(network, options, out, new Diagnostics()))
                .getFileName()
                .toString();
    }

    /** A ring of resistors, in which net i joins Ri.2 to the next one's pin 1. */
    private String awkward(NetlistFormat format) {
        CircuitSketch c = new CircuitSketch().view(CircuitSketch.PHYSICAL);
        CircuitSketch.Shape resistor = c.symbol("RES 1/4\"", 0, 0);
        List<Part> parts = IntStream.range(0, AWKWARD.size())
                .mapToObj(i -> c.part(resistor, "R" + i, "1k \"5%\"", 3 * i, 0, 0))
                .toList();
        IntStream.range(0, parts.size())
                .forEach(i -> c.net(
                        AWKWARD.get(i),
                        parts.get(i).pin(2),
                        parts.get((i + 1) % parts.size()).pin(1)));
        return save(Nets.of(c), format, NetlistOptions.DEFAULT);
    }

    private static void assertRing(String nets) {
        assertThat(nets.lines())
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, AWKWARD.size())
                        .mapToObj(i -> Stream.of("R" + i + ".2", "R" + (i + 1) % AWKWARD.size() + ".1")
                                .sorted()
                                .collect(Collectors.joining(" ")))
                        .toList());
    }

    private double spice(String file, String source, String probe) throws IOException {
        String deck = Files.readString(dir.resolve(file));
        Files.writeString(
                dir.resolve("job.cir"),
                deck.substring(0, deck.lastIndexOf(".end")) + source + "\n.control\nop\nprint " + probe
                        + "\nquit\n.endc\n.end\n");
        String log = Programs.run(dir, "ngspice", "-b", "job.cir");
        Matcher value = Pattern.compile("(?m)^\\S+ = (\\S+)$").matcher(log);
        assertThat(value.find()).as(log).isTrue();
        return Double.parseDouble(value.group(1));
    }

    @Test
    void spiceBiasesTheAmplifierWithTheUsersModel() throws IOException {
        Path models = Files.writeString(dir.resolve("my models.lib"), ".model 2N3904 NPN(BF=300\n+ IS=1e-14)\n");
        String file = save(
                Network.from(Samples.amplifier().open(), DesignOptions.DEFAULT),
                NetlistFormat.SPICE,
                new NetlistOptions(Optional.empty(), List.of(models), false, CsvStyle.PLAIN));
        assertThat(dir.resolve(file))
                .content()
                .contains("Q1 COLLECTOR BASE EMITTER 2N3904", "PLACEHOLDER: HEADER")
                .doesNotContain(".model");
        assertThat(spice(file, "V1 VCC 0 12", "v(emitter)")).isCloseTo(12 * 10 / 57.0 - 0.7, within(0.05));
    }

    @Test
    void spiceReadsMegaAsMegaAndFindsTheAnode() throws IOException {
        CircuitSketch c = new CircuitSketch();
        Part r = c.part(c.symbol("RES", 0, 0), "R1", "1M");
        Part d = c.part(c.symbol("DIODE", 7, 6), "CR1", "1N4148");
        c.net("IN", r.pin(1));
        c.net("MID", r.pin(2), d.pin(2));
        c.net("RETURN", d.pin(1));
        String file = save(
                Nets.of(c),
                NetlistFormat.SPICE,
                new NetlistOptions(Optional.of("RETURN"), List.of(), false, CsvStyle.PLAIN));
        assertThat(spice(file, "V1 IN 0 10", "i(v1)")).isCloseTo(-9.46e-6, withinPercentage(1));
    }

    @Test
    void spiceAgreesFlatAndInLevels() throws IOException {
        assertThat(spice(
                        save(Nets.of(Nets.hierarchy()), NetlistFormat.SPICE, NetlistOptions.DEFAULT),
                        "V1 IN 0 8",
                        "v(x2_tap)"))
                .isCloseTo(3, within(1e-6));
        assertThat(spice(save(Nets.of(Nets.hierarchy()), NetlistFormat.SPICE, HIERARCHY), "V1 IN 0 8", "v(x2.tap)"))
                .isCloseTo(3, within(1e-6));
    }

    @Test
    void spiceKeepsAwkwardNetsApart() throws IOException {
        assertThat(spice(awkward(NetlistFormat.SPICE), "V1 clk 0 9\nV2 CLK_2 0 0", "i(v1)"))
                .isCloseTo(-0.010, within(1e-9));
    }

    private String yosys(String file, String top) {
        Programs.run(dir, "iverilog", "-o", "sim", file);
        Programs.run(
                dir,
                "yosys",
                "-q",
                "-p",
                "read_verilog " + file + "; hierarchy -check -top " + top + "; flatten; write_json design.json");
        return Programs.python(dir, """
                import json, collections
                nets = collections.defaultdict(list)
                for ref, cell in json.load(open("design.json"))["modules"]["TEST"]["cells"].items():
                    for pin, bits in cell["connections"].items(): nets[bits[0]].append(ref + "." + pin.lstrip(chr(92)))
                for pins in nets.values(): print(*sorted(pins))
                """);
    }

    @Test
    void yosysAndIcarusReadTheVerilog() {
        assertRing(yosys(awkward(NetlistFormat.VERILOG), "TEST"));
        assertThat(yosys(save(Nets.of(Nets.hierarchy()), NetlistFormat.VERILOG, HIERARCHY), "TEST")
                        .lines())
                .contains("X1.RB.2 X2.RA.1", "X2.RA.2 X2.RB.1")
                .hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({
        "KICAD,LoadEeschemaFrom(out.net)",
        "D356,LoadIpc356From(out.d356)",
        "EDIF,'ImportSch(setup, edif, out.edf); ImportSch()'"
    })
    void pcbRndImportsTheNets(NetlistFormat format, String action) throws IOException {
        Path file = dir.resolve(awkward(format));
        // pcb-rnd insists on KiCad's previous version letter, whose syntax is the same.
        Files.writeString(file, Files.readString(file).replace("(version \"E\")", "(version D)"));
        Files.writeString(
                dir.resolve("commands"), action.replace("; ", "\n") + "\nSaveTedax(netlist, nets.tdx)\nQuit(force)\n");
        Programs.run(dir, "sh", "-c", "HOME=. pcb-rnd --gui batch < commands");
        assertRing(Pattern.compile("(?m)^\\s*conn (.*) (R\\d) (\\d)$")
                .matcher(Files.readString(dir.resolve("nets.tdx"), ISO_8859_1))
                .results()
                .collect(Collectors.groupingBy(
                        found -> found.group(1),
                        Collectors.mapping(
                                found -> found.group(2) + "." + found.group(3), Collectors.toCollection(TreeSet::new))))
                .values()
                .stream()
                .map(pins -> String.join(" ", pins))
                .collect(Collectors.joining("\n")));
    }

    @Test
    void networkxReadsTheGraphMl() {
        assertRing(Programs.python(dir, """
                import networkx, sys
                graph = networkx.read_graphml(sys.argv[1], force_multigraph=True)
                for n, node in graph.nodes(data=True):
                    if node["kind"] == "net": print(*sorted(graph.nodes[p]["name"] + "." + e["pin"] for _, p, e in graph.edges(n, data=True)))
                """, awkward(NetlistFormat.GRAPHML)));
    }

    @Test
    void graphvizDrawsTheDotWithItsNamesAsText() {
        assertThat(Programs.run(dir, "dot", "-Tsvg", awkward(NetlistFormat.DOT)))
                .contains(">Ω&quot;\\ (x)<", ">&lt;&amp;&gt; .end<", ">CLK<", ">clk<");
    }

    @Test
    void jsonKeepsAnyTextAndEveryKey() {
        CircuitSketch c = new CircuitSketch();
        CircuitSketch.Part part = c.part(c.symbol("a\"b\\c", 1), "R\t1", "Ω\u007F😀", 0.1 + 0.2, -1e-7, 1);
        part.entity()
                .with(c.data("x\"", "1"), c.data("y", "2"), c.sketch.property(7, "A1"), c.sketch.property(7, "A2"));
        part.pin(1).with(c.sketch.property(6, 0.8, 0.7, 1, 1, 2));
        c.flow(
                "N",
                List.of(part.pin(1), c.point(Vec3.X, "VIA", 0, 0)),
                List.of(c.path(0, 0, 3, 4).level(2)),
                List.of());
        Outputs.save(
                dir.resolve("n.json"),
                out -> NetlistFormat.JSON.write(Nets.of(c), NetlistOptions.DEFAULT, out, new Diagnostics()));
        assertThat(Programs.python(dir, """
        import json
        network = json.load(open('n.json', encoding='utf-8'))
        part, net = network['components'][0], network['nets'][0]
        print(json.dumps([part[key] for key in 'ref name value attributes alternate_refs at rotation'.split()]))
        print(json.dumps(part['pins'][0]['hole'], sort_keys=True), part['pins'][0]['function'])
        print(net['points'], net['length'], net['joins'][0]['layers'])
        """).lines())
                .containsExactly(
                        "[\"R\\t1\", \"a\\\"b\\\\c\", \"\\u03a9\\u007f\\ud83d\\ude00\", {\"x\\\"\": \"1\", \"y\": \"2\"}, [\"A1\", \"A2\"], [0.3, -1e-07, 0], 90.0]",
                        "{\"drill\": 0.8, \"finished\": 0.7, \"plated\": true} input",
                        "[{'pin': 'VIA', 'at': [1, 0, 0]}] 5.0 ['2']");
    }

    @Test
    void pythonReadsTheJsonAndTheCsv() {
        assertRing(Programs.python(
                dir,
                "import json, sys\nfor net in json.load(open(sys.argv[1]))['nets']: print(*sorted(p['ref'] + '.' + p['pin'] for p in net['pins']))",
                awkward(NetlistFormat.JSON)));
        assertRing(Programs.python(dir, """
                import csv, sys, collections
                nets = collections.defaultdict(list)
                for row in csv.DictReader(open(sys.argv[1], newline="")): nets[row["Net"]].append(row["Reference"] + "." + row["Pin"])
                assert "'=1+2" in nets
                for pins in nets.values(): print(*sorted(pins))
                """, awkward(NetlistFormat.CSV)));
    }
}
