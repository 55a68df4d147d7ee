package dev.typeferry.format.graphql.writer.shape;

import dev.typeferry.format.graphql.writer.rules.Coercion;
import dev.typeferry.format.graphql.writer.rules.LegalNames;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.StringType;
import dev.typeferry.text.Code;
import dev.typeferry.text.Refusal;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the scalar for a string, a number or a boolean, by its format and the option {@code gqlScalars}. */
public final class ScalarNames {
    public static final String JSON_DESCRIPTION = "Any JSON value.";

    private static final String INT64 = "int64";
    private static final Map<String, String> DEFAULTS =
            Map.of("date", "Date", "date-time", "DateTime", INT64, "BigInt", "json", "JSON");
    private static final Set<String> WIDE_FORMATS = Set.of(INT64, "uint64", "uint32", "bigint");
    private static final Set<Constraint.Keyword> LOWER_BOUNDS =
            Set.of(Constraint.Keyword.MINIMUM, Constraint.Keyword.EXCLUSIVE_MINIMUM);
    private static final Set<Constraint.Keyword> UPPER_BOUNDS =
            Set.of(Constraint.Keyword.MAXIMUM, Constraint.Keyword.EXCLUSIVE_MAXIMUM);

    private final Map<String, String> byFormat = new HashMap<>(DEFAULTS);

    public ScalarNames(Map<String, String> given) {
        given.forEach((format, name) -> {
            if (!LegalNames.isLegal(name)) {
                throw Refusal.badRequest(
                        Code.INVALID_OPTION,
                        "The option gqlScalars maps " + format + " to '" + name + "', which is not a GraphQL name.",
                        "Use letters, digits and underscores, and start with a letter.");
            }
            byFormat.put(format, name);
        });
    }

    /** The scalar of any JSON value. */
    public String json() {
        return Objects.requireNonNull(byFormat.get("json"));
    }

    public boolean includes(String name) {
        return byFormat.containsValue(name);
    }

    SdlShape.Scalar bool() {
        return scalar(null, "boolean", "Boolean");
    }

    public SdlShape.Scalar of(StringType type) {
        return scalar(Constraint.format(type.constraints()), "string", "String");
    }

    public SdlShape.Scalar of(NumberType type) {
        String format = Constraint.format(type.constraints());
        if (!type.integer()) {
            return scalar(INT64.equals(format) ? null : format, "number", "Float");
        }
        boolean wide = (format != null && WIDE_FORMATS.contains(format))
                || type.constraints().stream()
                        .anyMatch(limit ->
                                (LOWER_BOUNDS.contains(limit.keyword()) || UPPER_BOUNDS.contains(limit.keyword()))
                                        && limit.value() instanceof JsonNumber bound
                                        && !Coercion.fitsInt(bound));
        return wide ? scalar(format, INT64, "Float") : scalar(format, "integer", "Int");
    }

    /** Whether a type is written as Int although nothing keeps its values within 32 bits. */
    boolean mayOverflow(NumberType type) {
        return of(type).equals(SdlShape.Scalar.builtIn("Int"))
                && !"int32".equals(Constraint.format(type.constraints()))
                && !(hasAny(type, LOWER_BOUNDS) && hasAny(type, UPPER_BOUNDS));
    }

    private static boolean hasAny(NumberType type, Set<Constraint.Keyword> keywords) {
        return type.constraints().stream().anyMatch(limit -> keywords.contains(limit.keyword()));
    }

    /** The scalar that holds all of some values, if they are all booleans or all numbers. */
    SdlShape.@Nullable Scalar holding(List<JsonValue> values) {
        if (values.stream().allMatch(JsonBoolean.class::isInstance)) {
            return bool();
        }
        if (!values.stream().allMatch(JsonNumber.class::isInstance)) {
            return null;
        }
        boolean ints = values.stream()
                .map(JsonNumber.class::cast)
                .allMatch(number -> Coercion.fitsInt(number) && number.isInteger());
        return ints ? scalar(null, "integer", "Int") : scalar(null, "number", "Float");
    }

    private SdlShape.Scalar scalar(@Nullable String format, String kind, String builtIn) {
        String name = format == null ? null : byFormat.get(format);
        return new SdlShape.Scalar(name != null ? name : byFormat.getOrDefault(kind, builtIn), builtIn, List.of());
    }
}
