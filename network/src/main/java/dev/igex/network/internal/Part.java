package dev.igex.network.internal;

import dev.igex.network.assembly.Instance;
import java.util.List;
import java.util.stream.Stream;

/**
 * An instance and the entities behind it.
 *
 * @param others the further units of a part that is drawn as several
 */
record Part(Instance instance, Unit first, List<Unit> others) {
    List<Unit> units() {
        return Stream.concat(Stream.of(first), others.stream()).toList();
    }
}
