/** Curves as chains of points, for measuring and drawing. */
@NullMarked
package dev.igex.reader.geometry;

import org.jspecify.annotations.NullMarked;
