package dev.igex.fem;

import dev.igex.reader.Vec3;

/**
 * How well an element is shaped, judged by its corners.
 *
 * @param aspect its longest edge over its shortest; infinite if an edge has collapsed
 * @param jacobian the least scaled Jacobian at a corner: 1 is ideal, and 0 or less is flat or folded
 */
public record Quality(double aspect, double jacobian) {
    /** For each corner of a solid, the three that it has edges to, in right-handed order. */
    private static final String TETRAHEDRON = "123203013021";

    private static final String WEDGE = "123204015540351432";
    private static final String HEXAHEDRON = "134205316027750461572643";

    /** Returns the quality of an element. */
    public static Quality of(FeModel model, int element) {
        Shape shape = model.elements().topology(element).shape();
        Vec3[] p = new Vec3[shape.corners()];
        for (int corner = 0; corner < p.length; corner++) {
            p[corner] = model.corner(element, corner);
        }
        return switch (shape) {
            case POINT -> new Quality(1, 1);
            case LINE -> p[0].equals(p[1]) ? new Quality(Double.POSITIVE_INFINITY, 0) : new Quality(1, 1);
            case TRIANGLE -> sheet(p, 2 / Math.sqrt(3));
            case QUADRILATERAL -> sheet(p, 1);
            case TETRAHEDRON -> solid(p, TETRAHEDRON, Math.sqrt(2));
            case WEDGE -> solid(p, WEDGE, 2 / Math.sqrt(3));
            case HEXAHEDRON -> solid(p, HEXAHEDRON, 1);
        };
    }

    private static Quality sheet(Vec3[] p, double scale) {
        Vec3 normal = p[2].minus(p[0]).cross(p[p.length - 1].minus(p[1])).unit();
        double longest = 0;
        double shortest = Double.POSITIVE_INFINITY;
        double jacobian = 1;
        for (int corner = 0; corner < p.length; corner++) {
            Vec3 next = p[(corner + 1) % p.length].minus(p[corner]);
            Vec3 previous = p[(corner + p.length - 1) % p.length].minus(p[corner]);
            longest = Math.max(longest, next.length());
            shortest = Math.min(shortest, next.length());
            jacobian = Math.min(
                    jacobian, scale * next.unit().cross(previous.unit()).dot(normal));
        }
        return shortest == 0 ? new Quality(Double.POSITIVE_INFINITY, 0) : new Quality(longest / shortest, jacobian);
    }

    private static Quality solid(Vec3[] p, String neighbours, double scale) {
        double longest = 0;
        double shortest = Double.POSITIVE_INFINITY;
        double jacobian = 1;
        for (int corner = 0; corner < p.length; corner++) {
            Vec3 a = p[neighbours.charAt(3 * corner) - '0'].minus(p[corner]);
            Vec3 b = p[neighbours.charAt(3 * corner + 1) - '0'].minus(p[corner]);
            Vec3 c = p[neighbours.charAt(3 * corner + 2) - '0'].minus(p[corner]);
            double aa = a.dot(a);
            double bb = b.dot(b);
            double cc = c.dot(c);
            longest = Math.max(longest, Math.max(aa, Math.max(bb, cc)));
            shortest = Math.min(shortest, Math.min(aa, Math.min(bb, cc)));
            jacobian = Math.min(jacobian, scale * a.cross(b).dot(c) / Math.sqrt(aa * bb * cc));
        }
        return shortest == 0
                ? new Quality(Double.POSITIVE_INFINITY, 0)
                : new Quality(Math.sqrt(longest / shortest), jacobian);
    }
}
