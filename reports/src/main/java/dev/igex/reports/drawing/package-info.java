/** Drawings made from a file's own geometry. Not part of the supported API; use {@link dev.igex.reports.ReportFormat}. */
@NullMarked
package dev.igex.reports.drawing;

import org.jspecify.annotations.NullMarked;
