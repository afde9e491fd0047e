/** Nastran input for a linear static analysis. Use it through {@link dev.igex.fem.MeshFormat}. */
@NullMarked
package dev.igex.fem.bdf;

import org.jspecify.annotations.NullMarked;
