package dev.typeferry.format.java.symbols;

import dev.typeferry.format.java.syntax.TypeName;
import dev.typeferry.tree.JsonNull;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Java's operators on constants. Each gives null for operands that it does not take. */
public final class Arithmetic {
    private Arithmetic() {}

    static @Nullable Object unary(String operator, @Nullable Object operand) {
        Number number = numberOf(operand);
        if (number == null) {
            return null;
        }
        return switch (operator) {
            case "-" -> binary(0, "-", number);
            case "byte" -> (int) number.byteValue();
            case "short" -> (int) number.shortValue();
            case "int" -> number.intValue();
            case "long" -> number.longValue();
            case "char" -> (char) number.intValue();
            case "float" -> Double.valueOf(Float.toString(number.floatValue()));
            case "double" -> number.doubleValue();
            default -> number;
        };
    }

    /** A value once a variable of a type holds it: a {@code long} does not overflow where an {@code int} would. */
    public static @Nullable Object assigned(TypeName type, @Nullable Object value) {
        return JavaType.isPrimitive(type.name()) && numberOf(value) != null ? unary(type.name(), value) : value;
    }

    static @Nullable Object chain(List<Object> operands, List<String> operators) {
        Object result = operands.get(0);
        for (int i = 0; i < operators.size() && result != null; i++) {
            Object next = operands.get(i + 1);
            if (result instanceof String || next instanceof String) {
                return operators.subList(i, operators.size()).stream().allMatch("+"::equals)
                        ? text(result)
                                + operands.stream()
                                        .skip(i + 1L)
                                        .map(Arithmetic::text)
                                        .collect(Collectors.joining())
                        : null;
            }
            Number left = numberOf(result);
            Number right = numberOf(next);
            result = left == null || right == null ? null : binary(left, operators.get(i), right);
        }
        return result;
    }

    static String text(Object value) {
        return value instanceof JsonNull ? "null" : value.toString();
    }

    private static @Nullable Number numberOf(@Nullable Object value) {
        if (value instanceof Character character) {
            return (int) character;
        }
        return value instanceof Number number ? number : null;
    }

    private static @Nullable Number binary(Number left, String operator, Number right) {
        if (left instanceof Double || right instanceof Double) {
            return real(left.doubleValue(), operator, right.doubleValue());
        }
        Long whole = whole(left.longValue(), operator, right.longValue());
        if (whole == null || left instanceof Long || right instanceof Long) {
            return whole;
        }
        return whole.intValue();
    }

    private static @Nullable Double real(double left, String operator, double right) {
        return switch (operator) {
            case "+" -> left + right;
            case "-" -> left - right;
            case "*" -> left * right;
            case "/" -> left / right;
            default -> null;
        };
    }

    private static @Nullable Long whole(long left, String operator, long right) {
        return switch (operator) {
            case "+" -> left + right;
            case "-" -> left - right;
            case "*" -> left * right;
            case "/" -> right == 0 ? null : left / right;
            case "%" -> right == 0 ? null : left % right;
            case "<<" -> left << right;
            case ">>" -> left >> right;
            case "|" -> left | right;
            case "&" -> left & right;
            default -> null;
        };
    }
}
