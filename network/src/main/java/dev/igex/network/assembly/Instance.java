package dev.igex.network.assembly;

import dev.igex.reader.Location;
import dev.igex.reader.Transform;
import java.util.List;
import java.util.function.LongFunction;

/**
 * A definition, placed once or as an array.
 *
 * @param definition what is placed
 * @param reference its reference designator, or empty
 * @param id unique among its siblings: its reference, or else its name and a count, such as BOLT#2
 * @param attributes its own, over those of its definition
 * @param isPart whether it is bought or made as one thing, so that what lies inside it is not counted
 * @param copies how many times it is placed
 * @param placement gives each copy's placement in its parent, counted from 0
 * @param location where the file places it
 * @param otherUnits the further units of a part that is drawn as several
 */
public record Instance(
        Definition definition,
        String reference,
        String id,
        Attributes attributes,
        boolean isPart,
        long copies,
        LongFunction<Transform> placement,
        Location location,
        List<Instance> otherUnits) {
    /** Returns the id of one copy, such as BOLT#2[5]. */
    public String id(long copy) {
        return copies == 1 ? id : id + "[" + (copy + 1) + "]";
    }
}
