/** The HTML report. Not part of the supported API; use {@link dev.igex.reports.ReportFormat}. */
@NullMarked
package dev.igex.reports.html;

import org.jspecify.annotations.NullMarked;
