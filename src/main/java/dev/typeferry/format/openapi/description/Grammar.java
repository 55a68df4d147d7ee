package dev.typeferry.format.openapi.description;

import dev.typeferry.format.openapi.check.OpenApiObjects;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells what each place of a description holds, in the notation of {@code openapi-objects.txt}. */
final class Grammar {
    /** The type of an extension, and of a field that the version does not know. */
    static final String EXTENSION = "extension";

    /** The extensions that hold operations, and so schemas and references. */
    private static final Map<String, String> KNOWN_EXTENSIONS = Map.of(
            "Document x-webhooks", "{PathItem}",
            "Document x-ms-paths", "Paths",
            "PathItem x-amazon-apigateway-any-method", "Operation");

    private static final Pattern NOT_IN_NAMES = Pattern.compile("[^\\w.-]+");

    /** Changes one object, whose parts have been changed already. Null leaves it out. */
    interface Change {
        @Nullable
        JsonObject apply(String type, JsonObject object);
    }

    /** The first that knows a field tells its type. */
    private final List<OpenApiObjects> versions;

    private final Job job;

    private Grammar(List<String> versions, Job job) {
        this.versions = versions.stream().map(OpenApiObjects::new).toList();
        this.job = job;
    }

    /** Many a document that calls itself 2.0 has some fields of 3.0. */
    static Grammar ofSwagger(Job job) {
        return new Grammar(List.of("2.0", "3.0"), job);
    }

    /** The latest version, which has all the places of the earlier 3.x. */
    static Grammar ofOpenApi3(Job job) {
        return new Grammar(List.of("3.2"), job);
    }

    static boolean isList(String type) {
        return type.startsWith("[");
    }

    static boolean isMap(String type) {
        return type.startsWith("{");
    }

    /** Whether it is one of OpenAPI's objects, other than a schema. */
    static boolean isObject(String type) {
        return type.startsWith("&") || (Character.isUpperCase(type.charAt(0)) && !type.equals("Schema"));
    }

    /** The type of the items of a list, or of the values of a map. */
    static String itemOf(String type) {
        return type.substring(Math.max(type.indexOf(':') + 1, 1), type.length() - 1);
    }

    /** {@code Response} for {@code &Response}. */
    static String nameOf(String type) {
        return type.startsWith("&") ? type.substring(1) : type;
    }

    /** A name that OpenAPI 3 allows for a component. */
    static String componentName(String wanted) {
        return wanted.isEmpty() ? "_" : NOT_IN_NAMES.matcher(wanted).replaceAll("_");
    }

    /** The types of the members of a map or an object, by their keys. */
    UnaryOperator<String> membersOf(String type, JsonObject value) {
        if (isMap(type)) {
            String item = itemOf(type);
            return key -> item;
        }
        String object = nameOf(type);
        List<OpenApiObjects.Layout> layouts = new ArrayList<>(versions.size());
        Lists.filter(versions, version -> version.has(object))
                .forEach(version -> layouts.add(version.layoutOf(object, value)));
        return key -> {
            if (key.startsWith("x-")) {
                return KNOWN_EXTENSIONS.getOrDefault(object + " " + key, EXTENSION);
            }
            OpenApiObjects.Layout knowing = Lists.find(layouts, layout -> layout.typeOf(key) != null);
            return knowing == null ? EXTENSION : Objects.requireNonNull(knowing.typeOf(key));
        };
    }

    Set<String> operationIds(JsonObject document) {
        Set<String> ids = new HashSet<>();
        rewrite(document, (type, object) -> {
            if (type.equals("Operation") && object.get("operationId") instanceof JsonString id) {
                ids.add(id.value());
            }
            return object;
        });
        return ids;
    }

    /**
     * Changes each object of a bundled description, from the inside out. A reference counts as what it stands for. A
     * list or a map goes with its last item.
     */
    JsonObject rewrite(JsonObject document, Change change) {
        return Trees.asObject(rewrite(document, "Document", change));
    }

    private @Nullable JsonValue rewrite(JsonValue value, String type, Change change) {
        job.tick();
        if (value instanceof JsonArray list && isList(type)) {
            String itemType = itemOf(type);
            JsonArray items = Trees.mapItems(list, item -> rewrite(item, itemType, change));
            return items.items().isEmpty() && !list.items().isEmpty() ? null : items;
        }
        if (!(value instanceof JsonObject object && (isMap(type) || isObject(type)))) {
            return value;
        }
        UnaryOperator<String> typeOf = membersOf(type, object);
        JsonObject inside = object.has("$ref")
                ? object
                : Trees.mapValues(object, member -> rewrite(member.value(), typeOf.apply(member.key()), change));
        if (isMap(type)) {
            return inside.isEmpty() && !object.isEmpty() ? null : inside;
        }
        return change.apply(nameOf(type), inside);
    }
}
