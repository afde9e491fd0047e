package dev.igex.fem;

import dev.igex.reader.IntList;
import java.util.List;

/**
 * The elements, in columns. Everything else in the model refers to an element by its index here.
 *
 * @param ids their numbers
 * @param topologies their topology numbers
 * @param offsets where each one's nodes start in {@code nodes}
 * @param nodes node indexes in IGES order; {@link #ABSENT} for a mid-side node that is left out
 * @param sectionIndexes for each its index in {@code sections}
 * @param sections the distinct sections
 */
public record Elements(
        IntList ids,
        IntList topologies,
        IntList offsets,
        IntList nodes,
        IntList sectionIndexes,
        List<Section> sections) {
    /** The index of a node that is left out. */
    public static final int ABSENT = -1;

    /** Returns the number of elements. */
    public int size() {
        return ids.size();
    }

    /** Returns an element's number. */
    public int id(int element) {
        return ids.get(element);
    }

    /** Returns an element's topology. */
    public Topology topology(int element) {
        return Topology.of(topologies.get(element));
    }

    /** Returns an element's section. */
    public Section section(int element) {
        return sections.get(sectionIndexes.get(element));
    }

    /** Returns the node at a position in an element, from 0. */
    public int node(int element, int position) {
        return nodes.get(offsets.get(element) + position);
    }

    /** Returns the node at a corner of an element's shape. */
    public int corner(int element, int corner) {
        return node(element, topology(element).corners().get(corner));
    }
}
