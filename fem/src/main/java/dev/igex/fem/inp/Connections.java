package dev.igex.fem.inp;

import dev.igex.fem.Behaviour;
import dev.igex.fem.Elements;
import dev.igex.fem.FeModel;
import dev.igex.fem.FemCode;
import dev.igex.fem.NodalCase;
import dev.igex.fem.PropertyType;
import dev.igex.fem.Step;
import dev.igex.fem.internal.BeamSection;
import dev.igex.fem.internal.Blocks;
import dev.igex.fem.internal.Deck;
import dev.igex.fem.internal.Elasticity;
import dev.igex.fem.internal.MidSideNodes;
import dev.igex.reader.IntList;
import dev.igex.reader.ReaderCode;
import dev.igex.reader.Transform;
import dev.igex.reader.Vec3;
import dev.igex.reader.internal.Names;
import dev.igex.reader.internal.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that joins nodes other than an element: ties of added mid-side nodes, rigid links, hinges and ground
 * points. CalculiX has no equations between the rotations of beams and shells, so it needs other means than Abaqus.
 */
final class Connections {
    private static final double NEGLIGIBLE = 1e-12;

    /** A stand-in beam of this many times the stiffest modulus is rigid to a part in thousands, and still well conditioned. */
    private static final double RIGID = 1e4;

    private record Term(int id, int freedom, double factor) {}

    private record Added(int id, Vec3 position, boolean grounded) {}

    /** A node's number and place. */
    private record Point(int id, Vec3 position) {}

    private record Link(int id, int from, int to) {}

    private record StiffBeam(int id, Point from, Point to) {}

    private record Offset(int node, Vec3 by) {}

    /** A position among an element's nodes in the deck. */
    private record End(int element, int position) {}

    private final Deck deck;
    private final FeModel model;
    private final boolean abaqus;
    private final BitSet turning;
    private @Nullable BitSet spatial;
    private final List<Added> added = new ArrayList<>();
    private final Map<End, Integer> replacedEnds = new HashMap<>();
    private final List<List<Term>> equations = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<StiffBeam> stiffBeams = new ArrayList<>();
    private final Map<Offset, Point> offsets = new HashMap<>();
    private final Set<Term> unavailable = new HashSet<>();
    private int lastNode;
    private int lastElement;

    Connections(Deck deck, boolean abaqus, List<MidSideNodes.Tie> ties) {
        this.deck = deck;
        this.abaqus = abaqus;
        model = deck.model();
        turning = Blocks.nodesOf(model.elements(), Behaviour::hasRotations);
        lastNode = model.nodes().ids().stream().max().orElse(0);
        lastElement = model.elements().ids().stream().max().orElse(0);
        ties.forEach(this::tie);
        for (Deck.Block block : deck.blocks()) {
            if (block.topology().shape().dimension() < 2) {
                block.members().stream().forEach(element -> connect(block, element));
            }
        }
        if (!abaqus) {
            links.removeIf(this::keepsDistanceOnly);
            links.forEach(link -> stiffBeams.add(new StiffBeam(link.id(), point(link.from()), point(link.to()))));
        }
        links.forEach(link -> IntStream.of(link.from(), link.to()).forEach(turning::set));
    }

    /** Returns whether a node has a freedom, from 0 to 5, in the solver. */
    boolean hasFreedom(int node, int freedom) {
        if (spatial == null) {
            spatial = Blocks.nodesOf(model.elements(), behaviour -> !behaviour.isPlanar());
        }
        if (spatial.get(node)) {
            return freedom < 3 || turning.get(node);
        }
        Transform axes = model.nodes().axes(node);
        boolean inPlane =
                Math.abs(List.of(axes.x(), axes.y(), axes.z()).get(freedom % 3).z()) < 0.5;
        return freedom < 3 ? inPlane : !inPlane && turning.get(node);
    }

    private void tie(MidSideNodes.Tie tie) {
        for (int freedom = 0; freedom < (abaqus ? NodalCase.FREEDOMS : 3); freedom++) {
            if (hasFreedom(tie.node(), freedom)) {
                List<Term> terms =
                        new ArrayList<>(List.of(new Term(model.nodes().id(tie.node()), freedom + 1, -1)));
                addTerms(terms, tie.from(), freedom / 3, axis(freedom).times(1 - tie.along()));
                addTerms(terms, tie.to(), freedom / 3, axis(freedom).times(tie.along()));
                equations.add(terms);
            }
        }
    }

    private static Vec3 axis(int freedom) {
        return List.of(Vec3.X, Vec3.Y, Vec3.Z).get(freedom % 3);
    }

