/** Builders of the model, and what its writers share. Not part of the supported API. */
@NullMarked
package dev.igex.fem.internal;

import org.jspecify.annotations.NullMarked;
