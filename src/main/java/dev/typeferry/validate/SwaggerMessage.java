package dev.typeferry.validate;

import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the place of one of swagger-parser's messages, such as {@code attribute paths.'/pets'(get).responses is
 * missing}. Its paths are prose, with keys unescaped and levels left out, so each is followed as far as it fits the tree.
 */
final class SwaggerMessage {
    static final String GAVE_UP = "Unexpected error deserialising spec";

    private static final String PREFIX = "attribute ";
    private static final String PUNCTUATION = ".'()[]";

    /** The levels that a path may leave out. */
    private static final List<String> UNSPOKEN = List.of("properties", "schema", "items", "content");

    private final String message;
    private int at;
    private JsonValue value;
    private Span place;

    private SwaggerMessage(String message, JsonObject root) {
        this.message = message;
        this.value = root;
        this.place =
                root.members().isEmpty() ? root.span() : root.members().get(0).keySpan();
    }

    static Diagnostic locate(String message, JsonObject root) {
        if (message.equals(GAVE_UP)) {
            String words = "The document does not have the structure of an OpenAPI document.";
            return OpenApiCheck.error(Code.INVALID_DOCUMENT.id(), words, root.span(), root);
        }
        boolean aboutAttribute = message.startsWith(PREFIX);
        SwaggerMessage walk = new SwaggerMessage(message.substring(aboutAttribute ? PREFIX.length() : 0), root);
        boolean moved = false;
        while (walk.descend()) {
            moved = true;
        }
        String words = Words.capitalize(message.replaceFirst("^\\.", "")) + ".";
        return new Diagnostic(
                Severity.ERROR,
                keyword(message),
                words,
                null,
                walk.place,
                moved ? JsonPointers.of(root, walk.place) : "");
    }

    private static String keyword(String message) {
        if (message.endsWith(" is missing")) {
            return "required";
        } else if (message.endsWith(" is unexpected")) {
            return "additionalProperties";
        }
        return message.contains(" is not of type ") ? "type" : Code.INVALID_DOCUMENT.id();
    }

    private boolean descend() {
        while (at < message.length() && PUNCTUATION.indexOf(message.charAt(at)) >= 0) {
            at++;
        }
        if (value instanceof JsonArray array) {
            return array.items().stream()
                    .anyMatch(item -> item instanceof JsonObject named
                            && named.get("name") instanceof JsonString name
                            && comesNext(name.value())
                            && enter(name.value(), named, name.span()));
        }
        return value instanceof JsonObject object
                && (enterMember(object) || UNSPOKEN.stream().anyMatch(key -> enterMember(object.object(key))));
    }

    private boolean enterMember(JsonObject object) {
        return object.members().stream()
                .filter(member -> comesNext(member.key()))
                .max(Comparator.comparingInt(member -> member.key().length()))
                .map(member -> enter(member.key(), member.value(), member.keySpan()))
                .orElse(false);
    }

    private boolean comesNext(String key) {
        int end = at + key.length();
        return !key.isEmpty()
                && message.startsWith(key, at)
                && (end == message.length() || (PUNCTUATION + " ").indexOf(message.charAt(end)) >= 0);
    }

    private boolean enter(String key, JsonValue child, Span span) {
        at += key.length();
        value = child;
        place = span;
        return true;
    }
}
