/** Conformance to IGES and to the subsets of MIL-PRF-28000A. Start at {@link dev.igex.reports.check.Conformance}. */
@NullMarked
package dev.igex.reports.check;

import org.jspecify.annotations.NullMarked;
