package dev.igex.network;

/** What a pin does: the function codes of IGES 5.3 section 4.26. */
public enum PinFunction {
    UNSPECIFIED,
    INPUT,
    OUTPUT,
    BIDIRECTIONAL,
    POWER,
    GROUND,
    ANODE,
    CATHODE,
    EMITTER,
    BASE,
    COLLECTOR,
    SOURCE,
    GATE,
    DRAIN,
    CASE,
    SHIELD,
    INVERTING_INPUT,
    REGULATED_INPUT,
    BOOSTER_INPUT,
    UNREGULATED_INPUT,
    INVERTING_OUTPUT,
    REGULATED_OUTPUT,
    BOOSTER_OUTPUT,
    UNREGULATED_OUTPUT,
    SINK,
    STROBE,
    ENABLE,
    DATA,
    CLOCK,
    SET,
    RESET,
    BLANKING,
    TEST,
    ADDRESS,
    CONTROL,
    CARRY,
    SUM,
    WRITE,
    SENSE,
    V_PLUS,
    READ,
    LOAD,
    SYNC,
    TRI_STATE_OUTPUT,
    VDD,
    V_MINUS,
    VEE,
    REFERENCE,
    REFERENCE_BYPASS,
    REFERENCE_SUPPLY,
    DEFERRED,
    NO_CONNECTION,
    /** A code of the sender's own. */
    OTHER;

    private static final PinFunction[] BY_CODE = values();
    private static final int LAST_IN_SEQUENCE = 49;

    /** Returns the function with an IGES code. */
    public static PinFunction ofCode(int code) {
        return code >= 0 && code <= LAST_IN_SEQUENCE
                ? BY_CODE[code]
                : code == 98 ? DEFERRED : code == 99 ? NO_CONNECTION : OTHER;
    }

    /** Returns whether the pin only receives a signal. */
    public boolean isInput() {
        return name().endsWith("INPUT");
    }

    /** Returns whether the pin always drives its net. */
    public boolean isOutput() {
        return name().endsWith("OUTPUT") && this != TRI_STATE_OUTPUT;
    }

    /** Returns whether the pin needs a positive supply. */
    public boolean isSupply() {
        return this == POWER || this == VDD || this == V_PLUS;
    }
}
