package dev.igex.fem.internal;

import dev.igex.fem.Elements;
import dev.igex.fem.FeModel;
import dev.igex.fem.Topology;
import dev.igex.reader.IntList;
import dev.igex.reader.RealList;
import dev.igex.reader.Vec3;
import java.util.List;

/** Sizes of elements, taken with straight edges between their corners. */
public final class Measures {
    private Measures() {}

    /** Returns a solid's volume, which is negative if it is inside out. */
    static double volume(Topology topology, int[] nodes, RealList coordinates) {
        IntList corners = topology.corners();
        int origin = 3 * nodes[corners.get(0)];
        // Meshes are large, so the corners are bare coordinates, counted from the first.
        double[] p = new double[3 * corners.size()];
        for (int corner = 1; corner < corners.size(); corner++) {
            int at = 3 * nodes[corners.get(corner)];
            p[3 * corner] = coordinates.get(at) - coordinates.get(origin);
            p[3 * corner + 1] = coordinates.get(at + 1) - coordinates.get(origin + 1);
            p[3 * corner + 2] = coordinates.get(at + 2) - coordinates.get(origin + 2);
        }
        List<IntList> faces = topology.shape().faces();
        double sum = 0;
        for (int i = 0; i < faces.size(); i++) {
            IntList face = faces.get(i);
            sum += cone(p, 3 * face.get(0), 3 * face.get(1), 3 * face.get(2), 3 * face.get(face.size() - 1));
        }
        return sum;
    }

    /** Returns the volume between the origin and a face. It is exact for a warped one, and for one with a repeated corner. */
    private static double cone(double[] p, int a, int b, int c, int d) {
        Vec3 sum = new Vec3(
                p[a] + p[b] + p[c] + p[d],
                p[a + 1] + p[b + 1] + p[c + 1] + p[d + 1],
                p[a + 2] + p[b + 2] + p[c + 2] + p[d + 2]);
        Vec3 first = new Vec3(p[c] - p[a], p[c + 1] - p[a + 1], p[c + 2] - p[a + 2]);
        Vec3 second = new Vec3(p[d] - p[b], p[d + 1] - p[b + 1], p[d + 2] - p[b + 2]);
        return sum.dot(first.cross(second)) / 24;
    }

    /** Returns the normal of a triangle or quadrilateral, as long as its area. */
    public static Vec3 area(FeModel model, int element) {
        int last = model.elements().topology(element).shape().corners() - 1;
        return model.corner(element, 2)
                .minus(model.corner(element, 0))
                .cross(model.corner(element, last).minus(model.corner(element, 1)))
                .times(0.5);
    }

    /** Returns the vector from the first end of a line element to the second. */
    public static Vec3 span(FeModel model, int element) {
        return model.corner(element, 1).minus(model.corner(element, 0));
    }

    /** Returns an element's length, area or volume; 1 for a point. */
    public static double size(FeModel model, int element) {
        Topology topology = model.elements().topology(element);
        return switch (topology.shape().dimension()) {
            case 0 -> 1;
            case 1 -> span(model, element).length();
            case 2 -> area(model, element).length();
            default ->
                volume(topology, nodes(model.elements(), element), model.nodes().coordinates());
        };
    }

    /** Returns a copy of an element's nodes. */
    static int[] nodes(Elements elements, int element) {
        int[] nodes = new int[elements.topology(element).nodeCount()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = elements.node(element, i);
        }
        return nodes;
    }
}
