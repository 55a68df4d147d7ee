package dev.typeferry.format.suretype.writer;

import dev.typeferry.model.Constraint;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The chained calls that stand for constraints, and the constraints that suretype's builders cannot take. */
final class Chains {
    private Chains() {}

    /** Whether the builders would neither throw on these constraints nor drop one. */
    static boolean supports(List<Constraint> constraints) {
        Map<Constraint.Keyword, JsonValue> values = new EnumMap<>(Constraint.Keyword.class);
        for (Constraint constraint : constraints) {
            if (method(constraint.keyword()) == null
                    || values.put(roleOf(constraint.keyword()), constraint.value()) != null) {
                return false;
            }
        }
        // The format uuid runs, but the typings lack it.
        return !JsonString.of("uuid").equals(values.get(Constraint.Keyword.FORMAT))
                && !JsonNumber.of(0).equals(values.get(Constraint.Keyword.MAX_ITEMS))
                && inOrder(values.get(Constraint.Keyword.MIN_LENGTH), values.get(Constraint.Keyword.MAX_LENGTH))
                && inOrder(values.get(Constraint.Keyword.MINIMUM), values.get(Constraint.Keyword.MAXIMUM))
                && inOrder(values.get(Constraint.Keyword.MIN_ITEMS), values.get(Constraint.Keyword.MAX_ITEMS));
    }

    static String of(List<Constraint> constraints) {
        return constraints.stream()
                .map(constraint -> "." + method(constraint.keyword()) + "("
                        + (constraint.value() instanceof JsonBoolean ? "" : constraint.value()) + ")")
                .collect(Collectors.joining());
    }

    /** An exclusive bound and an inclusive one cannot stand in one chain. */
    private static Constraint.Keyword roleOf(Constraint.Keyword keyword) {
        return switch (keyword) {
            case EXCLUSIVE_MINIMUM -> Constraint.Keyword.MINIMUM;
            case EXCLUSIVE_MAXIMUM -> Constraint.Keyword.MAXIMUM;
            default -> keyword;
        };
    }

    private static boolean inOrder(@Nullable JsonValue least, @Nullable JsonValue most) {
        return !(least instanceof JsonNumber low && most instanceof JsonNumber high) || low.compareTo(high) <= 0;
    }

    private static @Nullable String method(Constraint.Keyword keyword) {
        return switch (keyword) {
            case FORMAT, MIN_LENGTH, MAX_LENGTH, MULTIPLE_OF, MIN_ITEMS, MAX_ITEMS -> keyword.id();
            case PATTERN -> "matches";
            case MINIMUM -> "gte";
            case EXCLUSIVE_MINIMUM -> "gt";
            case MAXIMUM -> "lte";
            case EXCLUSIVE_MAXIMUM -> "lt";
            case UNIQUE_ITEMS -> "unique";
            case MIN_PROPERTIES, MAX_PROPERTIES -> null;
        };
    }
}
