/**
 * What every input format shares. Start at {@link dev.igex.reader.Document#open}; findings arrive as {@link
 * dev.igex.reader.Diagnostic} values.
 */
@NullMarked
package dev.igex.reader;

import org.jspecify.annotations.NullMarked;
