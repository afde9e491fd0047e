package dev.igex.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Optional;

/**
 * The streams that a run talks to.
 *
 * @param in standard input
 * @param out results
 * @param err diagnostics
 * @param progress present if standard error is a terminal
 */
record Console(InputStream in, OutputStream out, PrintWriter err, Optional<ProgressBar> progress) {
    void advance(int done, int total) {
        progress.ifPresent(bar -> bar.advance(done, total));
    }
}
