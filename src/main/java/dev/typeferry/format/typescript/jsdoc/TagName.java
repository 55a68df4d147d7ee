package dev.typeferry.format.typescript.jsdoc;

import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The name of a tag, such as {@code items.minLength} or {@code TJS-format}.
 *
 * @param path the containers that its prefixes lead into
 * @param word what is left of it without them, and without {@code TJS-}
 */
record TagName(List<JsonKind> path, String word) {
    private static final Map<String, JsonKind> PREFIXES =
            Map.of("items", JsonKind.ARRAY, "additionalProperties", JsonKind.OBJECT);
    private static final String TJS_PREFIX = "TJS-";

    static TagName of(String text) {
        List<JsonKind> path = new ArrayList<>(0);
        int start = text.startsWith(TJS_PREFIX) ? TJS_PREFIX.length() : 0;
        for (int dot = text.indexOf('.'); dot >= 0; start = dot + 1, dot = text.indexOf('.', start)) {
            JsonKind container = PREFIXES.get(text.substring(start, dot));
            if (container == null) {
                break;
            }
            path.add(container);
        }
        String word = text.substring(text.startsWith(TJS_PREFIX, start) ? start + TJS_PREFIX.length() : start);
        // A bare @type is JSDoc's own tag.
        return new TagName(path, word.equals("type") && start > 0 ? TypeTags.AS_TYPE : word);
    }

    @Override
    public String toString() {
        return path.stream()
                .map(container -> container == JsonKind.ARRAY ? "items." : "additionalProperties.")
                .collect(Collectors.joining("", "@", word));
    }
}
