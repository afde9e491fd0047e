package dev.igex.fem;

import dev.igex.reader.IntList;
import dev.igex.reader.RealList;
import dev.igex.reader.Vec3;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One case of loads or of constraints.
 *
 * @param name its name
 * @param nodes the nodes that it touches, ascending
 * @param values six for each node, along and then about its own axes: forces and moments, or 1 for fixed and 0 for free
 */
public record NodalCase(String name, IntList nodes, RealList values) {
    /** The degrees of freedom of a node. */
    public static final int FREEDOMS = 6;

    /** The case that touches nothing. */
    public static final NodalCase NONE = new NodalCase("", IntList.EMPTY, RealList.EMPTY);

    /** Returns the number of nodes. */
    public int size() {
        return nodes.size();
    }

    /** Returns a value of the case's i-th node, for a freedom from 0 to 5. */
    public double get(int i, int freedom) {
        return values.get(FREEDOMS * i + freedom);
    }

    /** Returns the force on the case's i-th node in global axes. */
    public Vec3 force(int i, Nodes all) {
        return all.axes(nodes.get(i)).direction(values.vector(FREEDOMS * i));
    }

    /** Returns the moment on the case's i-th node in global axes. */
    public Vec3 moment(int i, Nodes all) {
        return all.axes(nodes.get(i)).direction(values.vector(FREEDOMS * i + 3));
    }

    /** Returns the fixed freedoms of the case's i-th node as digits, such as "123". */
    public String fixed(int i) {
        return IntStream.range(0, FREEDOMS)
                .filter(freedom -> get(i, freedom) != 0)
                .mapToObj(freedom -> Integer.toString(freedom + 1))
                .collect(Collectors.joining());
    }
}
