package dev.typeferry.format.openapi.description;

import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Changes the trees of a description so that what stays keeps its place in the source, for diagnostics. */
final class Trees {
    private Trees() {}

    /** An object that stands at a span. */
    static JsonObject at(Span span, JsonObject.Builder members) {
        return (JsonObject) Located.at(span, members.build());
    }

    static JsonArray at(Span span, List<JsonValue> items) {
        return Located.array(items, span.source(), span.start(), span.end());
    }

    /** A member's key must stand in the source of its value, so one whose value came from elsewhere moves there. */
    static JsonMember member(String key, Span keySpan, JsonValue value) {
        Span span = value.span();
        return keySpan.source().equals(span.source()) && keySpan.start() <= span.start()
                ? new JsonMember(key, keySpan.start(), keySpan.end(), value)
                : new JsonMember(key, span.start(), span.start(), value);
    }

    static JsonObject with(JsonObject object, String key, JsonValue value) {
        return at(object.span(), object.toBuilder().put(key, value));
    }

    static JsonObject asObject(@Nullable JsonValue value) {
        return value instanceof JsonObject object ? object : JsonObject.EMPTY;
    }

    /** The object with each value replaced, or left out for null; the same object if none changed. */
    static JsonObject mapValues(JsonObject object, Function<JsonMember, @Nullable JsonValue> change) {
        return mapMembers(object, member -> {
            JsonValue value = change.apply(member);
            if (value == null) {
                return null;
            }
            return Identity.same(value, member.value()) ? member : member(member.key(), member.keySpan(), value);
        });
    }

    static JsonObject mapMembers(JsonObject object, Function<JsonMember, @Nullable JsonMember> change) {
        JsonObject.Builder members = JsonObject.builder();
        boolean same = true;
        for (JsonMember member : object.members()) {
            JsonMember changed = change.apply(member);
            same &= Identity.same(changed, member);
            if (changed != null) {
                members.put(changed);
            }
        }
        return same ? object : at(object.span(), members);
    }

    static JsonArray mapItems(JsonArray list, Function<JsonValue, @Nullable JsonValue> change) {
        List<JsonValue> items = new ArrayList<>(list.items().size());
        for (JsonValue item : list.items()) {
            JsonValue changed = change.apply(item);
            if (changed != null) {
                items.add(changed);
            }
        }
        return Lists.sameElements(items, list.items()) ? list : at(list.span(), items);
    }

    /** The same for the children of any value. */
    static JsonValue mapChildren(JsonValue value, Function<JsonValue, @Nullable JsonValue> change) {
        if (value instanceof JsonObject object) {
            return mapValues(object, member -> change.apply(member.value()));
        }
        return value instanceof JsonArray list ? mapItems(list, change) : value;
    }

    /** Visits each object in a value, the outer ones first. */
    static void forEachObject(JsonValue value, Job job, Consumer<JsonObject> visitor) {
        job.tick();
        if (value instanceof JsonObject object) {
            visitor.accept(object);
            object.members().forEach(member -> forEachObject(member.value(), job, visitor));
        } else if (value instanceof JsonArray list) {
            list.items().forEach(item -> forEachObject(item, job, visitor));
        }
    }

    /** The path to which the {@code $ref} of an object leads in its own document; empty if it has no such reference. */
    static List<String> referredPath(JsonObject object) {
        return pathOf(Objects.toString(object.string("$ref"), ""));
    }

    /** The path in a reference such as {@code #/paths/~1keys}; empty for any other. */
    static List<String> pathOf(String reference) {
        return reference.startsWith("#")
                ? JsonPointers.percentDecode(reference.substring(1))
                        .flatMap(JsonPointers::parse)
                        .orElse(List.of())
                : List.of();
    }

    /** What a part of a bundled description is once its references are followed, if they lead anywhere. */
    static @Nullable JsonObject resolve(JsonValue part, JsonObject document, Job job) {
        JsonValue next = part;
        for (int steps = 0; next instanceof JsonObject object; steps++) {
            job.checkDepth(steps, object.span());
            job.tick();
            List<String> path = referredPath(object);
            if (path.isEmpty()) {
                return object;
            }
            next = JsonPointers.find(document, path);
        }
        return null;
    }
}
