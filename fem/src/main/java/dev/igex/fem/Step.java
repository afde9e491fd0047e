package dev.igex.fem;

/**
 * One independent static analysis.
 *
 * @param loads what loads it
 * @param constraints what holds it
 */
public record Step(NodalCase loads, NodalCase constraints) {
    /** Returns the name of the load case, or of the constraints where there is none. */
    public String name() {
        return loads.name().isEmpty() ? constraints.name() : loads.name();
    }
}
