package dev.igex.network.internal;

import dev.igex.reader.internal.DisjointSets;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers the flows and connect points of one circuit. Entities that lie together in a file are used together, so a
 * table in pages is much kinder to the cache than hashing, and still small for a small circuit.
 */
final class NodeIndex {
    private static final int PAGE = 1024;

    final DisjointSets sets = new DisjointSets(0);

    /** By sheet and page, each entity's node plus one. */
    private final List<int[][]> sheets = new ArrayList<>();

    /** Returns the node of an entity, making one if it is new. */
    int add(Ref ref) {
        while (sheets.size() <= ref.sheet().number) {
            sheets.add(new int[0][]);
        }
        if (sheets.get(ref.sheet().number).length == 0) {
            sheets.set(ref.sheet().number, new int[ref.sheet().file.size() / PAGE + 1][]);
        }
        int[][] pages = sheets.get(ref.sheet().number);
        int slot = ref.entity() >> 1;
        if (pages[slot / PAGE] == null) {
            pages[slot / PAGE] = new int[PAGE];
        }
        int[] page = pages[slot / PAGE];
        if (page[slot % PAGE] == 0) {
            page[slot % PAGE] = sets.add() + 1;
        }
        return page[slot % PAGE] - 1;
    }

    /** Returns the node of an entity, or -1. */
    int find(Sheet sheet, int entity) {
        int slot = entity >> 1;
        if (entity == 0 || sheet.number >= sheets.size() || sheets.get(sheet.number).length == 0) {
            return -1;
        }
        int[] page = sheets.get(sheet.number)[slot / PAGE];
        return page == null ? -1 : page[slot % PAGE] - 1;
    }

    int find(Ref ref) {
        return find(ref.sheet(), ref.entity());
    }
}
