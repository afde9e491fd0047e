package dev.igex.reader.iges;

import java.util.List;

/**
 * An entity of any type, uninterpreted.
 *
 * @param entry its directory entry
 * @param parameters everything after the type number, trailing pointers included
 * @param comment the text after the record delimiter
 */
public record RawEntity(DirectoryEntry entry, List<Value> parameters, String comment) {
    /** Makes an immutable entity. */
    public RawEntity {
        parameters = List.copyOf(parameters);
    }
}
