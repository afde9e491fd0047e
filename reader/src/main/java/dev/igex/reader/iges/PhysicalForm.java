package dev.igex.reader.iges;

/** The three ways to store the same IGES entities. */
public enum PhysicalForm {
    /** Lines of 80 columns (section 2.2). */
    ASCII,
    /** Directory fields only where they change, and short lines (section 2.3). */
    COMPRESSED,
    /** Typed binary values (section 2.4). */
    BINARY
}
