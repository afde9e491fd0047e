package dev.igex.fem;

import static dev.igex.testing.MeshSketch.STEEL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.igex.reader.Vec3;
import dev.igex.testing.MeshSketch;
import dev.igex.testing.Programs;
import dev.igex.testing.Sketch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Cantilevers of one metre along X, with the section of an I-beam, against beam theory. */
@Tag(Programs.TAG)
class BeamTest {
    private static final double AREA = 2e-4;
    private static final double STRONG = 4e-8;
    private static final double WEAK = 5e-9;

    @TempDir
    Path dir;

    private final MeshSketch mesh = new MeshSketch();
    private final Sketch.Entity[] steel = mesh.steel();
    private final Sketch.Entity section = mesh.table(13, AREA, STRONG, WEAK, 0, 1e-9, 0, 0, 0);
    private final Sketch.Entity tip = mesh.node(1000, 0, 0);

    private List<Sketch.Entity> cantilever(Topology topology) {
        mesh.fix(mesh.node(0, 0, 0), "123456");
        return IntStream.range(0, 20)
                .mapToObj(i -> (topology == Topology.TBEAM
                                ? mesh.element(
                                        33, mesh.node(50 * i, 0, 0), mesh.node(50 * i + 50, 0, 0), mesh.node(0, 0, 77))
                                : Shapes.add(
                                        mesh,
                                        topology,
                                        p -> p.plus(new Vec3(i, 0, 0)).times(50)))
                        .with(steel)
                        .with(section))
                .toList();
    }

    private Vec3 metres(Sketch.Entity node, MeshOptions options) throws IOException {
        return Solver.solve(FeModel.from(mesh.sketch.open(), options), dir)
                .get(0)
                .get(mesh.number(node))
                .times(1e-3);
    }

    private static double deflection(double force, double inertia) {
        return force / (3 * STEEL * inertia);
    }

    @ParameterizedTest
    @EnumSource(names = {"BEAM", "PBEAM", "TBEAM"})
    void bendsAboutBothAxesAndStretches(Topology topology) throws IOException {
        cantilever(topology);
        mesh.load("Tip", tip, 1000, 10, 20);
        Vec3 moved = metres(tip, MeshOptions.DEFAULT);
        // CalculiX's quadratic beam dents a little under a point load.
        assertThat(moved.x()).isCloseTo(1000 / (STEEL * AREA), withinPercentage(topology == Topology.PBEAM ? 5 : 1));
        assertThat(moved.y())
                .isCloseTo(deflection(10, topology == Topology.TBEAM ? WEAK : STRONG), withinPercentage(2));
        assertThat(moved.z())
                .isCloseTo(deflection(20, topology == Topology.TBEAM ? STRONG : WEAK), withinPercentage(2));
    }

    @Test
    void anOffsetTurnsAPullIntoBending() throws IOException {
        Sketch.Entity offset = mesh.table(15, 0, 0.01, 0, 0, 0.01, 0, 0, 0, 0);
        cantilever(Topology.BEAM).forEach(beam -> beam.with(offset));
        mesh.load("Tip", tip, 1000);
        assertThat(metres(tip, MeshOptions.DEFAULT).y()).isCloseTo(10 / (2 * STEEL * STRONG), withinPercentage(3));
    }

    @Test
    void aRigidLinkPassesAMoment() throws IOException {
        cantilever(Topology.BEAM);
        mesh.element(32, tip, mesh.node(1000, 100, 0));
        mesh.load("Tip", mesh.node(1000, 100, 0), -100);
        assertThat(metres(tip, MeshOptions.DEFAULT).y()).isCloseTo(10 / (2 * STEEL * STRONG), withinPercentage(2));
    }

    @Test
    void aHingePassesNoMoment() throws IOException {
        cantilever(Topology.BEAM).get(10).with(mesh.table(14, -1, -1, -1, 0, 0, 0, -1, -1, -1, -1, -1, -1));
        mesh.fix(tip, "234");
        mesh.load("Middle", mesh.node(500, 0, 0), 0, 10);
        assertThat(metres(mesh.node(500, 0, 0), MeshOptions.DEFAULT).y())
                .isCloseTo(deflection(10, STRONG) / 8, withinPercentage(3));
    }

    @Test
    void springsShareTheLoadAndDampersAndMassesDoNot() throws IOException {
        cantilever(Topology.BEAM);
        Sketch.Entity ground = mesh.node(1000, 50, 0);
        Sketch.Entity direction = mesh.table(11, 0, 1, 0);
        mesh.fix(ground, "123");
        mesh.element(27, tip, ground);
        mesh.element(28, tip).with(direction);
        mesh.element(29, tip, ground);
        mesh.element(30, tip).with(direction);
        mesh.element(31, tip).with(mesh.table(18, 2));
        mesh.load("Tip", tip, 0, 30);
        MeshOptions options = new MeshOptions(
                Optional.empty(),
                Optional.empty(),
                Map.of(
                        PropertyType.SPRING_STIFFNESS,
                        Table.constant(3 * STEEL * STRONG / 1000),
                        PropertyType.DAMPING,
                        Table.constant(1)));
        assertThat(metres(tip, options).y()).isCloseTo(deflection(10, STRONG), withinPercentage(1));
    }

    @Test
    void eachStepHasItsOwnSupports() throws IOException {
        IntStream.range(0, 20)
                .forEach(i -> Shapes.add(
                                mesh,
                                Topology.BEAM,
                                p -> p.plus(new Vec3(i, 0, 0)).times(50))
                        .with(steel)
                        .with(section));
        Sketch.Entity root = mesh.node(0, 0, 0);
        mesh.load("Left", tip, 0, 10);
        mesh.load("Right", root, 0, 20);
        mesh.fix("Right", tip, "123456");
        mesh.fix("Left", root, "123456");
        List<Map<Integer, Vec3>> steps =
                Solver.solve(FeModel.from(mesh.sketch.open(), MeshOptions.DEFAULT.in(UnitSystem.SI)), dir);
        assertThat(steps.get(0).get(mesh.number(tip)).y()).isCloseTo(deflection(10, STRONG), withinPercentage(2));
        assertThat(steps.get(1).get(mesh.number(root)).y()).isCloseTo(deflection(20, STRONG), withinPercentage(2));
    }
}
