package dev.igex.reader;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The length units of IGES 3.0 section 2.2.4.2.14. */
public enum LengthUnit {
    INCH(1, 1, 0.0254, true, "in", "INCH INCHES"),
    MILLIMETRE(2, 4, 1e-3, false, "mm", "MILLIMETER MILLIMETERS MILLIMETRES"),
    FOOT(4, 2, 0.3048, true, "ft", "FEET"),
    MILE(5, 3, 1609.344, true, "mi", "MILES"),
    METRE(6, 6, 1, false, "m", "METER METERS METRES"),
    KILOMETRE(7, 7, 1e3, false, "km", "KILOMETER KILOMETERS"),
    MIL(8, 9, 2.54e-5, true, "mil", "MILS"),
    MICRON(9, 13, 1e-6, false, "um", "MICRONS"),
    CENTIMETRE(10, 5, 1e-2, false, "cm", "CENTIMETER CENTIMETERS"),
    MICROINCH(11, 8, 2.54e-8, true, "uin", "MICROINCHES");

    private final int flag;
    private final int insUnits;
    private final double metres;
    private final boolean imperial;
    private final String symbol;
    private final String spellings;

    LengthUnit(int flag, int insUnits, double metres, boolean imperial, String symbol, String spellings) {
        this.flag = flag;
        this.insUnits = insUnits;
        this.metres = metres;
        this.imperial = imperial;
        this.symbol = symbol;
        this.spellings = spellings;
    }

    /** Returns the unit for a value of Global parameter 14. */
    public static Optional<LengthUnit> ofFlag(int flag) {
        return Arrays.stream(values()).filter(unit -> unit.flag == flag).findFirst();
    }

    /** Returns the unit for a value of DXF's $INSUNITS. */
    public static Optional<LengthUnit> ofInsUnits(int code) {
        return Arrays.stream(values()).filter(unit -> unit.insUnits == code).findFirst();
    }

    /** Returns the unit's value of DXF's $INSUNITS. */
    public int insUnits() {
        return insUnits;
    }

    /** Returns the unit with this symbol or name, in any case. */
    public static Optional<LengthUnit> named(String name) {
        String word = name.strip().toUpperCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(unit -> unit.symbol.equalsIgnoreCase(word)
                        || unit.name().equals(word)
                        || Arrays.asList(unit.spellings.split(" ")).contains(word))
                .findFirst();
    }

    /** Returns the value of Global parameter 14. */
    public int flag() {
        return flag;
    }

    /** Returns the unit's length in metres. */
    public double metres() {
        return metres;
    }

    /** Returns whether the unit derives from the inch. */
    public boolean imperial() {
        return imperial;
    }

    /** Returns the symbol, such as {@code mm}. */
    public String symbol() {
        return symbol;
    }
}
