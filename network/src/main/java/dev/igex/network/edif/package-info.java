/** EDIF 2 0 0 netlists. Use them through {@link dev.igex.network.NetlistFormat}. */
@NullMarked
package dev.igex.network.edif;

import org.jspecify.annotations.NullMarked;
