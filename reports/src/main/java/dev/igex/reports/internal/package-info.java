/** Tables and their renderings, shared by the reports. Not part of the supported API. */
@NullMarked
package dev.igex.reports.internal;

import org.jspecify.annotations.NullMarked;
