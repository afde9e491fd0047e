package dev.igex.cli;

import static dev.igex.cli.Run.igex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.igex.reader.Vec3;
import dev.igex.testing.CircuitSketch;
import dev.igex.testing.MeshSketch;
import dev.igex.testing.Programs;
import dev.igex.testing.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files large enough to be read and written on several cores. */
class LargeFileTest {
    private static final int COUNT = 20_000;

    @TempDir
    Path dir;

    private static MeshSketch chain(IntFunction<Vec3> place) {
        MeshSketch mesh = new MeshSketch();
        List<Sketch.Entity> nodes = IntStream.range(0, COUNT)
                .mapToObj(i -> mesh.extraNode(place.apply(i)))
                .toList();
        IntStream.range(1, COUNT).forEach(i -> mesh.element(1, nodes.get(i - 1), nodes.get(i)));
        return mesh;
    }

    @Test
    void coordinatesComeOutExactAndInOrder() {
        Random random = new Random(1);
        double[] values = DoubleStream.generate(() ->
                        Double.parseDouble(random.nextInt(2_000_000_000) - 1_000_000_000 + "E-" + random.nextInt(13)))
                .limit(COUNT)
                .toArray();
        Path file = chain(i -> new Vec3(values[i], i, 0)).sketch.save(dir.resolve("chain.igs"));

        List<String[]> nodes = igex("mesh", file)
                .exits(0)
                .out()
                .lines()
                .dropWhile(line -> !line.startsWith("*NODE"))
                .skip(1)
                .limit(COUNT)
                .map(line -> line.split(", ", -1))
                .toList();

        assertThat(nodes.stream().mapToInt(node -> Integer.parseInt(node[0])).toArray())
                .isEqualTo(IntStream.rangeClosed(1, COUNT).toArray());
        assertThat(nodes.stream()
                        .mapToDouble(node -> Double.parseDouble(node[1]))
                        .toArray())
                .isEqualTo(values);
    }

    @Test
    void theFirstDamageIsTheOneReported() {
        MeshSketch mesh = chain(i -> new Vec3(i, 0, 0));
        Sketch.Entity first = mesh.element(99, 0, 0);
        IntStream.range(0, COUNT).forEach(i -> mesh.element(98, 0, 0));

        assertThat(igex("mesh", mesh.sketch.save(dir.resolve("damaged.igs")))
                        .exits(3)
                        .err())
                .contains("D" + first.number + ":", "topology is 99")
                .doesNotContain("topology is 98");
    }

    @ParameterizedTest
    @ValueSource(ints = {2049, 2053, 8193, 8197, 12_290, 16_388, 30_000, 70_000})
    void aLostDirectoryLineIsFoundWhereverItIs(int line) throws IOException {
        List<String> lines = new ArrayList<>(
                chain(i -> new Vec3(i, 0, 0)).sketch.asText().lines().toList());
        lines.remove(line - 1);

        assertThat(igex("info", Files.write(dir.resolve("lost.igs"), lines))
                        .exits(3)
                        .err())
                .contains("lost.igs:" + line + ":", "lost or out of order");
    }

    @Test
    void aPinsFaultIsReportedOnlyWhereThePinIsNeeded() {
        CircuitSketch circuit = CircuitSketch.divider();
        IntStream.range(0, COUNT).forEach(i -> circuit.point(Vec3.ZERO, "", 0, 0));
        circuit.sketch.add(132, "x", 0.0, 0.0);
        circuit.sketch.add(132, 0.0, 0.0, 0.0, 999_999);
        assertThat(igex("netlist", circuit.sketch.save(dir.resolve("spare.igs")))
                        .exits(0)
                        .err())
                .doesNotContain("connect point");
        Sketch.Entity pin =
                circuit.part(circuit.symbol("TESTPOINT", 0), "TP1", "").pin(1).parameters(0.0, 0.0, 0.0, 999_999);
        assertThat(igex("netlist", circuit.sketch.save(dir.resolve("placed.igs")))
                        .exits(0)
                        .err())
                .containsOnlyOnce("display-pointer")
                .contains(pin + ": ");
    }

    @Test
    @Tag(Programs.TAG)
    void aNetlistIsWholeAndInOrder() {
        CircuitSketch circuit = new CircuitSketch();
        CircuitSketch.Shape resistor = circuit.symbol("RESISTOR", 0, 0);
        List<CircuitSketch.Part> parts = IntStream.range(0, COUNT)
                .mapToObj(i -> circuit.part(resistor, "R" + i, "1k"))
                .toList();
        IntStream.range(0, COUNT)
                .forEach(i -> circuit.net(
                        "N" + i, parts.get(i).pin(2), parts.get((i + 1) % COUNT).pin(1)));
        igex("netlist", circuit.sketch.save(dir.resolve("ring.igs")), "-o", dir.resolve("ring.json"), "--strict")
                .exits(0);

        assertThat(Programs.python(dir, """
                import json
                ring = json.load(open('ring.json'))
                n = len(ring['nets'])
                print(n, [part['ref'] for part in ring['components']] == [f'R{i}' for i in range(n)],
                      all({(pin['ref'], pin['pin']) for pin in net['pins']} == {(f'R{i}', '2'), (f'R{(i + 1) % n}', '1')}
                          for i, net in enumerate(ring['nets'])))
                """)).isEqualTo(COUNT + " True True");
    }
}
