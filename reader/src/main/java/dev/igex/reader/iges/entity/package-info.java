/**
 * Typed views of IGES entities. Each record has a {@code read} method that decodes it from a file and throws {@link
 * dev.igex.reader.InputException} on damage. Pointers are directory numbers, and zero is none.
 */
@NullMarked
package dev.igex.reader.iges.entity;

import org.jspecify.annotations.NullMarked;
