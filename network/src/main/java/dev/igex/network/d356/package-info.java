/** IPC-D-356 bare-board test data. Use it through {@link dev.igex.network.NetlistFormat}. */
@NullMarked
package dev.igex.network.d356;

import org.jspecify.annotations.NullMarked;
