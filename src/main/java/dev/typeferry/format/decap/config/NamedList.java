package dev.typeferry.format.decap.config;

import dev.typeferry.text.UniqueNames;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Collections, or the files of one: objects with distinct names, of which the base may already have some. */
final class NamedList {
    private final List<JsonObject> items = new ArrayList<>();
    private final Map<String, Integer> unclaimed = new HashMap<>();
    private final UniqueNames names = new UniqueNames();

    /** Starts from objects that each have a name, as {@link BaseConfig} has checked. */
    NamedList(List<JsonValue> existing) {
        for (JsonValue item : existing) {
            items.add((JsonObject) item);
            String name = nameAt(items.size() - 1);
            names.reserve(name);
            unclaimed.put(name, items.size() - 1);
        }
    }

    /** The index of the base's item with one of these names, if it suits, or else of a new one named after the first. */
    int claim(List<String> wanted, Predicate<JsonObject> suits) {
        for (String name : wanted) {
            Integer index = unclaimed.get(name);
            if (index != null && suits.test(items.get(index))) {
                unclaimed.remove(name);
                return index;
            }
        }
        items.add(JsonObject.of("name", JsonString.of(names.claim(wanted.get(0)))));
        return items.size() - 1;
    }

    JsonObject get(int index) {
        return items.get(index);
    }

    String nameAt(int index) {
        return Objects.requireNonNull(items.get(index).string("name"));
    }

    void set(int index, JsonObject item) {
        items.set(index, item);
    }

    boolean isEmpty() {
        return items.isEmpty();
    }

    JsonArray toJson() {
        return JsonArray.of(items);
    }
}
