package dev.typeferry.tree.yaml;

import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a plain scalar means in YAML 1.2's core schema. Infinity and NaN, which JSON lacks, stay strings. */
public final class YamlScalars {
    private static final Pattern DECIMAL = Pattern.compile("([-+]?)(?=\\.?\\d)0*(\\d*)(?:\\.(\\d*))?([eE][-+]?\\d+)?");
    private static final Pattern RADIX = Pattern.compile("0x[0-9a-fA-F]+|0o[0-7]+");

    private YamlScalars() {}

    /** Whether a character may stand for itself in every version of YAML. */
    static boolean isPrintable(int character) {
        return !Character.isISOControl(character)
                && (character < 0x2028
                        || character > 0xFFFF
                        || !(character <= 0x2029
                                || character == 0xFEFF
                                || character >= 0xFFFE
                                || Character.isSurrogate((char) character)));
    }

    public static JsonValue resolve(String text, Source source, int start, int end) {
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> Located.nullValue(source, start, end);
            case "true", "True", "TRUE" -> Located.bool(true, source, start, end);
            case "false", "False", "FALSE" -> Located.bool(false, source, start, end);
            default -> {
                String number = asJsonNumber(text);
                yield number == null
                        ? Located.string(text, source, start, end)
                        : Located.number(number, source, start, end);
            }
        };
    }

    private static @Nullable String asJsonNumber(String text) {
        if (text.charAt(0) > '9' || text.length() > JsonNumber.MAX_LENGTH) {
            return null;
        }
        Matcher decimal = DECIMAL.matcher(text);
        if (decimal.matches()) {
            String fraction = Objects.toString(decimal.group(3), "");
            String number = (decimal.group(1).equals("-") ? "-" : "")
                    + (decimal.group(2).isEmpty() ? "0" : decimal.group(2))
                    + (fraction.isEmpty() ? "" : "." + fraction)
                    + Objects.toString(decimal.group(4), "");
            return JsonNumber.isValid(number) ? number : null;
        }
        return RADIX.matcher(text).matches()
                ? new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8).toString()
                : null;
    }
}
