package dev.igex.network;

import dev.igex.reader.Code;

/** Findings about networks, assemblies and bills of materials. */
public enum NetworkCode implements Code {
    VIEW_CHOSEN("Choose the other with --view."),
    UNRESOLVED_REFERENCE("Put the file beside the input, or give its folder with --library."),
    MISSING_BLOCK("Bind external drawings in a CAD program to count what is in them."),
    AMBIGUOUS_REFERENCE("Remove the copies that are out of date."),
    NAMES_MERGED("The other names are kept as aliases."),
    REPEATED_NET_NAME("If they should be one net, the file does not say so."),
    FOREIGN_PIN("The pin is in no net."),
    PIN_MISMATCH("Check the part's pins in the output."),
    CLASHING_REFERENCE("They count as one part; if they are two, one needs another reference."),
    UNANNOTATED(""),
    INNER_CONNECTION(""),
    SINGLE_PIN_NET(""),
    UNCONNECTED_PIN(""),
    OUTPUT_CONFLICT(""),
    POWER_TO_GROUND(""),
    SEPARATE_ISLANDS(""),
    VALUE_NOT_COMPARED(""),
    NO_GROUND("Name the ground net with --ground."),
    NO_MODEL("Add your own models with --include."),
    TERMINAL_ORDER("Check the order against the part's data sheet."),
    COUNTED_ONCE(""),
    EXCLUDED(""),
    NOT_LISTED("The quantities are complete.");

    private final String advice;

    NetworkCode(String advice) {
        this.advice = advice;
    }

    @Override
    public String advice() {
        return advice;
    }
}
