package dev.igex.reports.check;

import dev.igex.reader.Code;

/** Findings that only a conformance check makes. */
public enum CheckCode implements Code {
    UNKNOWN_ENTITY("Its parameters are not checked."),
    UNKNOWN_FORM(""),
    SURPLUS_PARAMETERS("Its trailing pointers may be misread."),
    STATUS_FLAG(""),
    BACK_POINTER(""),
    OUTSIDE_SUBSET(""),
    VOLUNTEER_ENTITY(""),
    SUBSET_RULE(""),
    SUBSET_GLOBAL(""),
    SUBSET_CLAIM(""),
    NOT_CHECKED("");

    private final String advice;

    CheckCode(String advice) {
        this.advice = advice;
    }

    @Override
    public String advice() {
        return advice;
    }
}
