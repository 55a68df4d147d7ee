package dev.typeferry.format.coretypes;

import dev.typeferry.model.Constraint;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object of a core-types document, which refuses at the right place when a key is missing or of the wrong kind. */
final class Fields {
    private final JsonObject object;
    private final boolean hasExtraKeys;
    private final Job job;
    /** Inner nodes may have a name, and any node a place in its original source; the graph has a use for neither. */
    private final Set<String> read = new HashSet<>(List.of("name", "loc"));

    /** The fields of a value. Typeferry's extra keys count only in a document that says that it has them. */
    Fields(JsonValue value, boolean hasExtraKeys, Job job) {
        if (!(value instanceof JsonObject fields)) {
            throw job.refusal(
                    Code.INVALID_DOCUMENT,
                    value.span(),
                    "core-types has an object here, not " + value.kind().phrase() + ".");
        }
        this.object = fields;
        this.hasExtraKeys = hasExtraKeys;
        this.job = job;
    }

    Fields child(JsonValue value) {
        return new Fields(value, hasExtraKeys, job);
    }

    Span span() {
        return object.span();
    }

    @Nullable
    JsonValue optional(String key) {
        read.add(key);
        return object.get(key);
    }

    JsonValue get(String key) {
        JsonValue value = optional(key);
        if (value == null) {
            throw invalid(span(), "The key '" + key + "' is missing here.");
        }
        return value;
    }

    String string(String key) {
        return as(JsonString.class, get(key), key, "a string").value();
    }

    @Nullable
    String optionalString(String key) {
        JsonValue value = optional(key);
        return value == null || value instanceof JsonNull ? null : string(key);
    }

    boolean flag(String key) {
        return as(JsonBoolean.class, get(key), key, "true or false").value();
    }

    JsonNumber count(String key) {
        JsonValue value = get(key);
        if (!Constraint.Keyword.MIN_ITEMS.takes(value)) {
            throw invalid(value.span(), "'" + key + "' must be a whole number from zero up.");
        }
        return (JsonNumber) value;
    }

    List<JsonValue> items(String key) {
        return as(JsonArray.class, get(key), key, "a list").items();
    }

    List<String> strings(String key) {
        return items(key).stream()
                .map(item ->
                        as(JsonString.class, item, key, "a list of strings").value())
                .toList();
    }

    List<JsonMember> members(String key) {
        return as(JsonObject.class, get(key), key, "an object").members();
    }

    List<JsonValue> oneOrMany(String key) {
        JsonValue value = optional(key);
        if (value == null) {
            return List.of();
        }
        return value instanceof JsonArray list ? list.items() : List.of(value);
    }

    boolean hasExtra(String key) {
        return hasExtraKeys && object.has(key);
    }

    @Nullable
    JsonValue extra(String key) {
        return hasExtra(key) ? get(key) : null;
    }

    @Nullable
    String extraString(String key) {
        return hasExtra(key) ? string(key) : null;
    }

    boolean extraFlag(String key) {
        return hasExtra(key) && flag(key);
    }

    List<String> extraStrings(String key) {
        return hasExtra(key) ? strings(key) : List.of();
    }

    List<Fields> extraObjects(String key) {
        return hasExtra(key) ? items(key).stream().map(this::child).toList() : List.of();
    }

    /** The members that nothing has asked for. */
    JsonObject unread() {
        return object.without(read);
    }

    Refusal invalid(Span span, String message) {
        return job.refusal(Code.INVALID_DOCUMENT, span, message);
    }

    private <T extends JsonValue> T as(Class<T> kind, JsonValue value, String key, String expectation) {
        if (!kind.isInstance(value)) {
            throw invalid(
                    value.span(),
                    "'" + key + "' must be " + expectation + ", not "
                            + value.kind().phrase() + ".");
        }
        return kind.cast(value);
    }
}
