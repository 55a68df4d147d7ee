package dev.typeferry.format.typescript.jsdoc;

import dev.typeferry.tree.JsonKind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The tags that change a type or its place in the output, as ts-json-schema-generator and typescript-json-schema know them.
 *
 * @param hidden {@code @ignore} or {@code @hidden}
 * @param open the value of {@code @additionalProperties}
 * @param kind the type that {@code @TJS-type} or {@code @asType} names
 * @param parameters the texts of {@code @param}, by name
 */
public record TypeTags(
        boolean nullable,
        boolean hidden,
        @Nullable Boolean open,
        @Nullable JsonKind kind,
        @Nullable String discriminator,
        Map<String, String> parameters) {
    public static final TypeTags NONE = new TypeTags(false, false, null, null, null, Map.of());

    static final Set<String> NAMES = Set.of(
            "nullable",
            "ignore",
            "hidden",
            "additionalProperties",
            "discriminator",
            "TJS-nullable",
            "TJS-ignore",
            "TJS-additionalProperties");

    /** Collects the tags of one comment. */
    static final class Builder {
        private static final Pattern PARAMETER =
                Pattern.compile("(?s)(?:\\{[^}]*+}\\s*+)?\\[?([\\w$]++)\\S*+\\s++(?:-\\s++)?(.+)");

        private final Map<String, String> parameters = new HashMap<>(0);
        private boolean nullable;
        private boolean hidden;
        private @Nullable Boolean open;
        private @Nullable JsonKind kind;
        private @Nullable String discriminator;

        /** Takes a tag and returns true, if it is one of these with a value that it takes. */
        boolean take(String name, String text) {
            String word = text.split("\\s", 2)[0];
            switch (name.startsWith("TJS-") && !name.equals("TJS-type") ? name.substring("TJS-".length()) : name) {
                case "nullable" -> nullable = !word.equals("false");
                case "ignore", "hidden" -> hidden = !word.equals("false");
                case "additionalProperties" -> {
                    open = switch (word) {
                        case "", "true" -> Boolean.TRUE;
                        case "false" -> Boolean.FALSE;
                        default -> null;
                    };
                    return open != null;
                }
                case "discriminator" -> {
                    discriminator = word.isEmpty() ? null : word;
                    return discriminator != null;
                }
                case "TJS-type", "asType" -> {
                    kind = Arrays.stream(JsonKind.values())
                            .filter(each -> each.name().equalsIgnoreCase(word))
                            .findFirst()
                            .orElse(null);
                    return kind != null;
                }
                case "param" -> {
                    Matcher parameter = PARAMETER.matcher(text);
                    if (parameter.matches()) {
                        parameters.put(parameter.group(1), parameter.group(2));
                    }
                }
                default -> {
                    return false;
                }
            }
            return true;
        }

        TypeTags build() {
            return new TypeTags(nullable, hidden, open, kind, discriminator, parameters);
        }
    }
}
