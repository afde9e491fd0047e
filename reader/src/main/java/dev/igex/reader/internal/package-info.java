/** Plumbing that igex's modules share. Not part of the supported API. */
@NullMarked
package dev.igex.reader.internal;

import org.jspecify.annotations.NullMarked;
