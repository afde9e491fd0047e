package dev.igex.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A connected set of pins, or one fluid flow.
 *
 * @param name unique in the network
 * @param named whether the file names it
 * @param aliases its other names
 * @param pins its pins; for a fluid, in the direction of flow
 * @param points its vias, tees and off-page ports
 * @param joins its wires or pipes
 * @param route present for a fluid
 */
public record Net(
        String name,
        boolean named,
        List<String> aliases,
        List<Terminal> pins,
        List<Pin> points,
        List<Join> joins,
        Optional<Route> route) {
    /** Returns whether it carries a fluid. */
    public boolean isFluid() {
        return route.isPresent();
    }

    /** Returns "electrical" or "fluid". */
    public String kind() {
        return isFluid() ? "fluid" : "electrical";
    }

    /** Returns its pins without repeats, where several pads or units share a number. */
    public List<Terminal> distinctPins() {
        for (int i = 1; i < pins.size(); i++) {
            if (isRepeat(i)) {
                return IntStream.range(0, pins.size())
                        .filter(own -> !isRepeat(own))
                        .mapToObj(pins::get)
                        .toList();
            }
        }
        return pins;
    }

    @SuppressWarnings("ReferenceEquality") // A part is one object, and its pins are adjacent.
    private boolean isRepeat(int index) {
        Terminal terminal = pins.get(index);
        for (int i = index - 1; i >= 0 && pins.get(i).component() == terminal.component(); i--) {
            if (pins.get(i).pin().number().equals(terminal.pin().number())) {
                return true;
            }
        }
        return false;
    }

    /** Returns the length of its joins. */
    public double length() {
        return joins.stream().mapToDouble(Join::length).sum();
    }
}
