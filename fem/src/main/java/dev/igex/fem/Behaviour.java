package dev.igex.fem;

/** How an element carries load. */
public enum Behaviour {
    SOLID,
    SHELL,
    MEMBRANE,
    PLANE_STRESS,
    PLANE_STRAIN,
    AXISYMMETRIC,
    AXISYMMETRIC_SHELL,
    BEAM,
    TRUSS,
    SPRING,
    DAMPER,
    MASS,
    RIGID;

    /** Returns whether the element's nodes turn as well as move. */
    public boolean hasRotations() {
        return this == SHELL || this == BEAM || this == AXISYMMETRIC_SHELL;
    }

    /** Returns whether the element is made of a material, unlike a spring, damper, mass or rigid link. */
    public boolean hasMaterial() {
        return this != SPRING && this != DAMPER && this != MASS && this != RIGID;
    }

    /** Returns whether the element is a sheet that needs a thickness. */
    public boolean hasThickness() {
        return this == SHELL
                || this == MEMBRANE
                || this == PLANE_STRESS
                || this == PLANE_STRAIN
                || this == AXISYMMETRIC_SHELL;
    }

    /** Returns whether the element is a section of a body of revolution. */
    public boolean isAxisymmetric() {
        return this == AXISYMMETRIC || this == AXISYMMETRIC_SHELL;
    }

    /** Returns whether the element moves only in the plane that it lies in. */
    public boolean isPlanar() {
        return isAxisymmetric() || this == PLANE_STRESS || this == PLANE_STRAIN;
    }
}
