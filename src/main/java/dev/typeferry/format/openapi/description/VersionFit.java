package dev.typeferry.format.openapi.description;

import dev.typeferry.format.openapi.check.OpenApiObjects;
import dev.typeferry.schemacheck.Phrases;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes each object of a description valid in one version of OpenAPI. A field that may not stand becomes an extension,
 * and an object that lacks what it must have is left out, unless an empty value will do.
 */
final class VersionFit {
    /** What is written for a required field that the source lacks. */
    private static final Map<String, JsonValue> FALLBACKS = Map.of(
            "Info title",
            JsonString.of("Types"),
            "Info version",
            JsonString.of("1"),
            "Response description",
            JsonString.of(""),
            "RequestBody content",
            JsonObject.EMPTY,
            "Operation responses",
            JsonObject.EMPTY,
            "Document paths",
            JsonObject.EMPTY);

    /** A parameter or a header with {@code content} has its media type say these. */
    private static final Set<String> ONLY_BESIDE_SCHEMA =
            Set.of("style", "explode", "allowReserved", "example", "examples");

    private final String version;
    private final OpenApiObjects objects;
    private final Grammar latest;
    private final Job job;

    private VersionFit(String version, Job job) {
        this.version = version;
        this.objects = new OpenApiObjects(version);
        this.latest = Grammar.ofOpenApi3(job);
        this.job = job;
    }

    /** @param version 3.0 or 3.1 */
    static JsonObject apply(JsonObject document, String version, Job job) {
        VersionFit fit = new VersionFit(version, job);
        return LooseEnds.cut(document, fit.latest.rewrite(document, fit::object), job);
    }

    private @Nullable JsonObject object(String type, JsonObject source) {
        if (source.has("$ref")) {
            reportIgnoredSiblings(type, source);
            return source;
        }
        OpenApiObjects.Layout layout = objects.layoutOf(type, source);
        for (String key : layout.requiredFields()) {
            JsonValue value = source.get(key);
            boolean fits = value != null && fitted(value, Objects.requireNonNull(layout.typeOf(key))) != null;
            if (!fits && fallback(type, key) == null) {
                String fault = value == null ? "needs '" + key + "'" : "has no '" + key + "' " + Phrases.value(value);
                return leftOut(source, fault);
            }
        }
        JsonObject object = Trees.mapMembers(source, member -> member(type, source, member, layout));
        for (List<String> pair : layout.notBoth()) {
            JsonMember second = object.has(pair.get(0)) ? object.member(pair.get(1)) : null;
            if (second != null) {
                JsonMember moved =
                        asExtension(object, second, DescriptionCodes.REPAIRED, "beside '" + pair.get(0) + "'");
                object = Trees.mapMembers(object, member -> Identity.same(member, second) ? moved : member);
            }
        }
        return completed(type, object, layout);
    }

    private void reportIgnoredSiblings(String type, JsonObject reference) {
        if (version.equals("3.0") && reference.members().size() > 1 && !type.equals("PathItem")) {
            job.reportOnce(
                    DescriptionCodes.PART_CHANGED,
                    reference.span(),
                    "A summary or description beside a reference stays, as here, but tools for 3.0 ignore it.",
                    null);
        }
    }

    private @Nullable JsonObject completed(String type, JsonObject fitted, OpenApiObjects.Layout layout) {
        JsonObject object = fitted;
        for (String key : Lists.filter(layout.requiredFields(), key -> !fitted.has(key))) {
            JsonValue value = Objects.requireNonNull(fallback(type, key));
            // Repairs has the word on missing responses, and no paths is what an empty object says.
            if (!key.equals("responses") && !key.equals("paths")) {
                job.report(
                        DescriptionCodes.REPAIRED,
                        fitted.span(),
                        "OpenAPI " + version + " needs '" + key + "' here, so it is " + value + ".");
            }
            object = Trees.with(object, key, value);
        }
        for (List<String> keys : layout.atLeastOne()) {
            if (!Lists.any(keys, fitted::has)) {
                if (type.equals("Link")) {
                    return leftOut(fitted, "needs 'operationId' or 'operationRef'");
                }
                // An empty schema, or empty paths, says no more than none.
                object = Trees.with(object, keys.get(0), JsonObject.EMPTY);
            }
        }
        return object;
    }

