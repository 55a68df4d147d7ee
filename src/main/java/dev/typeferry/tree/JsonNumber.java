package dev.typeferry.tree;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Source;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A JSON number, which keeps the digits that it was written with. */
@PublicApi
public final class JsonNumber extends JsonValue implements Comparable<JsonNumber> {
    /** Arithmetic on longer numbers takes more than linear time. */
    @Internal
    public static final int MAX_LENGTH = 1000;

    private static final Pattern SYNTAX = Pattern.compile("-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?0*\\d{1,9})?");

    private final String text;

    JsonNumber(String text, Source source, int start, int end) {
        super(source, start, end);
        this.text = text;
    }

    public static JsonNumber of(long value) {
        return new JsonNumber(Long.toString(value), Source.NONE, 0, 0);
    }

    public static JsonNumber of(BigDecimal value) {
        return new JsonNumber(value.toString(), Source.NONE, 0, 0);
    }

    /** The number that a text in JSON's syntax stands for. */
    public static Optional<JsonNumber> parse(String text) {
        return isValid(text) ? Optional.of(new JsonNumber(text, Source.NONE, 0, 0)) : Optional.empty();
    }

    @Internal
    public static boolean isValid(String text) {
        return text.length() <= MAX_LENGTH && SYNTAX.matcher(text).matches();
    }

    public String text() {
        return text;
    }

    /** The exact value. Its exponent may be huge, so never print it plainly or rescale it unchecked. */
    public BigDecimal value() {
        return new BigDecimal(text);
    }

    public boolean isInteger() {
        return value().stripTrailingZeros().scale() <= 0;
    }

    /** The value of a whole number, held within the range of an int. */
    public int clampedInt() {
        return (int) Double.parseDouble(text);
    }

    @Override
    public JsonKind kind() {
        return JsonKind.NUMBER;
    }

    @Override
    public int compareTo(JsonNumber other) {
        return value().compareTo(other.value());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonNumber that && (text.equals(that.text) || compareTo(that) == 0);
    }

    @Override
    public int hashCode() {
        // Adding zero turns -0.0 into 0.0.
        return Double.hashCode(Double.parseDouble(text) + 0.0);
    }
}
