/** Extracts whole folders of files in one run. */
@NullMarked
package dev.igex.reports.archive;

import org.jspecify.annotations.NullMarked;
