package dev.typeferry.format.jsonschema.reader;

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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** OpenAPI's discriminator beside {@code oneOf} or {@code anyOf}, whose mapping ties tag values to members. */
record Discriminator(String property, JsonObject mapping, Span span) {

    static @Nullable Discriminator ofUnion(JsonObject schema) {
        JsonObject declared = schema.object("discriminator");
        String property = declared.string("propertyName");
        return property == null || !(schema.has("oneOf") || schema.has("anyOf"))
                ? null
                : new Discriminator(property, declared.object("mapping"), declared.span());
    }

    /** The members, with each that the mapping names required to carry one of its tags. */
    List<Type> narrow(List<Type> members, Scope scope, SchemaLibrary library) {
        Map<String, List<JsonValue>> tagsByName = new HashMap<>();
        Map<String, JsonValue> schemasByName = new HashMap<>();
        for (JsonMember entry : mapping.members()) {
            if (entry.value() instanceof JsonString target) {
                library.resolver().resolve(asReference(target.value()), scope).ifPresent(found -> {
                    String name = library.nameOf(found, scope);
                    tagsByName
                            .computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(JsonString.of(entry.key()));
                    schemasByName.put(name, found.schema());
                });
            }
        }
        return Lists.map(members, member -> {
            List<JsonValue> tags = member instanceof Reference reference ? tagsByName.get(reference.name()) : null;
            return tags == null || declaresOwnTags(schemasByName.get(((Reference) member).name()), tags)
                    ? member
                    : tagged(member, tags);
        });
    }

    private static String asReference(String nameOrReference) {
        boolean bareName = nameOrReference.indexOf('#') < 0
                && nameOrReference.indexOf('/') < 0
                && !nameOrReference.matches("(?s).*\\.(?:json|ya?ml)");
        return bareName ? "#/components/schemas/" + nameOrReference : nameOrReference;
    }

    /** Whether the member lists tags that the mapping would leave as they are, or would contradict altogether. */
    private boolean declaresOwnTags(@Nullable JsonValue member, List<JsonValue> tags) {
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
