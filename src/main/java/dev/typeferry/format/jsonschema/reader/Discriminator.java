package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
    static Discriminator read(JsonObject schema, Scope scope, SchemaLibrary library) {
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

    private static @Nullable String nameOf(@Nullable JsonValue mapped, Scope scope, SchemaLibrary library) {
        if (!(mapped instanceof JsonString target)) {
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

    /** The members of a union, with each that the mapping names required to carry one of its tags. */
    List<Type> narrow(List<Type> members, SchemaLibrary library) {
        return Lists.map(members, member -> {
            if (!(member instanceof Reference reference) || reference.name().equals(fallback)) {
                return member;
            }
            List<JsonValue> tags = tagsByName.getOrDefault(reference.name(), List.of()).stream()
                    .<JsonValue>map(JsonString::of)
                    .toList();
            Target schema = library.schemaNamed(reference.name());
            return tags.isEmpty() || (schema != null && declaresOwnTags(schema.schema(), tags))
                    ? member
                    : tagged(member, tags);
        });
    }

    /** Whether the member lists tags that the mapping would leave as they are, or would contradict altogether. */
    private boolean declaresOwnTags(JsonValue member, List<JsonValue> tags) {
        if (!(member instanceof JsonObject schema)) {
            return false;
        }
        JsonObject tag = schema.object("properties").object(property);
        JsonValue constant = tag.get("const");
        List<JsonValue> declared = constant != null ? List.of(constant) : tag.items("enum");
        if (declared.isEmpty()) {
            return schema.items("allOf").stream().anyMatch(part -> declaresOwnTags(part, tags));
        }
        Set<JsonValue> mapped = new HashSet<>(tags);
        return mapped.containsAll(declared) || Collections.disjoint(mapped, declared);
    }

    private Type tagged(Type member, List<JsonValue> tags) {
        Meta meta = Meta.at(span);
        Type tag = new EnumType(tags.stream().map(EnumType.Member::of).toList(), meta);
        Type carrier = ObjectType.of(List.of(new Property(property, tag, true, span)), null, meta);
        return new Intersection(List.of(member.withoutAnnotations(), carrier), member.meta());
    }
}
