package dev.igex.fem;

import static dev.igex.fem.Behaviour.AXISYMMETRIC;
import static dev.igex.fem.Behaviour.AXISYMMETRIC_SHELL;
import static dev.igex.fem.Behaviour.DAMPER;
import static dev.igex.fem.Behaviour.RIGID;
import static dev.igex.fem.Behaviour.SHELL;
import static dev.igex.fem.Behaviour.SOLID;
import static dev.igex.fem.Behaviour.SPRING;
import static dev.igex.fem.Shape.HEXAHEDRON;
import static dev.igex.fem.Shape.LINE;
import static dev.igex.fem.Shape.POINT;
import static dev.igex.fem.Shape.QUADRILATERAL;
import static dev.igex.fem.Shape.TETRAHEDRON;
import static dev.igex.fem.Shape.TRIANGLE;
import static dev.igex.fem.Shape.WEDGE;

import dev.igex.reader.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The element topologies of IGES 3.0 section 3.21 and IGES 5.3 section 4.28. IGES numbers nodes round the perimeter;
 * every solver's order is derived from the edges given here.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable and hold immutable lists.
public enum Topology {
    BEAM(1, LINE, Behaviour.BEAM, 2, "1-2", "1-2"),
    LTRIA(2, TRIANGLE, SHELL, 3, "1-2-3", "1-2 2-3 3-1"),
    PTRIA(3, TRIANGLE, SHELL, 6, "1-3-5", "1-2-3 3-4-5 5-6-1"),
    CTRIA(4, TRIANGLE, SHELL, 9, "1-4-7", "1-2-3-4 4-5-6-7 7-8-9-1"),
    LQUAD(5, QUADRILATERAL, SHELL, 4, "1-2-3-4", "1-2 2-3 3-4 4-1"),
    PQUAD(6, QUADRILATERAL, SHELL, 8, "1-3-5-7", "1-2-3 3-4-5 5-6-7 7-8-1"),
    CQUAD(7, QUADRILATERAL, SHELL, 12, "1-4-7-10", "1-2-3-4 4-5-6-7 7-8-9-10 10-11-12-1"),
    PTSW(8, WEDGE, SOLID, 12, "1-3-5-7-9-11", "1-2-3 3-4-5 5-6-1 7-8-9 9-10-11 11-12-7 1-7 3-9 5-11"),
    CTSW(
            9,
            WEDGE,
            SOLID,
            18,
            "1-4-7-10-13-16",
            "1-2-3-4 4-5-6-7 7-8-9-1 10-11-12-13 13-14-15-16 16-17-18-10 1-10 4-13 7-16"),
    PTS(
            10,
            HEXAHEDRON,
            SOLID,
            16,
            "1-3-5-7-9-11-13-15",
            "1-2-3 3-4-5 5-6-7 7-8-1 9-10-11 11-12-13 13-14-15 15-16-9 1-9 3-11 5-13 7-15"),
    CTS(
            11,
            HEXAHEDRON,
            SOLID,
            24,
            "1-4-7-10-13-16-19-22",
            "1-2-3-4 4-5-6-7 7-8-9-10 10-11-12-1 13-14-15-16 16-17-18-19 19-20-21-22 22-23-24-13"
                    + " 1-13 4-16 7-19 10-22"),
    LSOT(12, TETRAHEDRON, SOLID, 4, "1-2-3-4", "1-2 2-3 3-1 1-4 2-4 3-4"),
    PSOT(13, TETRAHEDRON, SOLID, 10, "1-3-5-10", "1-2-3 3-4-5 5-6-1 1-7-10 3-8-10 5-9-10"),
    LSOW(14, WEDGE, SOLID, 6, "1-2-3-4-5-6", "1-2 2-3 3-1 4-5 5-6 6-4 1-4 2-5 3-6"),
    PSOW(15, WEDGE, SOLID, 15, "1-3-5-10-12-14", "1-2-3 3-4-5 5-6-1 10-11-12 12-13-14 14-15-10 1-7-10 3-8-12 5-9-14"),
    CSOW(
            16,
            WEDGE,
            SOLID,
            24,
            "1-4-7-16-19-22",
            "1-2-3-4 4-5-6-7 7-8-9-1 16-17-18-19 19-20-21-22 22-23-24-16 1-10-13-16 4-11-14-19 7-12-15-22"),
    LSO(17, HEXAHEDRON, SOLID, 8, "1-2-3-4-5-6-7-8", "1-2 2-3 3-4 4-1 5-6 6-7 7-8 8-5 1-5 2-6 3-7 4-8"),
    PSO(
            18,
            HEXAHEDRON,
            SOLID,
            20,
            "1-3-5-7-13-15-17-19",
            "1-2-3 3-4-5 5-6-7 7-8-1 13-14-15 15-16-17 17-18-19 19-20-13 1-9-13 3-10-15 5-11-17 7-12-19"),
    CSO(
            19,
            HEXAHEDRON,
            SOLID,
            32,
            "1-4-7-10-21-24-27-30",
            "1-2-3-4 4-5-6-7 7-8-9-10 10-11-12-1 21-22-23-24 24-25-26-27 27-28-29-30 30-31-32-21"
                    + " 1-13-17-21 4-14-18-24 7-15-19-27 10-16-20-30"),
    ALLIN(20, LINE, AXISYMMETRIC_SHELL, 2, "1-2", "1-2"),
    APLIN(21, LINE, AXISYMMETRIC_SHELL, 3, "1-3", "1-2-3"),
    ACLIN(22, LINE, AXISYMMETRIC_SHELL, 4, "1-4", "1-2-3-4"),
    ALTRIA(23, TRIANGLE, AXISYMMETRIC, 3, "1-2-3", "1-2 2-3 3-1"),
    APTRIA(24, TRIANGLE, AXISYMMETRIC, 6, "1-3-5", "1-2-3 3-4-5 5-6-1"),
    ALQUAD(25, QUADRILATERAL, AXISYMMETRIC, 4, "1-2-3-4", "1-2 2-3 3-4 4-1"),
    APQUAD(26, QUADRILATERAL, AXISYMMETRIC, 8, "1-3-5-7", "1-2-3 3-4-5 5-6-7 7-8-1"),
    SPR(27, LINE, SPRING, 2, "1-2", "1-2"),
    GSPR(28, POINT, SPRING, 1, "1", ""),
    DAMP(29, LINE, DAMPER, 2, "1-2", "1-2"),
    GDAMP(30, POINT, DAMPER, 1, "1", ""),
    MASS(31, POINT, Behaviour.MASS, 1, "1", ""),
    RBDY(32, LINE, RIGID, 2, "1-2", "1-2"),
    /** A beam whose third node orients its section. */
    TBEAM(33, LINE, Behaviour.BEAM, 3, "1-2", "1-2"),
    /** A mass on node 1 whose centre is at node 2. */
    OMASS(34, POINT, Behaviour.MASS, 2, "1", ""),
    /** A beam from node 3 to node 4, rigidly held by nodes 1 and 2. */
    OFBEAM(35, LINE, Behaviour.BEAM, 4, "3-4", "3-4"),
    PBEAM(36, LINE, Behaviour.BEAM, 3, "1-3", "1-2-3"),
    /** A curved beam whose third node lies in the plane of its arc. */
    CBEAM(37, LINE, Behaviour.BEAM, 3, "1-2", "1-2"),
    CPSOW(
            38,
            WEDGE,
            SOLID,
            21,
            "1-4-7-13-16-19",
            "1-2-3-4 4-5-6-7 7-8-9-1 13-14-15-16 16-17-18-19 19-20-21-13 1-10-13 4-11-16 7-12-19");

