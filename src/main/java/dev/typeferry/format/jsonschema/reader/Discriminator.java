package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * OpenAPI's discriminator, whose mapping ties tags to types.
 *
 * @param tagsByName the mapped tags of each type that the mapping names
 * @param fallback the type that {@code defaultMapping} names
 */
record Discriminator(
        String property,
        Map<String, List<String>> tagsByName,
        @Nullable String fallback,
        Span span) {
    static final String KEY = "discriminator";

    private static final List<String> HOLDERS = List.of("#/components/schemas/", "#/definitions/", "#/$defs/");
    private static final Pattern FILE = Pattern.compile("(?s).*(?:[#/].*|\\.(?:json|ya?ml))");

    /** The name of the tag, which is all that Swagger 2.0 and AsyncAPI have where later versions have an object. */
    private static @Nullable String propertyOf(JsonObject schema) {
        return schema.get(KEY) instanceof JsonString name
                ? name.value()
                : schema.object(KEY).string("propertyName");
    }

    static boolean isOfUnion(JsonObject schema) {
        return propertyOf(schema) != null && (schema.has("oneOf") || schema.has("anyOf"));
    }

    static boolean isOfBase(JsonObject schema) {
        return propertyOf(schema) != null && !isOfUnion(schema);
    }

    /** Reads the discriminator of a schema that has one, and declares the types that it names. */
    static Discriminator read(JsonObject schema, SchemaScope scope, SchemaLibrary library) {
        JsonObject declared = schema.object(KEY);
        Map<String, List<String>> tagsByName = new LinkedHashMap<>();
        for (JsonMember entry : declared.object("mapping").members()) {
            String name = nameOf(entry.value(), scope, library);
            if (name != null) {
                tagsByName.computeIfAbsent(name, unused -> new ArrayList<>()).add(entry.key());
            }
        }
        Discriminator discriminator = new Discriminator(
                Objects.requireNonNull(propertyOf(schema)),
                tagsByName,
                nameOf(
                        declared.get(declared.has("defaultMapping") ? "defaultMapping" : Vocabulary.DEFAULT_MAPPING),
                        scope,
                        library),
                Objects.requireNonNull(schema.get(KEY)).span());
        library.inheritance().noteMapping(discriminator);
        return discriminator;
    }

    private static @Nullable String nameOf(@Nullable JsonValue mapped, SchemaScope scope, SchemaLibrary library) {
        JsonValue written =
                mapped instanceof JsonObject reference && reference.has("$ref") ? reference.get("$ref") : mapped;
        if (!(written instanceof JsonString target)) {
            if (written != null) {
                library.job()
                        .report(
                                Code.MALFORMED_KEYWORD,
                                written.span(),
                                "A tag is mapped to a schema's name or reference, so this is skipped.");
            }
            return null;
        }
        String text = target.value();
        List<String> references =
                FILE.matcher(text).matches() ? List.of(text) : Lists.map(HOLDERS, holder -> holder + text);
        for (String reference : references) {
            Optional<Target> found = library.resolver().resolve(reference, scope);
            if (found.isPresent()) {
                return library.nameOf(found.get(), scope);
            }
        }
        if (library.schemaNamed(text) != null) {
            return text;
        }
        library.missing(references.get(0), target.span());
        return null;
    }
}
