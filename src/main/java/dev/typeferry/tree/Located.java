package dev.typeferry.tree;

import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.function.Supplier;

/** Makes values that have a place in a source, so that diagnostics can point there. For parsers and readers. */
public final class Located {
    private Located() {}

    public static JsonObject object(JsonMember[] members, Source source, int start, int end) {
        return new JsonObject(members, source, start, end);
    }

    /** An object whose members are parsed when they are first asked for. */
    public static JsonObject deferredObject(Supplier<JsonMember[]> members, Source source, int start, int end) {
        return JsonObject.deferred(members, source, start, end);
    }

    public static JsonArray array(List<JsonValue> items, Source source, int start, int end) {
        return new JsonArray(items, source, start, end);
    }

    public static JsonString string(String value, Source source, int start, int end) {
        return new JsonString(value, source, start, end);
    }

    public static JsonNumber number(String text, Source source, int start, int end) {
        return new JsonNumber(text, source, start, end);
    }

    public static JsonBoolean bool(boolean value, Source source, int start, int end) {
        return new JsonBoolean(value, source, start, end);
    }

    public static JsonNull nullValue(Source source, int start, int end) {
        return new JsonNull(source, start, end);
    }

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