    private static final Topology[] BY_NUMBER = values();

    private final int number;
    private final Shape shape;
    private final Behaviour behaviour;
    private final int nodeCount;
    private final IntList corners;
    private final List<IntList> edges;
    private final int edgeNodeCount;

    Topology(int number, Shape shape, Behaviour behaviour, int nodeCount, String corners, String edges) {
        this.number = number;
        this.shape = shape;
        this.behaviour = behaviour;
        this.nodeCount = nodeCount;
        this.corners = positions(corners);
        this.edges = edges.isEmpty()
                ? List.of()
                : Arrays.stream(edges.split(" ")).map(Topology::positions).toList();
        edgeNodeCount = shape.corners()
                + this.edges.stream().mapToInt(edge -> edge.size() - 2).sum();
    }

    private static IntList positions(String chain) {
        return IntList.of(Arrays.stream(chain.split("-"))
                .mapToInt(node -> Integer.parseInt(node) - 1)
                .toArray());
    }

    /** Returns whether a number is that of a topology. */
    public static boolean exists(int number) {
        return number >= 1 && number <= BY_NUMBER.length;
    }

    /** Returns the topology with an IGES number. */
    public static Topology of(int number) {
        return BY_NUMBER[number - 1];
    }

    /** Returns the IGES number. */
    public int number() {
        return number;
    }

