package dev.igex.fem;

import dev.igex.reader.IntList;
import dev.igex.reader.RealList;
import dev.igex.reader.Vec3;

/**
 * How well an element is shaped, judged by its corners.
 *
 * @param aspect its longest edge over its shortest; infinite if an edge has collapsed
 * @param jacobian the least scaled Jacobian at a corner: 1 is ideal, and 0 or less is flat or folded
 */
public record Quality(double aspect, double jacobian) {
    private static final Quality COLLAPSED = new Quality(Double.POSITIVE_INFINITY, 0);

    /** For each corner of a solid, the three that it has edges to, in right-handed order. */
    private static final int[] TETRAHEDRON = {1, 2, 3, 2, 0, 3, 0, 1, 3, 0, 2, 1};

    private static final int[] WEDGE = {1, 2, 3, 2, 0, 4, 0, 1, 5, 5, 4, 0, 3, 5, 1, 4, 3, 2};
    private static final int[] HEXAHEDRON = {1, 3, 4, 2, 0, 5, 3, 1, 6, 0, 2, 7, 7, 5, 0, 4, 6, 1, 5, 7, 2, 6, 4, 3};

    /** Returns the quality of an element. */
    public static Quality of(FeModel model, int element) {
        Shape shape = model.elements().topology(element).shape();
        Corners p = new Corners(model, element);
        return switch (shape) {
            case POINT -> new Quality(1, 1);
            case LINE -> p.edge(0, 1).length() == 0 ? COLLAPSED : new Quality(1, 1);
            case TRIANGLE -> sheet(p, 2 / Math.sqrt(3));
            case QUADRILATERAL -> sheet(p, 1);
            case TETRAHEDRON -> solid(p, TETRAHEDRON, Math.sqrt(2));
            case WEDGE -> solid(p, WEDGE, 2 / Math.sqrt(3));
            case HEXAHEDRON -> solid(p, HEXAHEDRON, 1);
        };
    }

    /** Where an element's corners are among the coordinates. Meshes are large, so the positions are not copied. */
    private static final class Corners {
        private final RealList coordinates;
        private final int[] offsets;

        Corners(FeModel model, int element) {
            coordinates = model.nodes().coordinates();
            IntList corners = model.elements().topology(element).corners();
            offsets = new int[corners.size()];
            for (int i = 0; i < offsets.length; i++) {
                offsets[i] = 3 * model.elements().node(element, corners.get(i));
            }
        }

        int count() {
            return offsets.length;
        }

        Vec3 edge(int from, int to) {
            return coordinates.vector(offsets[to]).minus(coordinates.vector(offsets[from]));
        }
    }

    private static Quality sheet(Corners p, double scale) {
        int corners = p.count();
        Vec3 normal = p.edge(0, 2).cross(p.edge(1, corners - 1)).unit();
        double longest = 0;
        double shortest = Double.POSITIVE_INFINITY;
        double jacobian = 1;
        for (int corner = 0; corner < corners; corner++) {
            Vec3 next = p.edge(corner, (corner + 1) % corners);
            Vec3 previous = p.edge(corner, (corner + corners - 1) % corners);
            longest = Math.max(longest, next.length());
            shortest = Math.min(shortest, next.length());
            jacobian = Math.min(
                    jacobian, scale * next.unit().cross(previous.unit()).dot(normal));
        }
        return shortest == 0 ? COLLAPSED : new Quality(longest / shortest, jacobian);
    }

    /** Four corners of a brick have all its edges between them. */
    private static boolean edgesMeetAt(int corner, int corners) {
        return corners < 8 || corner % 2 == corner / 4;
    }

    /** Works with squares, which keep their sign, so that only the results need a root. */
    private static Quality solid(Corners p, int[] neighbours, double scale) {
        double longest = 0;
        double shortest = Double.POSITIVE_INFINITY;
        double least = 1;
        for (int corner = 0; corner < p.count(); corner++) {
            Vec3 a = p.edge(corner, neighbours[3 * corner]);
            Vec3 b = p.edge(corner, neighbours[3 * corner + 1]);
            Vec3 c = p.edge(corner, neighbours[3 * corner + 2]);
            double aa = a.dot(a);
            double bb = b.dot(b);
            double cc = c.dot(c);
            double volume = a.cross(b).dot(c);
            if (edgesMeetAt(corner, p.count())) {
                longest = Math.max(longest, Math.max(aa, Math.max(bb, cc)));
                shortest = Math.min(shortest, Math.min(aa, Math.min(bb, cc)));
            }
            least = Math.min(least, volume * Math.abs(volume) / (aa * bb * cc));
        }
        return shortest == 0
                ? COLLAPSED
                : new Quality(
                        Math.sqrt(longest / shortest),
                        Math.min(1, scale * Math.copySign(Math.sqrt(Math.abs(least)), least)));
    }
}
