/** The JSON netlist. Use it through {@link dev.igex.network.NetlistFormat}. */
@NullMarked
package dev.igex.network.json;

import org.jspecify.annotations.NullMarked;
