/** The CSV netlist. Use it through {@link dev.igex.network.NetlistFormat}. */
@NullMarked
package dev.igex.network.csv;

import org.jspecify.annotations.NullMarked;
