package dev.igex.reader;

/** The file is sound but holds nothing for the job. The message says what it does hold. */
public final class NothingToDoException extends InputException {
    private static final long serialVersionUID = 1L;

    /**
     * Makes the exception.
     *
     * @param wanted what the job looked for, such as "finite elements"
     */
    public NothingToDoException(Document document, String wanted) {
        super(
                ReaderCode.NOTHING_TO_DO,
                Location.of(document.name()),
                "found no " + wanted + ". " + document.inventory().describe());
    }
}
