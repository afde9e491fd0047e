package dev.igex.reader.iges;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** Steps through lines that end in LF, CR, CR LF or, on tapes, nothing but their 80th byte. */
final class LineCursor {
    private static final int COLUMNS = 80;
    private static final int SEARCHED_FOR_LINE_ENDS = 4096;

    private final ByteBuffer bytes;
    private final boolean hasLineEnds;
    private int start;
    private int end;
    private int position;
    private int number;

    /** The last byte of the current line's end. */
    private byte lineEnd;

    LineCursor(ByteBuffer bytes) {
        this.bytes = bytes;
        // An editor may have added one line end after the last line.
        int searched = Math.min(bytes.limit() - 2, SEARCHED_FOR_LINE_ENDS);
        hasLineEnds = IntStream.range(0, searched).anyMatch(at -> isLineEnd(bytes.get(at)));
    }

    private static boolean isLineEnd(int b) {
        return b == '\n' || b == '\r';
    }

    boolean hasLineEnds() {
        return hasLineEnds;
    }

    boolean hasNext() {
        return position < bytes.limit();
    }

    void next() {
        int limit = bytes.limit();
        int most = hasLineEnds ? limit : Math.min(limit, position + COLUMNS);
        start = position;
        end = start;
        while (end < most && !isLineEnd(bytes.get(end))) {
            end++;
        }
        position = end;
        if (position < limit && bytes.get(position) == '\r') {
            position++;
        }
        // Converting CR LF a second time gives CR CR LF.
        if (position + 1 < limit && bytes.get(position) == '\r' && bytes.get(position + 1) == '\n') {
            position++;
        }
        if (position < limit && bytes.get(position) == '\n') {
            position++;
        }
        lineEnd = bytes.get(position - 1);
        number++;
    }

    /** Moves to the next line with anything on it, and returns whether there is one. */
    boolean skipBlankLines() {
        while (hasNext()) {
            next();
            if (trimmedEnd() > start) {
                return true;
            }
        }
        return false;
    }

    /** Passes over lines that are as long as the current one. */
    void skip(int lines) {
        int distance = lines * stride();
        start += distance;
        end += distance;
        position += distance;
        number += lines;
    }

    /** Returns whether the bytes at an offset equal those after column 80 of the current line. */
    boolean endsLikeLast(int offset) {
        if (position == start + COLUMNS + 1 && end == start + COLUMNS) {
            return bytes.get(offset) == lineEnd;
        }
        for (int at = start + COLUMNS; at < position; at++) {
            if (bytes.get(at) != bytes.get(offset + at - start - COLUMNS)) {
                return false;
            }
        }
        return end - start >= COLUMNS;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    int trimmedEnd() {
        int at = end;
        while (at > start && Fields.isBlank(bytes.get(at - 1))) {
            at--;
        }
        return at;
    }

    /** Returns where the next line starts. */
    int position() {
        return position;
    }

    int stride() {
        return position - start;
    }

    /** Returns the current line's number, from 1. */
    int number() {
        return number;
    }
}
