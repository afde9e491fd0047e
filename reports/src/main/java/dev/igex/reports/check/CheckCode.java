package dev.igex.reports.check;

import dev.igex.reader.Code;

/** Findings that only a conformance check makes. */
public enum CheckCode implements Code {
    UNKNOWN_ENTITY("Its parameters are not checked."),
    UNKNOWN_FORM("Look at the entity with igex dump."),
    SURPLUS_PARAMETERS("Its trailing pointers may be misread."),
    STATUS_FLAG(CheckCode.HARMLESS),
    BACK_POINTER(CheckCode.HARMLESS),
    OUTSIDE_SUBSET(CheckCode.RESEND),
    VOLUNTEER_ENTITY(""),
    SUBSET_RULE(CheckCode.RESEND),
    SUBSET_GLOBAL(CheckCode.RESEND),
    SUBSET_CLAIM(CheckCode.RESEND),
    NOT_CHECKED("Check that by other means.");

    private static final String HARMLESS = "igex's results do not depend on it, but another program's may.";
    private static final String RESEND = "Ask the sender for a file that meets the class.";

    private final String advice;

    CheckCode(String advice) {
        this.advice = advice;
    }

    @Override
    public String advice() {
        return advice;
    }
}
