package dev.typeferry.tree;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Source;
import org.jspecify.annotations.Nullable;

/** JSON's true or false. */
@PublicApi
public final class JsonBoolean extends JsonValue {
    public static final JsonBoolean TRUE = new JsonBoolean(true, Source.NONE, 0, 0);
    public static final JsonBoolean FALSE = new JsonBoolean(false, Source.NONE, 0, 0);

    private final boolean value;

    JsonBoolean(boolean value, Source source, int start, int end) {
        super(source, start, end);
        this.value = value;
    }

    public static JsonBoolean of(boolean value) {
        return value ? TRUE : FALSE;
    }

    public boolean value() {
        return value;
    }

    @Override
    public JsonKind kind() {
        return JsonKind.BOOLEAN;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonBoolean that && value == that.value;
    }

    @Override
    public int hashCode() {
        return Boolean.hashCode(value);
    }
}
