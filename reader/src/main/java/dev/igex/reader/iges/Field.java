package dev.igex.reader.iges;

import java.util.List;

/**
 * A parameter with the name and kind that its entity's layout gives it.
 *
 * @param index its place in the record, from 1
 * @param name its name; empty where the layout is unknown or has ended
 * @param kind what it should be
 * @param targets the types (numbers) and families (words) that a pointer may lead to; empty for any
 * @param value what is written
 */
public record Field(int index, String name, Kind kind, List<String> targets, Value value) {
    /** The name of the pointers in the first trailing group. */
    public static final String BACK_POINTER = "backPointer";

    /** The name of the pointers in the second trailing group. */
    public static final String PROPERTY = "property";

    /** What a parameter should be. */
    public enum Kind {
        INTEGER,
        COUNT,
        LOGICAL,
        REAL,
        STRING,
        POINTER,
        POINTER_OR_ZERO,
        INTEGER_OR_NEGATED_POINTER,
        UNKNOWN;

        /** Returns the kind for a data type code of an attribute table or of generic data. */
        public static Kind ofCode(long code) {
            return code == 1
                    ? INTEGER
                    : code == 2
                            ? REAL
                            : code == 3 ? STRING : code == 4 ? POINTER_OR_ZERO : code == 6 ? LOGICAL : UNKNOWN;
        }
    }

    /** Returns the directory number that the field points to, valid or not, or 0 if it is no pointer. */
    public int pointer() {
        int number = (int) value.number().orElse(0);
        return switch (kind) {
            case POINTER, POINTER_OR_ZERO -> number;
            case INTEGER_OR_NEGATED_POINTER -> Math.max(0, -number);
            default -> 0;
        };
    }
}
