package dev.igex.network;

import java.util.List;

/**
 * The direction of a fluid flow.
 *
 * @param stops its connect points from start to end: PUMP1.OUT for a nozzle, else a name or D number
 * @param inLine the parts along it
 * @param branches the flows that leave it
 * @param continuation the flow that it goes on as, or empty
 * @param size its own nominal size, or empty
 * @param specification its own line specification, or empty
 */
public record Route(
        List<Stop> stops,
        List<String> inLine,
        List<String> branches,
        String continuation,
        String size,
        String specification) {
    /**
     * A place on a route.
     *
     * @param owner the part's reference, or the name of a point that stands alone
     * @param nozzle the part's pin; empty for a point that stands alone
     */
    public record Stop(String owner, String nozzle) {
        @Override
        public String toString() {
            return nozzle.isEmpty() ? owner : owner + "." + nozzle;
        }
    }

    /** Returns where the flow starts, or nothing. */
    public String from() {
        return stops.isEmpty() ? "" : stops.get(0).toString();
    }

    /** Returns where the flow ends, or nothing. */
    public String to() {
        return stops.size() < 2 ? "" : stops.get(stops.size() - 1).toString();
    }
}
