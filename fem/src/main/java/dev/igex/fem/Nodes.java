package dev.igex.fem;

import dev.igex.reader.IntList;
import dev.igex.reader.RealList;
import dev.igex.reader.Transform;
import dev.igex.reader.Vec3;
import java.util.List;

/**
 * The nodes, in columns. Everything else in the model refers to a node by its index here.
 *
 * @param ids their numbers
 * @param coordinates x, y and z of each
 * @param frameIndexes for each its index in {@code frames}, or -1 for the global axes
 * @param frames the displacement systems
 */
public record Nodes(IntList ids, RealList coordinates, IntList frameIndexes, List<Frame> frames) {
    /** Returns the number of nodes. */
    public int size() {
        return ids.size();
    }

    /** Returns a node's number. */
    public int id(int node) {
        return ids.get(node);
    }

    /** Returns where a node is. */
    public Vec3 position(int node) {
        return coordinates.vector(3 * node);
    }

    /** Returns the axes that a node's loads and constraints are given in. */
    public Transform axes(int node) {
        int frame = frameIndexes.get(node);
        return frame < 0 ? Transform.IDENTITY : frames.get(frame).axesAt(position(node));
    }
}
