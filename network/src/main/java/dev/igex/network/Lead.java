package dev.igex.network;

/**
 * A pin of a part, with what it is connected to.
 *
 * @param pin the pin
 * @param net the index of its net, or -1
 */
public record Lead(Pin pin, int net) {}
