package dev.typeferry.format.java.writer.code;

import dev.typeferry.format.java.writer.code.TypeUse.Check;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.nominal.Use;
import dev.typeferry.nominal.Use.Kind;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the library's type for a scalar. */
record ScalarLowering(ConstraintAnnotations checks) {
    private static final Map<String, String> BY_FORMAT =
            Map.of("date-time", "OffsetDateTime", "date", "LocalDate", "uuid", "UUID");

    TypeUse of(Use use) {
        Use.Scalar scalar = (Use.Scalar) use.form();
        return switch (scalar.kind()) {
            case STRING -> string(use);
            case INTEGER -> TypeUse.of(whole(use), checks.of(use));
            case NUMBER -> TypeUse.of(fraction(use), checks.of(use));
            case BOOLEAN -> {
                String check = JsonBoolean.TRUE.equals(scalar.constant()) ? "AssertTrue" : "AssertFalse";
                yield TypeUse.of("Boolean", scalar.constant() == null ? List.of() : List.of(new Check(check, "")));
            }
            case NULL -> TypeUse.of("Object", List.of(new Check("Null", "")));
            case ANY -> TypeUse.of("Object", List.of());
        };
    }

    /** In a union of kinds, Jackson hands a creator nothing but a String, a boolean, a long or a double. */
    TypeUse inUnion(Use use) {
        if (use.is(Kind.INTEGER) || use.is(Kind.NUMBER)) {
            checks.assume(
                    use.meta().span(),
                    "Beside other kinds of value, a number is read as a long or a double, and an integer only as a long.");
            return TypeUse.of(use.is(Kind.INTEGER) ? "Long" : "BigDecimal", checks.of(use));
        }
        return use.is(Kind.STRING) ? plainString(use) : of(use);
    }

    /** A pattern may demand a spelling that a date would not be written back in, so it keeps the text a text. */
    private TypeUse string(Use text) {
        String format = Constraint.format(text.constraints());
        String name = format == null ? null : BY_FORMAT.get(format);
        if (name == null || Constraint.find(text.constraints(), Keyword.PATTERN) != null) {
            return plainString(text);
        }
        checks.assume(text.meta().span(), "The format " + format + " is " + name + ", which refuses any other text.");
        checks.reportAll(text.constraints(), text.place());
        return TypeUse.of(name, List.of());
    }

    private TypeUse plainString(Use text) {
        TypeUse string = TypeUse.of("String", checks.of(text));
        return "password".equals(Constraint.format(text.constraints())) ? string.asSecret() : string;
    }

    private String whole(Use number) {
        String format = Objects.toString(Constraint.format(number.constraints()), "");
        JsonNumber least = bound(number, Keyword.MINIMUM, Keyword.EXCLUSIVE_MINIMUM);
        JsonNumber most = bound(number, Keyword.MAXIMUM, Keyword.EXCLUSIVE_MAXIMUM);
        boolean bounded = least != null && most != null;
        List<JsonNumber> bounds =
                Stream.concat(Stream.ofNullable(least), Stream.ofNullable(most)).toList();
        boolean small = Lists.all(bounds, WholeNumbers::isInt);
        if (format.equals("uint64")
                || format.equals("bigint")
                || (!format.equals("int64") && Lists.any(bounds, ScalarLowering::isBeyondLong))) {
            return "BigInteger";
        } else if (small && (format.equals("int32") || (bounded && !format.equals("int64")))) {
            if (!bounded) {
                checks.assume(number.meta().span(), "The format int32 is Integer, which refuses more than 32 bits.");
            }
            return "Integer";
        } else if (!bounded || !Lists.all(bounds, WholeNumbers::isLong)) {
            checks.assume(number.meta().span(), "An integer is a Long, which refuses more than 64 bits.");
        }
        return "Long";
    }

    private String fraction(Use number) {
        String format = Constraint.format(number.constraints());
        if (!"double".equals(format) && !"float".equals(format)) {
            return "BigDecimal";
        }
        checks.assume(number.meta().span(), "The formats double and float are Double, which rounds to 17 digits.");
        return "Double";
    }

    private static boolean isBeyondLong(JsonNumber bound) {
        return Math.abs(bound.value().doubleValue()) > 0x1p63;
    }

    private static @Nullable JsonNumber bound(Use number, Keyword inclusive, Keyword exclusive) {
        JsonValue found = Constraint.find(number.constraints(), inclusive);
        return (JsonNumber) (found != null ? found : Constraint.find(number.constraints(), exclusive));
    }
}
