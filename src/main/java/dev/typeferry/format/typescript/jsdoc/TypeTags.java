package dev.typeferry.format.typescript.jsdoc;

import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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
 * @param replacements the types that {@code @TJS-type}, {@code @asType} or {@code @items.type} name
 * @param parameters the texts of {@code @param}, by name
 */
public record TypeTags(
        boolean nullable,
        boolean hidden,
        @Nullable Boolean open,
        List<Replacement> replacements,
        @Nullable String discriminator,
        Map<String, String> parameters) {
    public static final TypeTags NONE = new TypeTags(false, false, null, List.of(), null, Map.of());

    static final String AS_TYPE = "asType";
    static final Set<String> NAMES = Set.of("nullable", "ignore", "hidden", "additionalProperties", "discriminator");

    /** The kinds that values are to have, inside the containers of a path. */
    public record Replacement(List<JsonKind> path, List<JsonKind> kinds) {}

    /** Collects the tags of one comment. */
    static final class Builder {
        private static final Pattern PARAMETER =
                Pattern.compile("(?s)(?:\\{[^}]*+}\\s*+)?\\[?([\\w$]++)\\S*+\\s++(?:-\\s++)?(.+)");

        private final Map<String, String> parameters = new HashMap<>(0);
        private boolean nullable;
        private boolean hidden;
        private @Nullable Boolean open;
        private final List<Replacement> replacements = new ArrayList<>(0);
        private @Nullable String discriminator;

        /** Takes a tag and returns true, if it is one of these with a value that it takes. */
        boolean take(String name, String text) {
            String word = text.split("\\s", 2)[0];
            switch (name) {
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

        void replace(List<JsonKind> path, List<JsonKind> kinds) {
            replacements.add(new Replacement(path, kinds));
        }

        TypeTags build() {
            return new TypeTags(nullable, hidden, open, replacements, discriminator, parameters);
        }
    }
}
