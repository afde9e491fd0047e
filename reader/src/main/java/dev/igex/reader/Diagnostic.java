package dev.igex.reader;

/**
 * One finding. {@link Code#advice()} says what to do about it.
 *
 * @param severity how much it matters
 * @param code its kind
 * @param location where it is
 * @param message what was found and what was expected
 */
public record Diagnostic(Severity severity, Code code, Location location, String message) {
    @Override
    public String toString() {
        String place = location.toString();
        return severity.word() + ": " + (place.isEmpty() ? "" : place + ": ") + message + " [" + code.id() + "]";
    }
}
