package dev.typeferry.tree;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Source;
import org.jspecify.annotations.Nullable;

/** JSON's null. */
@PublicApi
public final class JsonNull extends JsonValue {
    public static final JsonNull NULL = new JsonNull(Source.NONE, 0, 0);

    JsonNull(Source source, int start, int end) {
        super(source, start, end);
    }

    @Override
    public JsonKind kind() {
        return JsonKind.NULL;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonNull;
    }

    @Override
    public int hashCode() {
        return 0;
    }
}
