package dev.igex.reader.iges;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Where the lines ("cards") of one section lie in the bytes. Evenly spaced cards form a run, so the index of a clean
 * file is a single entry whatever its size, and only odd lines cost memory.
 */
final class Cards {
    private static final int FIRST = 0;
    private static final int OFFSET = 1;
    private static final int STRIDE = 2;
    private static final int LENGTH = 3;
    private static final int LINE = 4;
    private static final int FIELDS = 5;

    private final ByteBuffer bytes;
    private int[] runs = new int[4 * FIELDS];
    private int runCount;
    private int count;

    Cards(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    /** Appends cards on consecutive lines. The length is that of a card's data, without the columns that number it. */
    void add(int offset, int length, int line, int cards, int stride) {
        int last = (runCount - 1) * FIELDS;
        boolean continues = runCount > 0
                && runs[last + STRIDE] == stride
                && runs[last + LENGTH] == length
                && runs[last + OFFSET] + (count - runs[last + FIRST]) * stride == offset
                && runs[last + LINE] + count - runs[last + FIRST] == line;
        if (!continues) {
            int next = runCount++ * FIELDS;
            if (next == runs.length) {
                runs = Arrays.copyOf(runs, next * 2);
            }
            runs[next + FIRST] = count;
            runs[next + OFFSET] = offset;
            runs[next + STRIDE] = stride;
            runs[next + LENGTH] = length;
            runs[next + LINE] = line;
        }
        count += cards;
    }

    ByteBuffer bytes() {
        return bytes;
    }

    int count() {
        return count;
    }

    int offset(int card) {
        int run = run(card);
        return runs[run + OFFSET] + (card - runs[run + FIRST]) * runs[run + STRIDE];
    }

    int length(int card) {
        return runs[run(card) + LENGTH];
    }

    int line(int card) {
        int run = run(card);
        return runs[run + LINE] + card - runs[run + FIRST];
    }

    /** Joins the data of a range of cards, padding each to a least width. */
    byte[] join(int from, int to, int width) {
        int size = 0;
        for (int card = from; card < to; card++) {
            size += Math.max(width, length(card));
        }
        byte[] text = new byte[size];
        int at = 0;
        for (int card = from; card < to; card++) {
            int length = length(card);
            bytes.get(offset(card), text, at, length);
            if (length < width) {
                Arrays.fill(text, at + length, at + width, (byte) ' ');
            }
            at += Math.max(width, length);
        }
        return text;
    }

    private int run(int card) {
        int low = 0;
        int high = runCount - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (runs[middle * FIELDS + FIRST] <= card) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low * FIELDS;
    }
}
