package dev.igex.reader.iges;

import dev.igex.reader.IntList;

/**
 * The two groups of pointers that may end any record (section 2.2.4.4.2).
 *
 * @param associativities back pointers to associativities, and pointers to notes and text templates
 * @param properties pointers to properties, attribute tables and units; any may be zero
 */
public record Attachments(IntList associativities, IntList properties) {
    /** What a record that simply ends has. */
    public static final Attachments NONE = new Attachments(IntList.EMPTY, IntList.EMPTY);
}
