package dev.igex.reader;

import java.util.Locale;

/** How much a {@link Diagnostic} matters, most serious first. */
public enum Severity {
    /** The data is wrong or cannot be used. */
    ERROR,
    /** The result may differ from what the file's author meant. */
    WARNING,
    /** The result is unaffected. */
    NOTE;

    /** Returns the word used in messages and JSON. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
