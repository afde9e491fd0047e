package dev.igex.reader;

/**
 * Where a finding is.
 *
 * @param file the file's name as it was given, or empty
 * @param entity the IGES directory number (123 for D123), or 0
 * @param line the line of the file, counted from 1, or 0
 */
public record Location(String file, int entity, int line) {
    /** No place in particular. */
    public static final Location NOWHERE = new Location("", 0, 0);

    /** Returns the location of a whole file. */
    public static Location of(String file) {
        return new Location(file, 0, 0);
    }

    /** Returns text such as {@code board.igs:57: D123}. */
    @Override
    public String toString() {
        String place = line > 0 ? file + ":" + line : file;
        return entity == 0 ? place : place + (place.isEmpty() ? "D" : ": D") + entity;
    }
}
