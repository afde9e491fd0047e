package dev.igex.network;

import dev.igex.network.assembly.Attributes;
import dev.igex.reader.Location;
import dev.igex.reader.Transform;
import java.util.List;

/**
 * A part in a network.
 *
 * @param ref its reference designator, unique in the network; a path such as X1/RA inside a hierarchy
 * @param name its definition's name
 * @param attributes its value, part numbers and other data
 * @param pins the pins of all its units
 * @param placement where it is
 * @param location where the file places it
 */
public record Component(
        String ref, String name, Attributes attributes, List<Pin> pins, Transform placement, Location location) {
    /** Returns its value, or nothing. */
    public String value() {
        return attributes.value();
    }
}
