package dev.igex.reader.iges;

/** The integer fields of a directory entry (section 2.2.4.3), other than the type and those that only locate the record. */
public enum DirectoryField {
    STRUCTURE(3),
    LINE_FONT(4),
    LEVEL(5),
    VIEW(6),
    MATRIX(7),
    LABEL_DISPLAY(8),
    STATUS(9),
    LINE_WEIGHT(12),
    COLOR(13),
    FORM(15),
    SUBSCRIPT(19);

    private final int number;

    DirectoryField(int number) {
        this.number = number;
    }

    /** Returns the field's number, from 1 to 20. */
    public int number() {
        return number;
    }
}
