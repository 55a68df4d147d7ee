package dev.typeferry.format.openapi.description;

import dev.typeferry.model.Description;
import dev.typeferry.model.Graph;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets the references in a schema's extensions follow their targets, which may have been renamed or left out. */
public final class ExtensionLinks {
    private static final List<String> IDENTIFIERS = List.of("$id", "$anchor", "$dynamicAnchor", "$dynamicRef");

    private final Description description;
    private final Job job;
    private final Map<Span, String> namesByPlace = new HashMap<>();

    public ExtensionLinks(Description description, Graph graph, Job job) {
        this.description = description;
        this.job = job;
        graph.definitions().forEach(definition -> namesByPlace.putIfAbsent(definition.span(), definition.name()));
    }

    /** The value of an extension for the output; null if one of its links would not hold there. */
    public @Nullable JsonValue relink(JsonValue extension) {
        List<JsonObject> broken = new ArrayList<>();
        JsonValue relinked = relink(extension, broken);
        return broken.isEmpty() ? relinked : null;
    }

    private JsonValue relink(JsonValue value, List<JsonObject> broken) {
        job.tick();
        JsonValue inside = Trees.mapChildren(value, child -> relink(child, broken));
        if (!(inside instanceof JsonObject object)) {
            return inside;
        }
        List<String> path = object.string("$ref") == null ? null : pathOf(object);
        if ((path != null && path.isEmpty()) || Lists.any(IDENTIFIERS, key -> object.string(key) != null)) {
            broken.add(object);
        }
        return path == null ? object : Trees.with(object, "$ref", JsonString.of(JsonPointers.fragment(path)));
    }

    /** Where the output has what an object refers to; empty if it does not have it. */
    private List<String> pathOf(JsonObject reference) {
        if (!reference.span().source().equals(description.tree().span().source())) {
            return List.of();
        }
        List<String> path = Trees.referredPath(reference);
        String name = namesByPlace.get(description.declarations().get(path));
        if (name != null) {
            return List.of("components", "schemas", name);
        }
        return JsonPointers.find(description.tree(), path) == null ? List.of() : path;
    }
}
