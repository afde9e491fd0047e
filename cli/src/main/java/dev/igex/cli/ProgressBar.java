package dev.igex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;

/** A line on standard error that appears once a command has been silent for a while, and gives way to any output. */
final class ProgressBar implements AutoCloseable {
    private static final long QUIET_MILLIS = 1000;
    private static final long TICK_MILLIS = 150;
    private static final int WIDTH = 30;
    private static final int BLOCK = 6;

    private final PrintStream terminal;
    private final long start = now();
    private final Timer timer = new Timer("progress", true);
    private long lastOutput = start;
    private boolean midLine;
    private int drawn;
    private int done;
    private int total;

    ProgressBar(OutputStream err) {
        terminal = new PrintStream(err, true, UTF_8);
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        draw();
                    }
                },
                QUIET_MILLIS,
                TICK_MILLIS);
    }

    private static long now() {
        return System.nanoTime() / 1_000_000;
    }

    synchronized void advance(int finished, int of) {
        done = finished;
        total = of;
    }

    /** Wraps a stream that may lead to the same terminal. */
    OutputStream share(OutputStream stream) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                synchronized (ProgressBar.this) {
                    erase();
                    out.write(bytes, offset, length);
                    midLine = length > 0 ? bytes[offset + length - 1] != '\n' : midLine;
                    lastOutput = now();
                }
            }
        };
    }

    private synchronized void draw() {
        if (midLine || now() - lastOutput < (total > 0 ? 0 : QUIET_MILLIS)) {
            return;
        }
        long elapsed = now() - start;
        // One file's work has no known length, so its block only moves.
        String bar = total > 0
                ? "#".repeat((int) ((long) WIDTH * done / total))
                : " ".repeat((int) (elapsed / TICK_MILLIS % (WIDTH - BLOCK + 1))) + "#".repeat(BLOCK);
        String line = "[" + bar + " ".repeat(WIDTH - bar.length()) + "] "
                + (total > 0 ? done + " of " + total + " files, " : "") + elapsed / 1000 + " s";
        terminal.print("\r" + line);
        drawn = line.length();
    }

    private void erase() {
        if (drawn > 0) {
            terminal.print("\r" + " ".repeat(drawn) + "\r");
        }
        drawn = 0;
    }

    @Override
    public synchronized void close() {
        timer.cancel();
        erase();
        midLine = true;
    }
}
