/** Generates large IGES files, without igex's help, and times whole processes on them. */
@NullMarked
package dev.igex.benchmarks;

import org.jspecify.annotations.NullMarked;
