/**
 * IGES files. {@link dev.igex.reader.iges.IgesFile} is the directory; {@link dev.igex.reader.iges.Parameters} decodes
 * one record on request; {@link dev.igex.reader.iges.IgesWriter} writes. Section numbers are those of IGES 3.0.
 */
@NullMarked
package dev.igex.reader.iges;

import org.jspecify.annotations.NullMarked;
