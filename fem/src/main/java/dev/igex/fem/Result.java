package dev.igex.fem;

import dev.igex.reader.IntList;
import dev.igex.reader.RealList;

/**
 * One quantity of an analysis case that came with the model. Displacements and rotations are in global axes and the
 * model's units; other quantities are as the file gives them.
 *
 * @param caseName the analysis case
 * @param quantity such as {@link #DISPLACEMENT}
 * @param onElements whether the targets are elements rather than nodes
 * @param width components: 1, 3, 6 (xx, yy, zz, xy, yz, zx) or any other number
 * @param targets node or element indexes
 * @param offsets where each target's values start, and where the last one's end; an element may have several locations
 * @param values the components
 */
public record Result(
        String caseName,
        String quantity,
        boolean onElements,
        int width,
        IntList targets,
        IntList offsets,
        RealList values) {
    public static final String DISPLACEMENT = "displacement";

    /** Returns the quantity and the case. */
    public String name() {
        return quantity + " (" + caseName + ")";
    }

    /** Returns the number of locations that the i-th target has values at. */
    public int locations(int i) {
        return (offsets.get(i + 1) - offsets.get(i)) / width;
    }

    /** Returns a component of the i-th target, averaged over its locations. */
    public double mean(int i, int component) {
        double sum = 0;
        for (int at = offsets.get(i) + component; at < offsets.get(i + 1); at += width) {
            sum += values.get(at);
        }
        return sum / locations(i);
    }
}
