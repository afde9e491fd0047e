package dev.igex.reader.iges;

import java.io.IOException;
import java.io.OutputStream;

/** Writes IGES. Text is UTF-8, with Hollerith counts and columns in bytes. */
public final class IgesWriter {
    private IgesWriter() {}

    /** Writes the fixed ASCII form and leaves the stream open. */
    public static void write(IgesContent content, OutputStream out) throws IOException {
        new AsciiWriter(content, out).writeFixed();
    }
}
