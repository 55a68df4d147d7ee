package dev.typeferry.format.java.writer;

import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.format.java.writer.code.TypeUse.Check;
import dev.typeferry.format.java.writer.shape.WholeNumbers;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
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
final class ScalarLowering {
    private static final Map<String, String> BY_FORMAT =
            Map.of("date-time", "OffsetDateTime", "date", "LocalDate", "uuid", "UUID");

    private final ConstraintAnnotations checks;

    ScalarLowering(ConstraintAnnotations checks) {
        this.checks = checks;
    }

    TypeUse of(Type type, Place place) {
        if (type instanceof StringType text) {
            return string(text, place);
        } else if (type instanceof NumberType number) {
            return TypeUse.of(number.integer() ? whole(number) : fraction(number), checks.of(type, place));
        } else if (type instanceof EnumType constant) {
            boolean value = constant.values().get(0).equals(JsonBoolean.TRUE);
            return TypeUse.of("Boolean", List.of(new Check(value ? "AssertTrue" : "AssertFalse", "")));
        } else if (type instanceof NullType) {
            return TypeUse.of("Object", List.of(new Check("Null", "")));
        }
        return TypeUse.of(type instanceof BooleanType ? "Boolean" : "Object", List.of());
    }

    /** In a union of kinds, Jackson hands a creator nothing but a String, a boolean, a long or a double. */
    TypeUse inUnion(Type type, Place place) {
        if (type instanceof NumberType number) {
            checks.assume(
                    type.span(),
                    "Beside other kinds of value, a number is read as a long or a double, and an integer only as a long.");
            return TypeUse.of(number.integer() ? "Long" : "BigDecimal", checks.of(type, place));
        }
        return type instanceof StringType ? TypeUse.of("String", checks.of(type, place)) : of(type, place);
    }

    /** A pattern may demand a spelling that a date would not be written back in, so it keeps the text a text. */
    private TypeUse string(StringType text, Place place) {
        String format = Constraint.format(text.constraints());
        String name = format == null ? null : BY_FORMAT.get(format);
        if (name == null || Constraint.find(text.constraints(), Keyword.PATTERN) != null) {
            return TypeUse.of("String", checks.of(text, place));
        }
        checks.assume(text.span(), "The format " + format + " is " + name + ", which refuses any other text.");
        checks.reportAll(text, place);
        return TypeUse.of(name, List.of());
    }

    private String whole(NumberType number) {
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
                checks.assume(number.span(), "The format int32 is Integer, which refuses more than 32 bits.");
            }
            return "Integer";
        } else if (!bounded || !Lists.all(bounds, WholeNumbers::isLong)) {
            checks.assume(number.span(), "An integer is a Long, which refuses more than 64 bits.");
        }
        return "Long";
    }

    private String fraction(NumberType number) {
        String format = Constraint.format(number.constraints());
        if (!"double".equals(format) && !"float".equals(format)) {
            return "BigDecimal";
        }
        checks.assume(number.span(), "The formats double and float are Double, which rounds to 17 digits.");
        return "Double";
    }

    private static boolean isBeyondLong(JsonNumber bound) {
        return Math.abs(bound.value().doubleValue()) > 0x1p63;
    }

    private static @Nullable JsonNumber bound(NumberType number, Keyword inclusive, Keyword exclusive) {
        JsonValue found = Constraint.find(number.constraints(), inclusive);
        return (JsonNumber) (found != null ? found : Constraint.find(number.constraints(), exclusive));
    }
}