    /** Returns the figure that the corners make. */
    public Shape shape() {
        return shape;
    }

    /** Returns how the element carries load, unless its type name says otherwise. */
    public Behaviour behaviour() {
        return behaviour;
    }

    /** Returns the number of nodes. */
    public int nodeCount() {
        return nodeCount;
    }

    /** Returns the number of nodes on the shape, which leaves out those that only orient or offset it. */
    public int edgeNodeCount() {
        return edgeNodeCount;
    }

    /** Returns the positions of the corners among the nodes, from 0. */
    public IntList corners() {
        return corners;
    }

    /** Returns the positions of the nodes along each edge. */
    public List<IntList> edges() {
        return edges;
    }

    /** Returns 1 if every edge is straight, 2 if every edge is parabolic, 3 if every edge is cubic, and 0 for a mix. */
    public int order() {
        int[] orders =
                edges.stream().mapToInt(edge -> edge.size() - 1).distinct().toArray();
        return orders.length == 0 ? 1 : orders.length == 1 ? orders[0] : 0;
    }

    /**
     * Returns the positions of the corners, followed by those of the nodes inside each of the given edges.
     *
     * @param edgeOrder pairs of corners, as in {@link Shape#edges()}
     */
    public IntList cornersFirst(String edgeOrder) {
        IntList.Builder order = new IntList.Builder();
        corners.stream().forEach(order::add);
        for (IntList pair : Shape.parse(edgeOrder)) {
            inside(pair.get(0), pair.get(1)).forEach(order::add);
        }
        return order.build();
    }

    /** Returns, for each position, the position whose node it takes when a solid or sheet is turned inside out. */
    public IntList mirrored() {
        int[] from = IntStream.range(0, nodeCount).toArray();
        for (int corner = 0; corner < shape.corners(); corner++) {
            from[corners.get(corner)] = corners.get(shape.mirror(corner));
        }
        for (IntList pair : Shape.parse(shape.edges())) {
            int[] source =
                    inside(shape.mirror(pair.get(0)), shape.mirror(pair.get(1))).toArray();
            int[] target = inside(pair.get(0), pair.get(1)).toArray();
            for (int i = 0; i < target.length; i++) {
                from[target[i]] = source[i];
            }
        }
        return IntList.of(from);
    }

    private IntStream inside(int fromCorner, int toCorner) {
        for (IntList edge : edges) {
            int last = edge.size() - 1;
            if (edge.get(0) == corners.get(fromCorner) && edge.get(last) == corners.get(toCorner)) {
                return IntStream.range(1, last).map(edge::get);
            }
            if (edge.get(last) == corners.get(fromCorner) && edge.get(0) == corners.get(toCorner)) {
                return IntStream.range(1, last).map(i -> edge.get(last - i));
            }
        }
        throw new IllegalArgumentException(this + " has no edge from corner " + fromCorner + " to " + toCorner);
    }
}
