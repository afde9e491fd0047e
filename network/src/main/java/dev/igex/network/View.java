package dev.igex.network;

/** Which representation of a product an entity belongs to (IGES 3.0 section 2.5.2.4). */
public enum View {
    /** The file does not say. */
    UNSPECIFIED,
    /** A schematic or flowsheet. */
    LOGICAL,
    /** A board or a plant. */
    PHYSICAL;

    /** Returns the view for an IGES type flag. */
    public static View ofFlag(int flag) {
        return flag == 1 || flag / 100 == 1 ? LOGICAL : flag == 2 || flag / 100 == 2 ? PHYSICAL : UNSPECIFIED;
    }

    /** Returns whether something in that view belongs in this one. */
    public boolean admits(View other) {
        return this == UNSPECIFIED || other == UNSPECIFIED || this == other;
    }
}
