package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.constants.Value.Closure;
import dev.typeferry.format.javascript.constants.Value.Native;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.javascript.syntax.Numbers;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** JavaScript's operators on constants. Each gives null where the result is no constant that JSON can hold. */
public final class Operators {
    private static final int LONGEST_TEXT = 1 << 20;

    private Operators() {}

    /** A string, number, boolean or null as JavaScript turns it into text. */
    public static String text(JsonValue value) {
        if (value instanceof JsonString string) {
            return string.value();
        } else if (value instanceof JsonNumber number) {
            return Numbers.of(Numbers.toDouble(number)).orElse(number).text();
        }
        return value.toString();
    }

    public static boolean isTruthy(JsonValue value) {
        return switch (value.kind()) {
            case NULL -> false;
            case BOOLEAN -> value.equals(JsonBoolean.TRUE);
            case STRING -> !text(value).isEmpty();
            case NUMBER -> Numbers.toDouble((JsonNumber) value) != 0;
            case ARRAY, OBJECT -> true;
        };
    }

    public static @Nullable JsonValue apply(String operator, JsonValue operand) {
        if (operator.equals("!")) {
            return JsonBoolean.of(!isTruthy(operand));
        } else if (!(operand instanceof JsonNumber)) {
            return null;
        }
        JsonNumber number = (JsonNumber) operand;
        return switch (operator) {
            case "+" -> number;
            case "-" -> Numbers.negate(number);
            case "~" -> JsonNumber.of(~toInt32(Numbers.toDouble(number)));
            default -> null;
        };
    }

    public static @Nullable JsonValue apply(JsonValue left, String operator, JsonValue right) {
        if (operator.equals("===") || operator.equals("!==")) {
            return JsonBoolean.of(left.equals(right) == operator.equals("==="));
        } else if (left instanceof JsonNumber a && right instanceof JsonNumber b && operator.matches("[<>]=?")) {
            int order = a.compareTo(b);
            return JsonBoolean.of(order == 0 ? operator.endsWith("=") : (order < 0) == operator.startsWith("<"));
        } else if (left instanceof JsonNumber a && right instanceof JsonNumber b) {
            return Numbers.of(calculate(Numbers.toDouble(a), operator, Numbers.toDouble(b)))
                    .orElse(null);
        } else if (operator.equals("+") && (left instanceof JsonString || right instanceof JsonString)) {
            return concatenate(List.of("", "", ""), List.of(left, right));
        }
        return null;
    }

    static boolean isNullish(Value value) {
        return value instanceof Undefined || (value instanceof Scalar scalar && scalar.json() instanceof JsonNull);
    }

    /** {@code ===}, {@code ==} and their opposites, where the answer needs neither a coercion nor an identity. */
    static Value equality(Value left, String operator, Value right, Span span) {
        boolean loose = operator.length() == 2;
        boolean equal;
        if (right instanceof Unknown) {
            return right;
        } else if (isNullish(left) || isNullish(right)) {
            equal = loose ? isNullish(left) == isNullish(right) : left.equals(right);
        } else if (left instanceof Scalar a
                && right instanceof Scalar b
                && (!loose || a.json().kind() == b.json().kind())) {
            equal = a.equals(b);
        } else {
            return Unknown.dynamic(span);
        }
        return Scalar.at(span, JsonBoolean.of(equal == operator.startsWith("=")));
    }

    static Value typeOf(Value value, Span span) {
        if (value instanceof Unknown || value instanceof Native) {
            return Unknown.of(value, span);
        }
        String type = value instanceof Undefined ? "undefined" : value instanceof Closure ? "function" : "object";
        if (value instanceof Scalar scalar && !isNullish(value)) {
            type = scalar.json().kind().name().toLowerCase(Locale.ROOT);
        }
        return Scalar.at(span, JsonString.of(type));
    }

    /** The value of a template string. Constants that double each other reach the limit on length quickly. */
    public static @Nullable JsonValue concatenate(List<String> texts, List<JsonValue> values) {
        StringBuilder joined = new StringBuilder(texts.get(0));
        for (int i = 0; i < values.size(); i++) {
            joined.append(text(values.get(i))).append(texts.get(i + 1));
            if (joined.length() > LONGEST_TEXT) {
                return null;
            }
        }
        return JsonString.of(joined.toString());
    }

    private static double calculate(double a, String operator, double b) {
        return switch (operator) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> a / b;
            case "%" -> a % b;
            case "**" -> Math.pow(a, b);
            case "|" -> toInt32(a) | toInt32(b);
            case "&" -> toInt32(a) & toInt32(b);
            case "^" -> toInt32(a) ^ toInt32(b);
            case "<<" -> toInt32(a) << toInt32(b);
            case ">>" -> toInt32(a) >> toInt32(b);
            case ">>>" -> (double) Integer.toUnsignedLong(toInt32(a) >>> toInt32(b));
            default -> Double.NaN;
        };
    }

    private static int toInt32(double value) {
        return (int) (long) (value % 0x1p32);
    }
}
