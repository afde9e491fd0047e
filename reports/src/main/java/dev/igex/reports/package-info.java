/** Reports on whole files. {@link dev.igex.reports.Extraction} writes everything that a file holds. */
@NullMarked
package dev.igex.reports;

import org.jspecify.annotations.NullMarked;
