package dev.igex.reader;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable list of {@code int} without boxing. */
public final class IntList {
    /** The list of nothing. */
    public static final IntList EMPTY = new IntList(new int[0]);

    private final int[] values;

    private IntList(int[] values) {
        this.values = values;
    }

    /** Returns a list with a copy of the values. */
    public static IntList of(int... values) {
        return new IntList(values.clone());
    }

    /** Returns the number of values. */
    public int size() {
        return values.length;
    }

    /** Returns whether there are no values. */
    public boolean isEmpty() {
        return values.length == 0;
    }

    /** Returns the value at an index. */
    public int get(int index) {
        return values[index];
    }

    /** Returns whether a value is in the list. */
    public boolean contains(int value) {
        for (int own : values) {
            if (own == value) {
                return true;
            }
        }
        return false;
    }

    /** Returns the values in order. */
    public IntStream stream() {
        return Arrays.stream(values);
    }

    /** Returns a copy of the values. */
    public int[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntList list && Arrays.equals(values, list.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }

    /** A growing list. */
    public static final class Builder {
        private int[] values;
        private int size;

        /** Starts small. */
        public Builder() {
            this(8);
        }

        /** Starts with room for this many values. */
        public Builder(int capacity) {
            values = new int[capacity];
        }

        /** Appends a value. */
        public void add(int value) {
            if (size == values.length) {
                values = Arrays.copyOf(values, size + (size >> 1) + 8);
            }
            values[size++] = value;
        }

        /** Appends values. */
        public void addAll(IntList more) {
            for (int value : more.values) {
                add(value);
            }
        }

        /** Makes room for this many values in all. */
        public void reserve(int capacity) {
            if (capacity > values.length) {
                values = Arrays.copyOf(values, capacity);
            }
        }

        /** Returns the value at an index. */
        public int get(int index) {
            return values[Objects.checkIndex(index, size)];
        }

        /** Replaces the value at an index. */
        public void set(int index, int value) {
            values[Objects.checkIndex(index, size)] = value;
        }

        /** Returns the number of values. */
        public int size() {
            return size;
        }

        /** Returns the list and empties the builder, which spares a copy. */
        public IntList build() {
            IntList list =
                    size == 0 ? EMPTY : new IntList(size == values.length ? values : Arrays.copyOf(values, size));
            values = EMPTY.values;
            size = 0;
            return list;
        }
    }
}
