package dev.igex.network;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A part's value as a number. {@code M} is mega, {@code 4k7} and {@code 4,7K} are 4700, and {@code 470R} is 470.
 *
 * @param magnitude the number, without trailing zeros
 * @param unit such as F or H; empty for ohms and for none
 * @param rest what follows, such as a tolerance
 */
public record Quantity(BigDecimal magnitude, String unit, String rest) {
    private static final Pattern SYNTAX = Pattern.compile(
            "(?<whole>0|[1-9]\\d{0,17}|(?=[.,]\\d|[Rr]\\d))(?:[.,](?<fraction>\\d{0,18}))?(?:[eE](?<exponent>[+-]\\d{1,2}))?"
                    + "(?: ?(?<prefix>(?i:meg)|[pPnNuU\u00b5\u03bcmkKMGRr])(?<infix>\\d{0,3}))?(?: ?(?<unit>(?i:ohms?|hz|[FHVAW])|[R\u03a9\u2126]))?(?<rest>(?:[ /_;\u00b1]|, ).*)?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}(?!\\d)");

    /** Reads a value, if it is a quantity. {@code 0402}, {@code 1N4148} and the ambiguous {@code 4,700} are not. */
    public static Optional<Quantity> parse(String text) {
        Matcher m = SYNTAX.matcher(text.strip());
        if (!m.matches() || THOUSANDS.matcher(text.strip()).lookingAt()) {
            return Optional.empty();
        }
        String prefix = group(m, "prefix");
        String infix = group(m, "infix");
        String rest = group(m, "rest");
        boolean fraction = rest.matches("(?s) ?(\\d+)?/\\d.*") && prefix.isEmpty() && m.group("unit") == null;
        if (fraction
                || (!infix.isEmpty() && (m.group("fraction") != null || (prefix.equals("N") && infix.length() > 1)))) {
            return Optional.empty();
        }
        BigDecimal magnitude = new BigDecimal("0" + m.group("whole") + "." + group(m, "fraction") + infix + "0")
                .scaleByPowerOfTen(
                        power(prefix) + (m.group("exponent") == null ? 0 : Integer.parseInt(m.group("exponent"))));
        String unit = group(m, "unit").toUpperCase(Locale.ROOT);
        return Optional.of(new Quantity(
                magnitude.stripTrailingZeros(),
                unit.matches("[FHVAW]|HZ") ? unit : "",
                rest.replaceAll("\\+/?-|\u00b1", " ")
                        .replaceAll("^[ /_;,]+", "")
                        .replaceAll("\\s+", " ")
                        .replace(" %", "%")
                        .strip()));
    }

    private static String group(Matcher matcher, String name) {
        return Objects.requireNonNullElse(matcher.group(name), "");
    }

    private static int power(String prefix) {
        return switch (prefix) {
            case "p", "P" -> -12;
            case "n", "N" -> -9;
            case "u", "U", "\u00b5", "\u03bc" -> -6;
            case "m" -> -3;
            case "", "R", "r" -> 0;
            case "k", "K" -> 3;
            case "G" -> 9;
            default -> 6;
        };
    }

    /** Returns text that is equal for two values exactly when they are the same quantity, or else the same text. */
    public static String canonical(String value) {
        return parse(value)
                .map(q -> "#" + q.magnitude() + " " + q.unit() + " " + q.rest())
                .orElse("'" + value);
    }
}
