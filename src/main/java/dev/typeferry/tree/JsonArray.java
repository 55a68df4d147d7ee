package dev.typeferry.tree;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON array. */
@PublicApi
public final class JsonArray extends JsonValue {
    private final List<JsonValue> items;

    JsonArray(List<JsonValue> items, Source source, int start, int end) {
        super(source, start, end);
        this.items = items;
    }

    public static JsonArray of(List<? extends JsonValue> items) {
        return new JsonArray(List.copyOf(items), Source.NONE, 0, 0);
    }

    public static JsonArray ofStrings(Collection<String> strings) {
        List<JsonValue> items = new ArrayList<>(strings.size());
        for (String string : strings) {
            items.add(JsonString.of(string));
        }
        return of(items);
    }

    public List<JsonValue> items() {
        return items;
    }

    @Override
    public JsonKind kind() {
        return JsonKind.ARRAY;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonArray that && items.equals(that.items);
    }

    @Override
    public int hashCode() {
        return items.hashCode();
    }
}
