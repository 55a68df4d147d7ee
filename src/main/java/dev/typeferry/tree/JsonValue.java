package dev.typeferry.tree;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;

/**
 * An immutable node of a JSON or YAML document, with its place. Equality is JSON's: places and the order of keys do not
 * count, and 1.0 equals 1.
 */
@PublicApi
public abstract sealed class JsonValue permits JsonObject, JsonArray, JsonString, JsonNumber, JsonBoolean, JsonNull {
    final Source source;
    final int start;
    final int end;

    JsonValue(Source source, int start, int end) {
        this.source = source;
        this.start = start;
        this.end = end;
    }

    public abstract JsonKind kind();

    public final Span span() {
        return new Span(source, start, end);
    }

    /** A string's own text, without quotes, and any other value as JSON. */
    @Internal
    public final String asText() {
        return this instanceof JsonString string ? string.value() : toString();
    }

    /** The value as compact JSON. */
    @Override
    public final String toString() {
        return JsonPrinter.compact(this);
    }
}
