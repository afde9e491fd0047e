package dev.igex.fem;

import dev.igex.reader.IntList;

/**
 * A group, level or layer.
 *
 * @param name its name
 * @param nodes node indexes, ascending
 * @param elements element indexes, ascending
 */
public record NamedSet(String name, IntList nodes, IntList elements) {}
