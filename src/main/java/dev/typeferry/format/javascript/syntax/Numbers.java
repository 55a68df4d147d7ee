package dev.typeferry.format.javascript.syntax;

import dev.typeferry.tree.JsonNumber;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;

/** Moves numbers between JavaScript's notations and JSON's. */
public final class Numbers {
    private static final int LONGEST_LITERAL = 800;
    /** JavaScript prints numbers of these magnitudes without an exponent. */
    private static final double SMALLEST_PLAIN = 1e-6;

    private static final double LARGEST_PLAIN = 1e21;

    private Numbers() {}

    /** The value of a literal such as {@code 1_000}, {@code .5}, {@code 0xFF} or {@code 10n}. */
    static Optional<JsonNumber> parse(String literal) {
        if (literal.length() > LONGEST_LITERAL) {
            return Optional.empty();
        }
        String digits = (literal.endsWith("n") ? literal.substring(0, literal.length() - 1) : literal).replace("_", "");
        return JsonNumber.parse(digits).or(() -> convert(digits));
    }

    private static Optional<JsonNumber> convert(String digits) {
        String prefix = digits.substring(0, Math.min(2, digits.length())).toLowerCase(Locale.ROOT);
        int radix = switch (prefix) {
            case "0x" -> 16;
            case "0o" -> 8;
            case "0b" -> 2;
            default -> 10;
        };
        try {
            Number value = radix == 10 ? new BigDecimal(digits) : new BigInteger(digits.substring(2), radix);
            return JsonNumber.parse(value.toString());
        } catch (NumberFormatException malformed) {
            return Optional.empty();
        }
    }

    /** The number with the other sign and the same digits. */
    public static JsonNumber negate(JsonNumber number) {
        if (number.value().signum() == 0) {
            return number;
        }
        String text = number.text();
        return JsonNumber.parse(text.startsWith("-") ? text.substring(1) : "-" + text)
                .orElseGet(() -> JsonNumber.of(number.value().negate()));
    }

    /** A computed number as JavaScript prints it, unless it is infinite or not a number. */
    public static Optional<JsonNumber> of(double value) {
        if (!Double.isFinite(value)) {
            return Optional.empty();
        }
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= SMALLEST_PLAIN && Math.abs(value) < LARGEST_PLAIN);
        return JsonNumber.parse(plain ? exact.toPlainString() : exact.toString().replace('E', 'e'));
    }

    public static double toDouble(JsonNumber number) {
        return Double.parseDouble(number.text());
    }
}
