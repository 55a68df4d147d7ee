package dev.typeferry.tree;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Source;
import org.jspecify.annotations.Nullable;

/** A JSON string. */
@PublicApi
public final class JsonString extends JsonValue {
    private final String value;

    JsonString(String value, Source source, int start, int end) {
        super(source, start, end);
        this.value = value;
    }

    public static JsonString of(String value) {
        return new JsonString(value, Source.NONE, 0, 0);
    }

    public String value() {
        return value;
    }

    @Override
    public JsonKind kind() {
        return JsonKind.STRING;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonString that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }
}
