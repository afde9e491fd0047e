package dev.igex.cli;

/** The exit codes. */
final class Exit {
    static final int DONE = 0;
    static final int FINDINGS = 1;
    static final int USAGE = 2;
    static final int FAILED = 3;
    static final int NOTHING_TO_DO = 4;

    private Exit() {}
}
