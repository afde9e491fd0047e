/** Structural Verilog. Use it through {@link dev.igex.network.NetlistFormat}. */
@NullMarked
package dev.igex.network.verilog;

import org.jspecify.annotations.NullMarked;
