package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.List;
import java.util.Set;

/** An object that is being changed. It keeps its place in the source, and so do its members, for diagnostics. */
public final class EditedObject {
    private JsonObject object;

    public EditedObject(JsonObject object) {
        this.object = object;
    }

    public JsonObject get() {
        return object;
    }

    /** Sets a member. A new one stands where the whole object does. */
    public EditedObject put(String key, JsonValue value) {
        JsonMember old = object.member(key);
        return old == null
                ? put(key, value, object.span(), object.span())
                : put(key, value, old.keySpan(), old.value().span());
    }

    /** Sets a member that says what another does, and so stands in its place. */
    public EditedObject put(String key, JsonValue value, JsonMember cause) {
        return put(key, value, cause.keySpan(), cause.value().span());
    }

    /** Adds items to the list under a key. */
    public EditedObject append(String key, List<JsonValue> items) {
        return put(key, JsonArray.of(Lists.concat(object.items(key), items)));
    }

    public EditedObject remove(String key) {
        object = object.without(Set.of(key));
        return this;
    }

    private EditedObject put(String key, JsonValue value, Span keySpan, Span valueSpan) {
        JsonMember member = new JsonMember(key, keySpan.start(), keySpan.end(), Located.at(valueSpan, value));
        object = (JsonObject)
                Located.at(object.span(), object.toBuilder().put(member).build());
        return this;
    }
}
