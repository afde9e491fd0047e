package dev.igex.fem;

import dev.igex.reader.IntList;
import java.util.Arrays;
import java.util.List;

/** The figure that an element's corners make. Corners are numbered from 0, the base anticlockwise seen from the top. */
public enum Shape {
    POINT(0, "0", "", ""),
    LINE(1, "10", "01", ""),
    TRIANGLE(2, "021", "01 12 20", "012"),
    QUADRILATERAL(2, "0321", "01 12 23 30", "0123"),
    TETRAHEDRON(3, "0213", "01 12 20 03 13 23", "021 013 123 203"),
    WEDGE(3, "021354", "01 12 20 34 45 53 03 14 25", "021 345 0143 1254 2035"),
    HEXAHEDRON(3, "03214765", "01 12 23 30 45 56 67 74 04 15 26 37", "0321 4567 0154 1265 2376 3047");

    private final int dimension;
    private final String mirror;
    private final String edges;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of immutable lists.
    private final List<IntList> faces;

    Shape(int dimension, String mirror, String edges, String faces) {
        this.dimension = dimension;
        this.mirror = mirror;
        this.edges = edges;
        this.faces = parse(faces);
    }

    static List<IntList> parse(String cornerLists) {
        return Arrays.stream(cornerLists.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> IntList.of(word.chars().map(c -> c - '0').toArray()))
                .toList();
    }

    /** Returns 0 for a point, up to 3 for a solid. */
    public int dimension() {
        return dimension;
    }

    /** Returns the number of corners. */
    public int corners() {
        return mirror.length();
    }

    /** Returns the edges as pairs of corners, such as "01 12 20", in the order that Abaqus and VTK give mid-side nodes. */
    public String edges() {
        return edges;
    }

    /** Returns the corners of each face, anticlockwise seen from outside. */
    public List<IntList> faces() {
        return faces;
    }

    /** Returns the corner that takes a corner's place in the mirror image. */
    int mirror(int corner) {
        return mirror.charAt(corner) - '0';
    }
}
