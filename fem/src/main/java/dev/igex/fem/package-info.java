/**
 * Finite-element models. {@link dev.igex.fem.FeModel#from} builds one from a document, and {@link
 * dev.igex.fem.MeshFormat} writes it.
 */
@NullMarked
package dev.igex.fem;

import org.jspecify.annotations.NullMarked;
