package dev.igex.reader.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Buffered UTF-8 output that formats numbers without a locale and, unlike a PrintWriter, never hides a failure. */
public final class TextOutput {
    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int size;

    /** Wraps a stream. Call {@link #flush()} at the end. */
    public TextOutput(OutputStream out) {
        this.out = out;
    }

    /** Writes an ASCII character. */
    public TextOutput put(char c) throws IOException {
        reserve(1);
        buffer[size++] = (byte) c;
        return this;
    }

    /** Writes text. */
    public TextOutput put(String text) throws IOException {
        return put(text.getBytes(UTF_8));
    }

    /** Writes bytes as they are. */
    public TextOutput put(byte[] bytes) throws IOException {
        reserve(bytes.length);
        if (bytes.length > buffer.length) {
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, size, bytes.length);
            size += bytes.length;
        }
        return this;
    }

    /** Writes an integer. */
    public TextOutput put(int value) throws IOException {
        reserve(11);
        size = NumberOutput.outputInt(value, buffer, size);
        return this;
    }

    /** Writes a real exactly. */
    public TextOutput put(double value) throws IOException {
        return put(Numbers.exact(value));
    }

    /** Writes blanks; none if the count is not positive. */
    public TextOutput pad(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            put(' ');
        }
        return this;
    }

    /** Writes ASCII text at the right of a field. */
    public TextOutput right(String text, int width) throws IOException {
        return pad(width - text.length()).put(text);
    }

    /** Writes ASCII text at the left of a field. */
    public TextOutput left(String text, int width) throws IOException {
        return put(text).pad(width - text.length());
    }

    /** Writes text and ends the line. */
    public void line(String text) throws IOException {
        put(text).end();
    }

    /** Ends the line. */
    public void end() throws IOException {
        put('\n');
    }

    /** Writes one of many items. It may run on any thread. */
    public interface Item {
        void write(TextOutput out, int index) throws IOException;
    }

    /** Writes items in order, formatting them on all cores if there are many. */
    public void each(int count, Item item) throws IOException {
        if (count <= Parallel.BLOCK) {
            for (int i = 0; i < count; i++) {
                item.write(this, i);
            }
            return;
        }
        reserve(buffer.length);
        Parallel.blocks(count, (from, to) -> format(from, to, item), text -> text.writeTo(out));
    }

    private static ByteArrayOutputStream format(int from, int to, Item item) {
        ByteArrayOutputStream text = new ByteArrayOutputStream(80 * (to - from));
        TextOutput out = new TextOutput(text);
        try {
            for (int i = from; i < to; i++) {
                item.write(out, i);
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text;
    }

    /** Passes everything on, leaving the stream open. */
    public void flush() throws IOException {
        reserve(buffer.length);
        out.flush();
    }

    private void reserve(int bytes) throws IOException {
        if (size + bytes > buffer.length) {
            out.write(buffer, 0, size);
            size = 0;
        }
    }
}
