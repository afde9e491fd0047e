package dev.igex.fem;

import dev.igex.reader.LengthUnit;

/**
 * A consistent system of units: a length, newtons (or pounds-force with an imperial length), seconds and kelvin. The
 * unit of mass follows from those.
 *
 * @param length the unit of length
 */
public record UnitSystem(LengthUnit length) {
    public static final UnitSystem SI = new UnitSystem(LengthUnit.METRE);
    public static final UnitSystem MILLIMETRE = new UnitSystem(LengthUnit.MILLIMETRE);
    public static final UnitSystem INCH = new UnitSystem(LengthUnit.INCH);

    private static final double POUND_FORCE = 4.4482216152605;

    /** Returns the unit of mass in kilograms. */
    public double kilograms() {
        return (length.imperial() ? POUND_FORCE : 1) / length.metres();
    }

    /** Returns the symbol of the unit of force. */
    public String force() {
        return length.imperial() ? "lbf" : "N";
    }

    /** Returns the symbol of the unit of mass. */
    public String mass() {
        return equals(SI) ? "kg" : equals(MILLIMETRE) ? "t" : force() + " s^2/" + length.symbol();
    }

    /** Returns the symbol of the unit of stress. */
    public String stress() {
        return equals(SI)
                ? "Pa"
                : equals(MILLIMETRE) ? "MPa" : equals(INCH) ? "psi" : force() + "/" + length.symbol() + "^2";
    }

    @Override
    public String toString() {
        return length.symbol() + ", " + force() + ", s, K (mass " + mass() + ", stress " + stress() + ")";
    }
}
