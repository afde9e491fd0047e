package dev.igex.fem.internal;

import dev.igex.fem.Behaviour;
import dev.igex.fem.Elements;
import dev.igex.fem.FeModel;
import dev.igex.fem.ModelCheck;
import dev.igex.fem.NodalCase;
import dev.igex.fem.Nodes;
import dev.igex.fem.PropertyType;
import dev.igex.fem.Quality;
import dev.igex.fem.Section;
import dev.igex.fem.Step;
import dev.igex.fem.Topology;
import dev.igex.reader.IntList;
import dev.igex.reader.Vec3;
import dev.igex.reader.internal.DisjointSets;
import dev.igex.reader.internal.Numbers;
import dev.igex.reader.internal.Parallel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Works out a {@link ModelCheck}. */
public final class ModelChecker {
    private static final double SLENDER = 100;
    private static final double FLAT = 1e-9;

    private final FeModel model;
    private final Elements elements;
    private final Nodes nodes;

    /** Starts on a model. */
    public ModelChecker(FeModel model) {
        this.model = model;
        elements = model.elements();
        nodes = model.nodes();
    }

    /** Runs every check. */
    public ModelCheck check() {
        Supplier<IntList> coincident = Parallel.start(() -> ids(coincident()));
        Supplier<Links> links = Parallel.start(this::links);
        IntList.Builder collapsed = new IntList.Builder();
        IntList.Builder folded = new IntList.Builder();
        IntList.Builder slender = new IntList.Builder();
        double aspect = 1;
        double jacobian = 1;
        double[] sizes = new double[elements.sections().size()];
        boolean[] weighed = new boolean[sizes.length];
        for (int i = 0; i < sizes.length; i++) {
            weighed[i] = massPerSize(elements.sections().get(i)) > 0;
        }
        for (int element = 0; element < elements.size(); element++) {
            Quality quality =
                    elements.topology(element) == Topology.RBDY ? new Quality(1, 1) : Quality.of(model, element);
            if (Double.isInfinite(quality.aspect())) {
                collapsed.add(elements.id(element));
            } else {
                aspect = Math.max(aspect, quality.aspect());
                jacobian = Math.min(jacobian, quality.jacobian());
                if (quality.jacobian() <= FLAT) {
                    folded.add(elements.id(element));
                }
                if (quality.aspect() > SLENDER) {
                    slender.add(elements.id(element));
                }
            }
            int section = elements.sectionIndexes().get(element);
            sizes[section] += weighed[section] ? size(element) : 0;
        }
        double mass = IntStream.range(0, sizes.length)
                .mapToDouble(i -> sizes[i] * massPerSize(elements.sections().get(i)))
                .sum();
        boolean complete = IntStream.range(0, sizes.length)
                .allMatch(i -> weighed[i]
                        || !(elements.sections().get(i).behaviour().hasMaterial()
                                || elements.sections().get(i).behaviour() == Behaviour.MASS));
        return new ModelCheck(
                new Quality(aspect, jacobian),
                collapsed.build(),
                folded.build(),
                slender.build(),
                coincident.get(),
                links.get().unused(),
                links.get().pieces(),
                links.get().unrestrained(),
                mass,
                complete,
                model.steps().stream()
                        .map(Step::loads)
                        .filter(loads -> loads.size() > 0)
                        .map(this::resultant)
                        .toList());
    }

    private record Links(IntList unused, int pieces, IntList unrestrained) {}

    private Links links() {
        BitSet used = new BitSet();
        DisjointSets pieces = connect(used);
        int[] roots = used.stream().filter(node -> pieces.find(node) == node).toArray();
        boolean allUsed = used.cardinality() == nodes.size();
        for (int i = 0; !allUsed && i < elements.nodes().size(); i++) {
            if (elements.nodes().get(i) != Elements.ABSENT) {
                used.set(elements.nodes().get(i));
            }
        }
        used.flip(0, nodes.size());
        return new Links(ids(used.stream()), roots.length, ids(unrestrained(roots, pieces)));
    }

