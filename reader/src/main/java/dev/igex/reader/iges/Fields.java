package dev.igex.reader.iges;

import java.nio.ByteBuffer;

/** Integers in fixed columns. */
final class Fields {
    /** The result for a field that holds no integer. */
    static final int INVALID = Integer.MIN_VALUE;

    private static final long EACH_BYTE = 0x0101010101010101L;

    private Fields() {}

    /**
     * Reads eight characters at once, as the tens of millions of fields in a large file demand.
     *
     * @return the number, if the characters are blanks followed by digits; else {@link #INVALID}
     */
    static int rightAligned(long characters) {
        if (!isRightAligned(characters)) {
            return INVALID;
        }
        long values = characters & 0x0F * EACH_BYTE;
        long pairs = (values >>> 8) * 10 + values & 0x00FF00FF00FF00FFL;
        long quads = (pairs >>> 16) * 100 + pairs & 0x0000FFFF0000FFFFL;
        return (int) (quads >>> 32) * 10_000 + (int) quads;
    }

    /** Returns whether eight characters are blanks followed by digits. */
    static boolean isRightAligned(long characters) {
        long digits = (characters >>> 4 & EACH_BYTE) * 0xFF;
        long values = characters & 0x0F * EACH_BYTE & digits;
        return (digits & digits + 1) == 0
                && characters == (0x20 * EACH_BYTE | (0x10 * EACH_BYTE & digits) | values)
                && (values + 6 * EACH_BYTE & 0x10 * EACH_BYTE) == 0;
    }

    /** Reads a signed integer with blanks on either side. A blank field is zero. */
    static int integer(ByteBuffer bytes, int from, int to) {
        if (to - from == Long.BYTES) {
            int value = rightAligned(bytes.getLong(from));
            if (value != INVALID) {
                return value;
            }
        }
        int at = from;
        int end = to;
        while (at < end && isBlank(bytes.get(at))) {
            at++;
        }
        while (end > at && isBlank(bytes.get(end - 1))) {
            end--;
        }
        boolean negative = at < end && bytes.get(at) == '-';
        if (negative || (at < end && bytes.get(at) == '+')) {
            at++;
        }
        long value = 0;
        for (; at < end; at++) {
            value = value * 10 + bytes.get(at) - '0';
            if (!isDigit(bytes.get(at)) || value > Integer.MAX_VALUE) {
                return INVALID;
            }
        }
        return (int) (negative ? -value : value);
    }

    static boolean isDigit(int b) {
        return b >= '0' && b <= '9';
    }

    /** Blanks include what tapes and editors pad with: tabs, nulls and Ctrl-Z. */
    static boolean isBlank(int b) {
        return b <= ' ' && (b == ' ' || b == '\t' || b == 0 || b == 0x1A);
    }
}
