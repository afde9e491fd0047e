package dev.igex.reader;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An immutable list of {@code double} without boxing. */
public final class RealList {
    /** The list of nothing. */
    public static final RealList EMPTY = new RealList(new double[0]);

    private final double[] values;

    private RealList(double[] values) {
        this.values = values;
    }

    /** Returns a list with a copy of the values. */
    public static RealList of(double... values) {
        return new RealList(values.clone());
    }

    /** Returns the number of values. */
    public int size() {
        return values.length;
    }

    /** Returns the value at an index. */
    public double get(int index) {
        return values[index];
    }

    /** Returns the three values that start at an index. */
    public Vec3 vector(int index) {
        return new Vec3(values[index], values[index + 1], values[index + 2]);
    }

    /** Returns the values in order. */
    public DoubleStream stream() {
        return Arrays.stream(values);
    }

    /** Returns a copy of the values. */
    public double[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RealList list && Arrays.equals(values, list.values);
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
        private double[] values;
        private int size;

        /** Starts small. */
        public Builder() {
            this(8);
        }

        /** Starts with room for this many values. */
        public Builder(int capacity) {
            values = new double[capacity];
        }

        /** Appends a value. */
        public void add(double value) {
            if (size == values.length) {
                values = Arrays.copyOf(values, size + (size >> 1) + 8);
            }
            values[size++] = value;
        }

        /** Appends x, y and z. */
        public void add(Vec3 vector) {
            add(vector.x());
            add(vector.y());
            add(vector.z());
        }

        /** Returns the number of values. */
        public int size() {
            return size;
        }

        /** Returns the list and empties the builder, which spares a copy. */
        public RealList build() {
            RealList list = new RealList(size == values.length ? values : Arrays.copyOf(values, size));
            values = EMPTY.values;
            size = 0;
            return list;
        }
    }
}
