/** KiCad's netlist. Use it through {@link dev.igex.network.NetlistFormat}. */
@NullMarked
package dev.igex.network.kicad;

import org.jspecify.annotations.NullMarked;
