/** Gmsh's mesh format 4.1. Use it through {@link dev.igex.fem.MeshFormat}. */
@NullMarked
package dev.igex.fem.msh;

import org.jspecify.annotations.NullMarked;
