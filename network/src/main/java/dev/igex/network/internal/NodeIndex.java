package dev.igex.network.internal;

import dev.igex.reader.internal.DisjointSets;

/** Numbers the flows and connect points of one circuit. It is a map from long to int that boxes nothing. */
final class NodeIndex {
    final DisjointSets sets = new DisjointSets(0);

    private long[] keys = new long[16];
    private int[] nodes = new int[16];

    /** Returns the node of a key, which is never zero, making one if it is new. */
    int add(long key) {
        int slot = slot(key);
        if (keys[slot] != 0) {
            return nodes[slot];
        }
        keys[slot] = key;
        int node = sets.add();
        nodes[slot] = node;
        if (2 * sets.size() > keys.length) {
            grow();
        }
        return node;
    }

    /** Returns the node of a key, or -1. */
    int find(long key) {
        int slot = slot(key);
        return keys[slot] == 0 ? -1 : nodes[slot];
    }

    private int slot(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 32) & (keys.length - 1);
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldNodes = nodes;
        keys = new long[2 * oldKeys.length];
        nodes = new int[keys.length];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldKeys[i] != 0) {
                int slot = slot(oldKeys[i]);
                keys[slot] = oldKeys[i];
                nodes[slot] = oldNodes[i];
            }
        }
    }
}