    private static @Nullable JsonValue fallback(String type, String key) {
        return key.equals("scopes") ? JsonObject.EMPTY : FALLBACKS.get(type + " " + key);
    }

    private @Nullable JsonObject leftOut(JsonObject object, String fault) {
        job.report(
                DescriptionCodes.PART_LOST,
                object.span(),
                "OpenAPI " + version + " " + fault + " here, so this is left out.");
        return null;
    }

    private JsonMember member(String type, JsonObject object, JsonMember member, OpenApiObjects.Layout layout) {
        if (member.key().startsWith("x-")) {
            return member;
        }
        String key = keyOf(type, object, member);
        if (object.has("content") && layout.typeOf("schema") != null && ONLY_BESIDE_SCHEMA.contains(key)) {
            return asExtension(object, member, DescriptionCodes.REPAIRED, "beside 'content'");
        }
        String expected = layout.typeOf(key);
        if (expected == null || !layout.allowsName(key)) {
            boolean isLater = expected == null
                    && !latest.membersOf(type, object).apply(key).equals(Grammar.EXTENSION);
            return asExtension(
                    object, member, isLater ? DescriptionCodes.PART_LOST : DescriptionCodes.REPAIRED, "here");
        }
        JsonValue value = fitted(member.value(), expected);
        if (value == null) {
            return asExtension(
                    object, member, DescriptionCodes.PART_LOST, "to be " + Phrases.value(member.value()) + " here");
        }
        return key.equals(member.key()) && Identity.same(value, member.value())
                ? member
                : Trees.member(key, member.keySpan(), value);
    }

    /** The key under which this version says the same. */
    private String keyOf(String type, JsonObject object, JsonMember member) {
        String key = member.key();
        String fitting = switch (type) {
            case "Example" -> key.equals("dataValue") ? "value" : key;
            case "Paths" -> key.startsWith("/") ? key : "/" + key;
            case "Responses" -> key.endsWith("xx") ? key.toUpperCase(Locale.ROOT) : key;
            default -> key;
        };
        if (object.has(fitting)) {
            return key;
        }
        job.report(
                type.equals("Example") ? DescriptionCodes.PART_CHANGED : DescriptionCodes.REPAIRED,
                member.keySpan(),
                "OpenAPI " + version + " has '" + fitting + "' for '" + key + "'.");
        return fitting;
    }

    private JsonMember asExtension(JsonObject owner, JsonMember member, Code code, String circumstance) {
        String key = "x-" + member.key().replace("$", "");
        while (owner.has(key)) {
            key = "x-" + key;
        }
        job.report(
                code,
                member.keySpan(),
                "OpenAPI %s does not allow '%s' %s, so it becomes '%s'."
                        .formatted(version, member.key(), circumstance, key));
        return Trees.member(key, member.keySpan(), member.value());
    }

    /** The value as its type, with quotes put on or taken off where that is all that is wrong; else null. */
    private static @Nullable JsonValue fitted(JsonValue value, String type) {
        if (type.equals("any") || type.equals("Schema")) {
            return value;
        } else if (Grammar.isObject(type)) {
            return value instanceof JsonObject ? value : null;
        } else if (Grammar.isList(type) || Grammar.isMap(type)) {
            JsonValue items = Trees.mapChildren(value, item -> fitted(item, Grammar.itemOf(type)));
            return value.kind() == (Grammar.isList(type) ? JsonKind.ARRAY : JsonKind.OBJECT)
                            && sizeOf(items) == sizeOf(value)
                    ? items
                    : null;
        } else if (value instanceof JsonObject || value instanceof JsonArray) {
            return null;
        }
        String text = value instanceof JsonNull ? "" : value.asText();
        if (type.equals("boolean")) {
            if (value instanceof JsonBoolean) {
                return value;
            }
            return text.equals("true") || text.equals("false") ? JsonBoolean.of(text.equals("true")) : null;
        } else if (type.startsWith("(")
                && !List.of(Grammar.itemOf(type).split("\\|")).contains(text)) {
            return null;
        }
        return value instanceof JsonString ? value : Located.at(value.span(), JsonString.of(text));
    }

    private static int sizeOf(JsonValue value) {
        return value instanceof JsonArray list
                ? list.items().size()
                : Trees.asObject(value).members().size();
    }
}
