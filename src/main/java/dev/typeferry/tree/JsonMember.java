package dev.typeferry.tree;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Span;

/** A key and its value in an object. */
@PublicApi
public record JsonMember(String key, int keyStart, int keyEnd, JsonValue value) {
    public static JsonMember of(String key, JsonValue value) {
        return new JsonMember(key, value.start, value.start, value);
    }

    public Span keySpan() {
        return new Span(value.source, keyStart, keyEnd);
    }

    /** From the key to the end of the value. */
    public Span span() {
        return new Span(value.source, keyStart, Math.max(keyEnd, value.end));
    }
}
