package dev.igex.network;

/**
 * A drilled hole, in the network's length unit.
 *
 * @param drill the drill's diameter
 * @param finished the diameter after plating
 * @param plated whether it is plated
 */
public record Hole(double drill, double finished, boolean plated) {}
