package dev.igex.fem;

import dev.igex.reader.Transform;
import dev.igex.reader.Vec3;

/**
 * A coordinate system that orients the loads and constraints of nodes (IGES 3.0 section 3.20.1).
 *
 * @param kind how its axes vary from place to place
 * @param placement its origin and right-handed unit axes
 */
public record Frame(Kind kind, Transform placement) {
    private static final double ON_AXIS = 1e-9;

    /** The kinds of system. */
    public enum Kind {
        /** The same axes everywhere. */
        CARTESIAN,
        /** Radial, tangential, axial. */
        CYLINDRICAL,
        /** Radial, meridional, azimuthal. */
        SPHERICAL
    }

    /** Returns whether a point lies on the polar axis, where the axes are those of the placement. */
    public boolean onAxis(Vec3 point) {
        return point.minus(placement.origin()).across(placement.z()).length()
                <= ON_AXIS * (point.length() + placement.origin().length());
    }

    /** Returns the axes at a point. */
    public Transform axesAt(Vec3 point) {
        if (kind == Kind.CARTESIAN || onAxis(point)) {
            return new Transform(placement.x(), placement.y(), placement.z(), Vec3.ZERO);
        }
        Vec3 offset = point.minus(placement.origin());
        Vec3 around = placement.z().cross(offset).unit();
        return kind == Kind.CYLINDRICAL
                ? new Transform(around.cross(placement.z()), around, placement.z(), Vec3.ZERO)
                : new Transform(offset.unit(), around.cross(offset.unit()), around, Vec3.ZERO);
    }
}
