package dev.igex.network.internal;

import java.util.Arrays;

/**
 * A number for each entity of a design, at first 0. Entities that lie together in a file are used together, so a table in
 * pages is much kinder to the cache than hashing, and still small for a small circuit.
 */
final class EntityNumbers {
    private static final int PAGE = 1024;

    /** By sheet, page and entity. */
    private int[][][] values = {};

    int get(Sheet sheet, int entity) {
        if (sheet.number >= values.length || values[sheet.number] == null) {
            return 0;
        }
        int[] page = values[sheet.number][(entity >> 1) / PAGE];
        return page == null ? 0 : page[(entity >> 1) % PAGE];
    }

    void put(Sheet sheet, int entity, int value) {
        if (sheet.number >= values.length) {
            values = Arrays.copyOf(values, sheet.number + 1);
        }
        if (values[sheet.number] == null) {
            values[sheet.number] = new int[sheet.file.size() / PAGE + 1][];
        }
        int[][] pages = values[sheet.number];
        int slot = entity >> 1;
        if (pages[slot / PAGE] == null) {
            pages[slot / PAGE] = new int[PAGE];
        }
        pages[slot / PAGE][slot % PAGE] = value;
    }
}
