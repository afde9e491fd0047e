package dev.igex.reader.internal;

import java.util.Arrays;

/** Union-find on a growing range of integers. The smallest member stands for its set. */
public final class DisjointSets {
    private int[] parents;
    private int size;

    /** Starts with this many sets of one. */
    public DisjointSets(int size) {
        this.size = size;
        parents = new int[size];
        for (int i = 0; i < size; i++) {
            parents[i] = i;
        }
    }

    /** Adds a set of one and returns its member. */
    public int add() {
        if (size == parents.length) {
            parents = Arrays.copyOf(parents, 2 * size + 8);
        }
        parents[size] = size;
        return size++;
    }

    /** Returns the smallest member of a member's set. */
    public int find(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** Merges the sets of two members, and returns the smallest member of both. */
    public int union(int a, int b) {
        int first = find(a);
        int second = find(b);
        parents[Math.max(first, second)] = Math.min(first, second);
        return Math.min(first, second);
    }
}
