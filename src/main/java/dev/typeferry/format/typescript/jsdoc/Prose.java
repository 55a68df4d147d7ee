package dev.typeferry.format.typescript.jsdoc;

import dev.typeferry.model.Annotations;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells an example or a default that is a string without quotes from one that is prose, which only its type can. */
public final class Prose {
    private Prose() {}

    /** Moves the texts that are no values of a type into the description. */
    public static Annotations settle(Annotations annotations, Predicate<JsonValue> isValue) {
        if (annotations.examples().isEmpty() && annotations.defaultValue() == null) {
            return annotations;
        }
        Predicate<@Nullable JsonValue> isProse = value -> value != null && isUnquoted(value) && !isValue.test(value);
        List<String> paragraphs = new ArrayList<>();
        if (annotations.description() != null) {
            paragraphs.add(annotations.description());
        }
        Annotations.Builder settled = annotations.toBuilder();
        if (annotations.defaultValue() instanceof JsonString text && isProse.test(text)) {
            settled.defaultValue(null);
            paragraphs.add("@default " + text.value());
        }
        Lists.filter(annotations.examples(), isProse)
                .forEach(example -> paragraphs.add("@example " + ((JsonString) example).value()));
        return settled.examples(Lists.filter(annotations.examples(), isProse.negate()))
                .description(paragraphs.isEmpty() ? null : String.join("\n\n", paragraphs))
                .build();
    }

    /** A string that was parsed has a place, and one that was taken as it stands has none. */
    private static boolean isUnquoted(JsonValue value) {
        return value instanceof JsonString && !value.span().isKnown();
    }
}
