package dev.igex.reader.iges;

import java.util.BitSet;

/**
 * A file's cards, by section.
 *
 * @param form how the file was stored
 * @param start the Start section
 * @param global the Global section
 * @param directory two cards for each entity
 * @param parameters the records
 * @param afterGap the parameter cards whose sequence number shows that lines before them may be lost
 */
record Sections(PhysicalForm form, Cards start, Cards global, Cards directory, Cards parameters, BitSet afterGap) {
    /** Columns of data on a Start, Global or directory card. */
    static final int WIDTH = 72;

    /** Columns of data on a parameter card. */
    static final int PARAMETER_WIDTH = 64;

    Sections as(PhysicalForm other) {
        return new Sections(other, start, global, directory, parameters, afterGap);
    }
}
