package dev.igex.reports.check;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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
                .flatMap(claim -> named(Objects.requireNonNullElse(claim.group(1), claim.group(2))));
    }

    /** Returns the class with a Roman or Arabic numeral. */
    public static Optional<SubsetClass> named(String numeral) {
        return IntStream.range(0, values().length)
                .filter(i -> numeral.equalsIgnoreCase(values()[i].name()) || numeral.equals(Integer.toString(i + 1)))
                .mapToObj(i -> values()[i])
                .findFirst();
    }
}
