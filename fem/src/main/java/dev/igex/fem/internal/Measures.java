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
        Vec3 origin = coordinates.vector(3 * nodes[corners.get(0)]);
        List<IntList> faces = topology.shape().faces();
        double sum = 0;
        for (int f = 0; f < faces.size(); f++) {
            IntList face = faces.get(f);
            Vec3 a = coordinates.vector(3 * nodes[corners.get(face.get(0))]);
            Vec3 b = coordinates.vector(3 * nodes[corners.get(face.get(1))]);
            Vec3 c = coordinates.vector(3 * nodes[corners.get(face.get(2))]);
            Vec3 d = coordinates.vector(3 * nodes[corners.get(face.get(face.size() - 1))]);
            // By the divergence theorem; exact for a warped face, and for a triangle as a face with a repeated corner.
            sum += a.plus(b)
                    .plus(c)
                    .plus(d)
                    .minus(origin.times(4))
                    .dot(c.minus(a).cross(d.minus(b)));
        }
        return sum / 24;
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
