package dev.igex.network;

import dev.igex.network.assembly.Attributes;
import java.util.List;

/**
 * A network definition: a schematic symbol, a footprint or a subcircuit.
 *
 * @param name its name
 * @param attributes its value, part numbers and other data
 * @param pins its pins
 */
public record Symbol(String name, Attributes attributes, List<Pin> pins) {}
