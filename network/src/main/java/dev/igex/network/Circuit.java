package dev.igex.network;

import java.util.List;
import java.util.Map;

/**
 * One level of a hierarchy, with references and net names of its own.
 *
 * @param name unique among the circuits of its network
 * @param ports the pins by which it connects outwards
 * @param components its parts and subcircuits
 * @param subcircuits for each component that is a subcircuit, by reference, the index of that circuit in {@link
 *     Network#hierarchy()}; such a component's first pins are that circuit's ports, in order
 * @param nets its nets
 */
public record Circuit(
        String name, List<Port> ports, List<Component> components, Map<String, Integer> subcircuits, List<Net> nets) {
    /**
     * A port.
     *
     * @param pin the definition's pin
     * @param net the index of the net that it is in, or -1
     */
    public record Port(Pin pin, int net) {}
}