    private IntList ids(IntStream indexes) {
        return IntList.of(indexes.map(nodes::id).toArray());
    }

    /** An axisymmetric element stands for the ring that it sweeps. */
    private double size(int element) {
        double size = Measures.size(model, element);
        if (!elements.section(element).behaviour().isAxisymmetric()) {
            return size;
        }
        return size
                * 2
                * Math.PI
                * IntStream.range(0, elements.topology(element).shape().corners())
                        .mapToDouble(corner -> model.corner(element, corner).x())
                        .average()
                        .orElse(0);
    }

    private static double massPerSize(Section section) {
        Behaviour behaviour = section.behaviour();
        double extent = behaviour.hasThickness()
                ? section.thickness()
                : behaviour == Behaviour.BEAM || behaviour == Behaviour.TRUSS
                        ? BeamSection.at(section, 0.5).area()
                        : 1;
        return behaviour.hasMaterial() || behaviour == Behaviour.MASS
                ? (behaviour.hasMaterial() ? section.value(PropertyType.DENSITY) * extent : 0)
                        + section.value(PropertyType.NON_STRUCTURAL_MASS)
                : 0;
    }

    private DisjointSets connect(BitSet used) {
        DisjointSets pieces = new DisjointSets(nodes.size());
        for (int element = 0; element < elements.size(); element++) {
            int first = pieces.find(elements.corner(element, 0));
            for (int position = Blocks.connected(elements.topology(element)) - 1; position >= 0; position--) {
                int node = elements.node(element, position);
                if (node != Elements.ABSENT) {
                    used.set(node);
                    pieces.union(first, node);
                }
            }
        }
        return pieces;
    }

    private IntStream unrestrained(int[] roots, DisjointSets pieces) {
        BitSet free = new BitSet();
        model.steps().stream().map(Step::constraints).distinct().forEach(constraints -> {
            BitSet held = new BitSet();
            IntStream.range(0, constraints.size())
                    .filter(i ->
                            constraints.values().vector(NodalCase.FREEDOMS * i).length() > 0)
                    .forEach(i -> held.set(pieces.find(constraints.nodes().get(i))));
            IntStream.range(0, elements.size())
                    .filter(element -> elements.topology(element) == Topology.GSPR)
                    .forEach(element -> held.set(pieces.find(elements.corner(element, 0))));
            Arrays.stream(roots).filter(root -> !held.get(root)).forEach(free::set);
        });
        return free.stream();
    }

    private IntStream coincident() {
        PointIndex index = new PointIndex(model.resolution(), nodes.size(), nodes::position);
        return IntStream.range(0, nodes.size()).filter(node -> index.findOrAdd(nodes.position(node), node) != node);
    }

    private ModelCheck.Resultant resultant(NodalCase loads) {
        Vec3 force = Vec3.ZERO;
        Vec3 moment = Vec3.ZERO;
        double forces = 0;
        double moments = 0;
        for (int i = 0; i < loads.size(); i++) {
            Vec3 own = loads.force(i, nodes);
            Vec3 turning = loads.moment(i, nodes)
                    .plus(nodes.position(loads.nodes().get(i)).cross(own));
            force = force.plus(own);
            moment = moment.plus(turning);
            forces += own.length();
            moments += turning.length();
        }
        return new ModelCheck.Resultant(loads.name(), withoutNoise(force, forces), withoutNoise(moment, moments));
    }

    private static Vec3 withoutNoise(Vec3 sum, double size) {
        DoubleUnaryOperator clean = value -> Math.abs(value) < 1e-12 * size ? 0 : Numbers.round(value, 12);
        return new Vec3(clean.applyAsDouble(sum.x()), clean.applyAsDouble(sum.y()), clean.applyAsDouble(sum.z()));
    }
}
