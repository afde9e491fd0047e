/** Input decks for CalculiX and Abaqus. Use them through {@link dev.igex.fem.MeshFormat}. */
@NullMarked
package dev.igex.fem.inp;

import org.jspecify.annotations.NullMarked;
