/** VTK's XML unstructured grid. Use it through {@link dev.igex.fem.MeshFormat}. */
@NullMarked
package dev.igex.fem.vtu;

import org.jspecify.annotations.NullMarked;
