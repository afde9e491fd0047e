package dev.igex.reader.iges;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What the reader and the writer of the binary form (section 2.4) share. The figures that fix the control byte and the
 * width of an entity's byte count are not at hand, so both are inferred from the text.
 */
final class BinaryForm {
    static final String SIGNATURE = "B\0\0\0K";
    static final String SECTIONS = "BSGDPT";
    static final int FLAG_LENGTH = 80;

    /** A section starts with its letter and a count of four bytes. */
    static final int HEADER = 5;

    /** In a control byte: every value of the run is stored, rather than one that repeats. */
    static final int ALL_PRESENT = 0x80;

    /** The run's length less one lies above the three bits of format. */
    static final int RUN_SHIFT = 3;

    static final int LONGEST_RUN = 16;

    static final int DEFAULT = 0;
    static final int SINGLE_INTEGER = 1;
    static final int DOUBLE_INTEGER = 2;
    static final int SINGLE_REAL = 3;
    static final int DOUBLE_REAL = 4;
    static final int POINTER = 5;
    static final int STRING = 6;

    /** The directory fields in which a pointer is negated in the ASCII form. */
    static final Set<DirectoryField> NEGATED =
            Set.of(DirectoryField.STRUCTURE, DirectoryField.LINE_FONT, DirectoryField.LEVEL, DirectoryField.COLOR);

    /** The fields of an entry after its type and record pointer, and before its two reserved fields, label and subscript. */
    static final List<DirectoryField> FIELDS =
            List.copyOf(EnumSet.range(DirectoryField.STRUCTURE, DirectoryField.FORM));

    static final int MACRO_DEFINITION = 306;

    private BinaryForm() {}
}