    /** Adds a node's movement (kind 0) or rotation (1) along a global vector; equations use the node's own axes. */
    private void addTerms(List<Term> terms, int node, int kind, Vec3 global) {
        Vec3 local = model.nodes().axes(node).components(global);
        for (int axis = 0; axis < 3; axis++) {
            if (Math.abs(local.get(axis)) > NEGLIGIBLE) {
                terms.add(new Term(model.nodes().id(node), 3 * kind + axis + 1, local.get(axis)));
            }
        }
    }

    private void connect(Deck.Block block, int element) {
        Elements elements = model.elements();
        switch (block.topology()) {
            case RBDY ->
                links.add(new Link(elements.id(element), elements.node(element, 0), elements.node(element, 1)));
            case OFBEAM ->
                IntStream.of(0, 1)
                        .filter(end -> elements.node(element, end) != Elements.ABSENT
                                && elements.node(element, end) != elements.node(element, end + 2))
                        .forEach(end -> links.add(
                                new Link(++lastElement, elements.node(element, end), elements.node(element, end + 2))));
            case OMASS ->
                deck.warn(
                        ReaderCode.NOT_HELD,
                        "an offset mass sits on its first node in the deck; a .bdf keeps the offset");
            case GDAMP -> {
                if (!abaqus) {
                    replacedEnds.put(
                            new End(element, 1),
                            add(
                                    model.corner(element, 0)
                                            .plus(block.section().direction().orElse(Vec3.X)),
                                    true));
                }
            }
            default -> {}
        }
        if (!abaqus && block.section().behaviour() == Behaviour.BEAM) {
            IntList edge = block.topology().edges().get(0);
            for (int position = 0; position < edge.size(); position++) {
                End end = new End(element, position);
                double along = (double) position / (edge.size() - 1);
                Offset offset = new Offset(
                        elements.node(element, edge.get(position)),
                        BeamSection.neutralAxis(block.section(), 0)
                                .times(1 - along)
                                .plus(BeamSection.neutralAxis(block.section(), 1)
                                        .times(along)));
                if (offset.by().length() > 0) {
                    replacedEnds.put(
                            end,
                            offsets.computeIfAbsent(offset, this::outrigger).id());
                }
                if (along == (int) along) {
                    hinge(
                            BeamSection.released(block.section(), (int) along, block.axes())
                                    .orElse(""),
                            end,
                            offset);
                }
            }
        }
    }

    private Point point(int node) {
        return new Point(model.nodes().id(node), model.nodes().position(node));
    }

    /** CalculiX's own OFFSET moves a beam's loads along with it, so an offset beam hangs on nodes of its own instead. */
    private Point outrigger(Offset offset) {
        Vec3 position = model.nodes().position(offset.node()).plus(offset.by());
        Point outer = new Point(add(position, false), position);
        stiffBeams.add(new StiffBeam(++lastElement, point(offset.node()), outer));
        return outer;
    }

    private int add(Vec3 position, boolean grounded) {
        added.add(new Added(++lastNode, position, grounded));
        return lastNode;
    }

    /** The only hinge that CalculiX has is a second node that moves with the first, which frees all three rotations. */
    private void hinge(String released, End end, Offset on) {
        boolean hinged = released.equals("456") || released.equals("56");
        if (!released.isEmpty() && !released.equals("456")) {
            deck.warn(
                    FemCode.STIFFNESS_DIFFERS,
                    "CalculiX can release only all three rotations of a beam's end; "
                            + (hinged
                                    ? "released twisting along with bending"
                                    : "left out the release of freedoms " + released));
        }
        if (hinged) {
            int id = add(model.nodes().position(on.node()).plus(on.by()), false);
            Integer outrigger = replacedEnds.put(end, id);
            for (int freedom = 0; freedom < 3; freedom++) {
                List<Term> terms = new ArrayList<>(List.of(new Term(id, freedom + 1, -1)));
                if (outrigger == null) {
                    addTerms(terms, on.node(), 0, axis(freedom));
                } else {
                    terms.add(new Term(outrigger, freedom + 1, 1));
                }
                equations.add(terms);
            }
        }
    }

