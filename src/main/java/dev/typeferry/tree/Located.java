package dev.typeferry.tree;

import dev.typeferry.text.Source;
import dev.typeferry.text.Span;

/** Gives a place to values that stand for source text in another language, so that diagnostics can point there. */
public final class Located {
    private Located() {}

    /** An equal value at a span. What is inside it keeps its own places. */
    public static JsonValue at(Span span, JsonValue value) {
        Source source = span.source();
        return switch (value.kind()) {
            case OBJECT ->
                new JsonObject(
                        ((JsonObject) value).members().toArray(JsonMember[]::new), source, span.start(), span.end());
            case ARRAY -> new JsonArray(((JsonArray) value).items(), source, span.start(), span.end());
            case STRING -> new JsonString(((JsonString) value).value(), source, span.start(), span.end());
            case NUMBER -> new JsonNumber(((JsonNumber) value).text(), source, span.start(), span.end());
            case BOOLEAN -> new JsonBoolean(((JsonBoolean) value).value(), source, span.start(), span.end());
            case NULL -> new JsonNull(source, span.start(), span.end());
        };
    }
}
