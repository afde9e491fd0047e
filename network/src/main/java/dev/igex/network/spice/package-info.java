/** SPICE decks. Use them through {@link dev.igex.network.NetlistFormat}. */
@NullMarked
package dev.igex.network.spice;

import org.jspecify.annotations.NullMarked;