    /** Between nodes that cannot turn, a rigid link keeps their distance, or holds them together if they coincide. */
    private boolean keepsDistanceOnly(Link link) {
        Vec3 span = model.nodes().position(link.to()).minus(model.nodes().position(link.from()));
        boolean turns = turning.get(link.from()) || turning.get(link.to());
        if (turns && span.length() > 0) {
            return false;
        }
        if (turns) {
            deck.warn(
                    FemCode.STIFFNESS_DIFFERS,
                    "in CalculiX a rigid link between coincident nodes passes forces but not moments");
        }
        if (unavailable.isEmpty()) {
            markConstrained();
        }
        for (Vec3 direction : span.length() > 0 ? List.of(span.unit()) : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            List<Term> terms = new ArrayList<>();
            addTerms(terms, link.to(), 0, direction);
            addTerms(terms, link.from(), 0, direction.times(-1));
            // The solver eliminates the first term, so that must be neither constrained nor eliminated already.
            terms.sort(Comparator.<Term, Boolean>comparing(term -> unavailable.contains(key(term)))
                    .thenComparing(term -> -Math.abs(term.factor())));
            if (unavailable.add(key(terms.get(0)))) {
                equations.add(terms);
            } else {
                deck.warn(
                        FemCode.STIFFNESS_DIFFERS,
                        "left out rigid link " + link.id() + ", whose freedoms are all constrained or linked already");
            }
        }
        return true;
    }

    private void markConstrained() {
        for (Step step : model.steps()) {
            NodalCase held = step.constraints();
            for (int i = 0; i < held.size(); i++) {
                int id = model.nodes().id(held.nodes().get(i));
                held.fixed(i).chars().forEach(digit -> unavailable.add(new Term(id, digit - '0', 0)));
            }
        }
    }

    private static Term key(Term term) {
        return new Term(term.id(), term.freedom(), 0);
    }

    /** Returns an element's node numbers with any hinge or ground node put in. */
    int[] attach(int element, int[] ids) {
        if (replacedEnds.isEmpty()) {
            return ids;
        }
        int[] attached = Arrays.copyOf(
                ids, replacedEnds.containsKey(new End(element, ids.length)) ? ids.length + 1 : ids.length);
        Arrays.setAll(attached, position -> replacedEnds.getOrDefault(new End(element, position), attached[position]));
        return attached;
    }

    void writeNodes(Keywords out) throws IOException {
        for (Added node : added) {
            out.node(node.id(), node.position());
        }
        if (!added.isEmpty()) {
            deck.note(
                    FemCode.NODES_ADDED,
                    "added " + Words.count(added.size(), "node")
                            + " for offsets, hinges and grounded dampers, numbered from "
                            + added.get(0).id());
        }
    }

    /** Returns the numbers of the added nodes that every step must hold still. */
    IntStream grounded() {
        return added.stream().filter(Added::grounded).mapToInt(Added::id);
    }

    void writeTies(Keywords out, Names names) throws IOException {
        if (!equations.isEmpty()) {
            out.keyword("EQUATION");
        }
        for (List<Term> terms : equations) {
            out.out.put(terms.size()).end();
            for (int i = 0; i < terms.size(); i++) {
                out.out
                        .put(terms.get(i).id() + ", " + terms.get(i).freedom() + ", "
                                + Keywords.number(terms.get(i).factor()))
                        .put(i + 1 == terms.size() || i % 4 == 3 ? "\n" : ", ");
            }
        }
        if (abaqus && !links.isEmpty()) {
            out.keyword("MPC");
            for (Link link : links) {
                out.out.line("BEAM, " + model.nodes().id(link.to()) + ", "
                        + model.nodes().id(link.from()));
            }
        } else if (!stiffBeams.isEmpty()) {
            stiffBeams(out, names);
        }
    }

    private void stiffBeams(Keywords out, Names names) throws IOException {
        deck.note(
                FemCode.ASSUMED,
                "offsets and rigid links on beams and shells are very stiff beams, since CalculiX's rigid bodies pass no moment to them");
        String material = names.invent("RIGID");
        double stiffest = model.elements().sections().stream()
                .flatMap(section -> Elasticity.of(section).stream())
                .mapToDouble(elasticity -> elasticity.young(0))
                .max()
                .orElse(1);
        double deepest = model.elements().sections().stream()
                .mapToDouble(
                        section -> Math.max(section.thickness(), Math.sqrt(section.value(PropertyType.BEAM_SECTION))))
                .max()
                .orElse(0);
        out.keyword("MATERIAL, NAME=" + material);
        out.keyword("ELASTIC");
        out.reals(RIGID * stiffest, 0);
        for (StiffBeam link : stiffBeams) {
            String set = names.invent("LINK");
            Vec3 span = link.to().position().minus(link.from().position());
            out.keyword("ELEMENT, TYPE=B31, ELSET=" + set);
            out.element(link.id(), link.from().id(), link.to().id());
            out.keyword("BEAM SECTION, ELSET=" + set + ", MATERIAL=" + material + ", SECTION=RECT");
            double size = Math.max(deepest, span.length() / 10);
            out.reals(size, size);
            out.vectors(Deck.materialAxes(span.unit()).y());
        }
    }
}
