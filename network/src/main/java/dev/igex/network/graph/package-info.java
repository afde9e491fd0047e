/** GraphML and DOT. Use them through {@link dev.igex.network.NetlistFormat}. */
@NullMarked
package dev.igex.network.graph;

import org.jspecify.annotations.NullMarked;
