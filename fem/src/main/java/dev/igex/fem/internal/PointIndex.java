package dev.igex.fem.internal;

import dev.igex.reader.Vec3;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Finds an earlier point within a tolerance, by hashing points into cells much larger than it. */
final class PointIndex {
    private static final int CELL_SIZE = 16;

    /** Keeps round coordinates off the borders of cells, where a search must look into two. */
    private static final double SHIFT = 0.381966;

    private final double tolerance;
    private final double perCell;
    private final IntFunction<Vec3> positions;

    /** Open addressing: the upper half is a cell's hash, and the lower a point's index plus one. */
    private long[] slots;

    private int size;

    PointIndex(double tolerance, int expected, IntFunction<Vec3> positions) {
        this.tolerance = tolerance;
        this.positions = positions;
        perCell = 1 / (CELL_SIZE * Math.max(tolerance, 1e-30));
        slots = new long[Integer.highestOneBit(Math.max(8, expected)) * 4];
    }

    /** Returns the index of a point that is near, or else files this one under its index and returns that. */
    int findOrAdd(Vec3 point, int index) {
        for (int corner = 0; corner < 8; corner++) {
            double x = cell(point.x(), corner & 1);
            double y = cell(point.y(), corner & 2);
            double z = cell(point.z(), corner & 4);
            int near = Double.isNaN(x + y + z) ? -1 : search(hash(x, y, z), point);
            if (near >= 0) {
                return near;
            }
        }
        if (2 * ++size > slots.length) {
            long[] old = slots;
            slots = new long[2 * old.length];
            Arrays.stream(old).filter(entry -> entry != 0).forEach(this::insert);
        }
        insert((long) hash(cell(point.x(), 0), cell(point.y(), 0), cell(point.z(), 0)) << 32 | (index + 1));
        return index;
    }

    /** Returns a coordinate's own cell, or the neighbour that the tolerance reaches into; NaN if it reaches none. */
    private double cell(double coordinate, int neighbour) {
        double scaled = coordinate * perCell + SHIFT;
        double own = Math.floor(scaled);
        if (neighbour == 0) {
            return own;
        }
        return tolerance == 0
                ? Double.NaN
                : scaled - own <= 1.0 / CELL_SIZE
                        ? own - 1
                        : scaled - own >= 1 - 1.0 / CELL_SIZE ? own + 1 : Double.NaN;
    }

    private static int hash(double x, double y, double z) {
        return (int)
                (mix(mix(mix(Double.doubleToLongBits(x)) + Double.doubleToLongBits(y)) + Double.doubleToLongBits(z))
                        >>> 32);
    }

    private static long mix(long bits) {
        return (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
    }

    private int search(int hash, Vec3 point) {
        for (int slot = hash & (slots.length - 1); slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if ((int) (slots[slot] >> 32) == hash
                    && positions.apply((int) slots[slot] - 1).minus(point).length() <= tolerance) {
                return (int) slots[slot] - 1;
            }
        }
        return -1;
    }

    private void insert(long entry) {
        int slot = (int) (entry >> 32) & (slots.length - 1);
        while (slots[slot] != 0) {
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
    }
}
