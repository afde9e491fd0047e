package dev.igex.reports.check;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The classes of MIL-PRF-28000A. */
public enum SubsetClass {
    /** Technical illustrations. */
    I,
    /** Engineering drawings. */
    II,
    /** Electrical and electronic applications. */
    III,
    /** Geometry for numerically controlled manufacturing. */
    IV,
    /** Three-dimensional piping, whose protocol igex lacks. It is never reported as passed. */
    V;

    private static final Pattern CLAIM = Pattern.compile(
            "(?is)28000.{0,200}?\\bCLASS\\s*(IV|V|I{1,3}|[1-5])\\b|\\bCLASS\\s*(IV|V|I{1,3}|[1-5])\\b.{0,200}?28000");

    /** Returns the class that some text claims. */
    static Optional<SubsetClass> claimedIn(String text) {
        return CLAIM.matcher(text)
                .results()
                .findFirst()
                .map(claim -> Objects.requireNonNullElse(claim.group(1), claim.group(2))
                        .toUpperCase(Locale.ROOT))
                .map(name -> Character.isDigit(name.charAt(0)) ? values()[name.charAt(0) - '1'] : valueOf(name));
    }
}
