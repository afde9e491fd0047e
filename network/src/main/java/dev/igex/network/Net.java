package dev.igex.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
        List<Terminal> distinct = new ArrayList<>(pins.size());
        for (Terminal terminal : pins) {
            boolean repeat = false;
            // A part's pins are adjacent.
            for (int i = distinct.size() - 1;
                    i >= 0
                            && !repeat
                            && distinct.get(i)
                                    .component()
                                    .ref()
                                    .equals(terminal.component().ref());
                    i--) {
                repeat = distinct.get(i).pin().number().equals(terminal.pin().number());
            }
            if (!repeat) {
                distinct.add(terminal);
            }
        }
        return distinct;
    }

    /** Returns the length of its joins. */
    public double length() {
        return joins.stream().mapToDouble(Join::length).sum();
    }
}
