package dev.igex.reader;

/** An option does not fit the input, as when it names a net or a column that is not there. */
public final class OptionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Makes the exception. The message says what there is to choose from. */
    public OptionException(String message) {
        super(message);
    }
}
