package dev.igex.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/**
 * The streams that a run talks to.
 *
 * @param in standard input
 * @param out results
 * @param err diagnostics
 */
record Console(InputStream in, OutputStream out, PrintWriter err) {}
