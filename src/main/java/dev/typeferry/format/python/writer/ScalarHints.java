package dev.typeferry.format.python.writer;

import static dev.typeferry.format.python.writer.Expression.call;
import static dev.typeferry.format.python.writer.Expression.generic;
import static dev.typeferry.format.python.writer.Expression.name;
import static dev.typeferry.format.python.writer.Expression.text;

import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.nominal.Use;
import dev.typeferry.pass.Scalars;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The hints for scalars and listed values, and the metadata for constraints. */
record ScalarHints(PythonPatterns patterns, boolean formatTypes) {
    static final Expression STR = text("str");
    static final Expression NO_VALUE = name("NoValue");

    private static final Map<String, String> BY_FORMAT =
            Map.of("date-time", "IsoDateTime", "date", "IsoDate", "uuid", "DashedUuid");

    /** Null for any other use. A pattern or a length is about the spelling, so it keeps the text a text. */
    static @Nullable String formatTypeOf(Use use) {
        String format =
                use.is(Use.Kind.STRING) && use.constraints().size() == 1 ? Constraint.format(use.constraints()) : null;
        return format == null ? null : BY_FORMAT.get(format);
    }

    Expression of(Use use) {
        String formatType = formatTypes ? formatTypeOf(use) : null;
        return formatType != null ? name(formatType) : of(((Use.Scalar) use.form()).kind(), use.constraints());
    }

    Expression of(Use.Kind kind, List<Constraint> constraints) {
        List<Expression> limits = metadata(constraints, kind == Use.Kind.INTEGER);
        return switch (kind) {
            case ANY -> Expression.ANY;
            case NULL -> NO_VALUE;
            case BOOLEAN -> name("StrictBool");
            case STRING -> STR.annotated(limits);
            case INTEGER -> number("JsonInt", "StrictInt", limits, "_whole");
            case NUMBER -> number("JsonNumber", "StrictFloat", limits, "_keep_int");
        };
    }

    /** Limits must stand directly on the number, or Pydantic's JSON Schema misspells them. */
    private static Expression number(String alias, String strict, List<Expression> limits, String validator) {
        return limits.isEmpty() ? name(alias) : name(strict).annotated(Lists.concat(limits, List.of(name(validator))));
    }

    /** {@code Literal} alone would take {@code true} for 1, and 1 for {@code true}. */
    Expression listed(List<JsonValue> values) {
        Map<String, List<Expression>> groups = new LinkedHashMap<>();
        for (JsonValue value : values) {
            boolean isOther = value.kind() == JsonKind.ARRAY
                    || value.kind() == JsonKind.OBJECT
                    || ((value instanceof JsonString || value instanceof JsonNumber)
                            && !PythonLiterals.fitsLiteral(value));
            groups.computeIfAbsent(isOther ? "" : value.kind().id(), unused -> new ArrayList<>())
                    .add(PythonLiterals.of(value));
        }
        List<Expression> types = new ArrayList<>();
        groups.forEach((kind, own) -> types.add(
                switch (kind) {
                    case "null" -> Expression.NONE;
                    case "string" -> generic("Literal", own);
                    case "number" -> generic("Literal", own).annotated(List.of(name("_whole")));
                    case "boolean" ->
                        own.size() == 2
                                ? name("StrictBool")
                                : generic("Literal", own).annotated(List.of(call("_among", own)));
                    default -> Expression.ANY.annotated(List.of(call("_among", own)));
                }));
        return Expression.union(types);
    }

    /** One {@code Field} for what it has a keyword for, and then a validator for each other constraint. */
    List<Expression> metadata(List<Constraint> constraints, boolean whole) {
        Map<String, Expression> keywords = new LinkedHashMap<>();
        List<Expression> metadata = new ArrayList<>(0);
        List<Constraint> ordered = new ArrayList<>(Scalars.join(constraints, List.of()));
        ordered.sort(Comparator.comparing(Constraint::keyword));
        for (Constraint constraint : ordered) {
            String keyword = keywordOf(constraint, whole);
            if (keyword != null && keywords.containsKey(keyword)) {
                metadata.add(call("_all_of", of(whole ? Use.Kind.INTEGER : Use.Kind.STRING, List.of(constraint))));
            } else if (keyword != null) {
                argument(constraint, whole).ifPresent(value -> keywords.put(keyword, value.after(keyword + "=")));
            } else if (constraint.keyword() == Keyword.MULTIPLE_OF) {
                metadata.add(call(
                        "_multiple_of",
                        text(PythonLiterals.string(constraint.value().toString()))));
            } else if (constraint.keyword() == Keyword.UNIQUE_ITEMS) {
                metadata.add(name("_unique"));
            }
        }
        if (!keywords.isEmpty()) {
            metadata.add(0, call("Field", List.copyOf(keywords.values())));
        }
        return metadata;
    }

    /** Pydantic's {@code multiple_of} is exact only among whole numbers. */
    private static @Nullable String keywordOf(Constraint constraint, boolean whole) {
        return switch (constraint.keyword()) {
            case MIN_LENGTH, MIN_ITEMS, MIN_PROPERTIES -> "min_length";
            case MAX_LENGTH, MAX_ITEMS, MAX_PROPERTIES -> "max_length";
            case MINIMUM -> "ge";
            case MAXIMUM -> "le";
            case EXCLUSIVE_MINIMUM -> "gt";
            case EXCLUSIVE_MAXIMUM -> "lt";
            case PATTERN -> "pattern";
            case MULTIPLE_OF -> whole && PythonLiterals.fitsLiteral(constraint.value()) ? "multiple_of" : null;
            case FORMAT, UNIQUE_ITEMS -> null;
        };
    }

    private Optional<Expression> argument(Constraint constraint, boolean whole) {
        Keyword keyword = constraint.keyword();
        if (!(constraint.value() instanceof JsonNumber number)) {
            return patterns.of(constraint.value().asText());
        } else if (keyword.kind() != JsonKind.NUMBER) {
            return Optional.of(text(Integer.toString(number.clampedInt())));
        }
        boolean roundsUp = keyword == Keyword.MINIMUM || keyword == Keyword.EXCLUSIVE_MAXIMUM;
        return Optional.of(
                whole
                        ? PythonLiterals.whole(number, roundsUp ? RoundingMode.CEILING : RoundingMode.FLOOR)
                        : PythonLiterals.of(number));
    }
}
