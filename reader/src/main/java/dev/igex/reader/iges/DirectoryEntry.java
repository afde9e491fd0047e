package dev.igex.reader.iges;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * A whole directory entry.
 *
 * @param type the entity type
 * @param fields the integer fields; one that is absent is zero
 * @param label up to eight characters
 */
public record DirectoryEntry(int type, Map<DirectoryField, Integer> fields, String label) {
    /** Makes an immutable entry. */
    public DirectoryEntry {
        Map<DirectoryField, Integer> set = new EnumMap<>(DirectoryField.class);
        set.putAll(fields);
        set.values().removeIf(value -> value == 0);
        fields = Collections.unmodifiableMap(set);
    }

    /** Returns a field. */
    public int get(DirectoryField field) {
        return fields.getOrDefault(field, 0);
    }
}
