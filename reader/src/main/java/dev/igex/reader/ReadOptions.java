package dev.igex.reader;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What the user knows about a file better than the file does.
 *
 * @param encoding the code page of its text; by default UTF-8 where that is valid, else Latin-1
 * @param sourceUnits the unit of its coordinates, overriding its header
 */
public record ReadOptions(Optional<Charset> encoding, Optional<LengthUnit> sourceUnits) {
    /** Trusts the file. */
    public static final ReadOptions DEFAULT = new ReadOptions(Optional.empty(), Optional.empty());
}
