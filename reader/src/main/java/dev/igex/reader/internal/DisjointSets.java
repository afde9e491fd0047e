package dev.igex.reader.internal;

import dev.igex.reader.IntList;

/** Union-find on a growing range of integers. The smallest member stands for its set. */
public final class DisjointSets {
    private final IntList.Builder parents;

    /** Starts with this many sets of one. */
    public DisjointSets(int size) {
        parents = new IntList.Builder(size);
        for (int i = 0; i < size; i++) {
            parents.add(i);
        }
    }

    /** Adds a set of one and returns its member. */
    public int add() {
        parents.add(parents.size());
        return parents.size() - 1;
    }

    /** Returns the number of members in all sets. */
    public int size() {
        return parents.size();
    }

    /** Returns the smallest member of a member's set. */
    public int find(int member) {
        int at = member;
        while (parents.get(at) != at) {
            parents.set(at, parents.get(parents.get(at)));
            at = parents.get(at);
        }
        return at;
    }

    /** Merges the sets of two members. */
    public void union(int a, int b) {
        int first = find(a);
        int second = find(b);
        parents.set(Math.max(first, second), Math.min(first, second));
    }
}
