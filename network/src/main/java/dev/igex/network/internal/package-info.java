/** Builders of the models, and what their writers share. Not part of the supported API. */
@NullMarked
package dev.igex.network.internal;

import org.jspecify.annotations.NullMarked;
