/** Bills of materials. Start at {@link dev.igex.reports.bom.Bom#from}, and write with {@link dev.igex.reports.bom.BomFormat}. */
@NullMarked
package dev.igex.reports.bom;

import org.jspecify.annotations.NullMarked;
