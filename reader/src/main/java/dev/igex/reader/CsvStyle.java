package dev.igex.reader;

/**
 * How CSV is written. It is always UTF-8.
 *
 * @param separator between cells
 * @param byteOrderMark whether to start with the mark that makes Excel read it as UTF-8
 */
public record CsvStyle(char separator, boolean byteOrderMark) {
    /** Commas and no mark, for programs. */
    public static final CsvStyle PLAIN = new CsvStyle(',', false);
}
