package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.model.EnumType;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Applies a discriminator's mapping to the members of its union. */
final class TaggedMembers {
    private static final Set<String> OTHER_SCALARS = Set.of("integer", "number", "boolean");

    private final Discriminator discriminator;
    private final String property;
    private final SchemaLibrary library;

    TaggedMembers(Discriminator discriminator, SchemaLibrary library) {
        this.discriminator = discriminator;
        this.property = discriminator.property();
        this.library = library;
    }

    /** The members, with each that the mapping names required to carry one of its tags. */
    List<Type> narrow(List<Type> members) {
        Map<String, List<String>> keys = keysByMember(members);
        return Lists.map(
                members,
                member -> member instanceof Reference reference
                                && !reference.name().equals(discriminator.fallback())
                        ? narrow(reference, keys.getOrDefault(reference.name(), List.of()))
                        : member);
    }

    /** The mapping may also name a subtype of a member, whose values are the member's too. */
    private Map<String, List<String>> keysByMember(List<Type> members) {
        Map<String, List<String>> keys = new HashMap<>();
        IdentityHashMap<JsonValue, String> names = new IdentityHashMap<>();
        for (Type member : members) {
            if (member instanceof Reference reference) {
                keys.put(
                        reference.name(),
                        new ArrayList<>(discriminator.tagsByName().getOrDefault(reference.name(), List.of())));
                partsOf(reference.name()).stream().limit(1).forEach(own -> names.put(own.schema(), reference.name()));
            }
        }
        discriminator.tagsByName().forEach((name, tags) -> {
            if (!keys.containsKey(name)) {
                List<Target> parts = partsOf(name);
                List<String> extended = parts.stream()
                        .map(part -> names.get(part.schema()))
                        .filter(Objects::nonNull)
                        .toList();
                extended.stream().map(keys::get).filter(own -> !own.isEmpty()).forEach(own -> own.addAll(tags));
                if (extended.isEmpty()
                        && Lists.all(
                                declarationsIn(parts),
                                tag -> EnumReader.listedBy(tag).isEmpty())) {
                    library.job()
                            .report(
                                    Hierarchies.TAG_UNCLEAR,
                                    discriminator.span(),
                                    "The mapping names " + name
                                            + ", which is no member of this union, so its tag is not applied.",
                                    "List it among the members.");
                }
            }
        });
        return keys;
    }

    private Type narrow(Reference member, List<String> keys) {
        if (keys.isEmpty()) {
            return member;
        }
        List<Target> parts = partsOf(member.name());
        List<JsonObject> declarations = declarationsIn(parts);
        List<JsonValue> tags =
                keys.stream().map(key -> valueOf(key, declarations)).toList();
        if ((!parts.isEmpty() && declaresOwnTags(parts.get(0).schema(), tags))
                || Lists.any(declarations, tag -> excludes(tag, tags))) {
            return member;
        }
        if (declarations.isEmpty() && Lists.any(objectsOf(parts), TaggedMembers::isClosed)) {
            library.job()
                    .report(
                            Hierarchies.TAG_UNCLEAR,
                            member.span(),
                            member.name() + " is closed and lacks the tag '" + property
                                    + "', so no value of this union is one.",
                            "Add the tag to its properties.");
        }
        return tagged(member, tags);
    }

    private List<Target> partsOf(String name) {
        return partsOf(Stream.ofNullable(library.schemaNamed(name)).toList());
    }

    /** Schemas, and all that they take in by {@code $ref} and {@code allOf}. */
    private List<Target> partsOf(List<Target> schemas) {
        List<Target> parts = new ArrayList<>();
        Set<JsonValue> seen = Identity.newSet();
        for (Deque<Target> open = new ArrayDeque<>(schemas); !open.isEmpty(); ) {
            library.job().tick();
            Target part = open.remove();
            if (part.schema() instanceof JsonObject object && seen.add(object)) {
                parts.add(part);
                library.resolver().behind(part).ifPresent(open::add);
                object.items("allOf").forEach(item -> open.add(inside(part, item)));
            }
        }
        return parts;
    }

    /** All that these parts of an object say about its tag. */
    private List<JsonObject> declarationsIn(List<Target> parts) {
        List<Target> declared = new ArrayList<>();
        for (Target part : parts) {
            JsonValue tag = ((JsonObject) part.schema()).object("properties").get(property);
            if (tag != null) {
                declared.add(inside(part, tag));
            }
        }
        return objectsOf(partsOf(declared));
    }

    private static Target inside(Target outer, JsonValue schema) {
        return new Target(schema, outer.scope().inside(outer.schema()), List.of());
    }

    private static List<JsonObject> objectsOf(List<Target> parts) {
        return parts.stream().map(part -> (JsonObject) part.schema()).toList();
    }

    private static boolean isClosed(JsonObject schema) {
        return JsonBoolean.FALSE.equals(schema.get("additionalProperties")) && !schema.has("patternProperties");
    }

    /** A mapping's key is always a string, also where it stands for the number 1 or for true. */
    private static JsonValue valueOf(String key, List<JsonObject> declarations) {
        return JsonParser.tryParse(key)
                .filter(value -> Lists.any(
                        declarations,
                        tag -> OTHER_SCALARS.contains(Objects.toString(tag.string("type")))
                                || EnumReader.listedBy(tag).contains(value)))
                .orElse(JsonString.of(key));
    }

    private static boolean excludes(JsonObject tag, List<JsonValue> tags) {
        return !EnumReader.listedBy(tag).isEmpty() && Collections.disjoint(EnumReader.listedBy(tag), tags);
    }

    /** Whether the member lists tags that the mapping would leave as they are. */
    private boolean declaresOwnTags(JsonValue member, List<JsonValue> tags) {
        if (!(member instanceof JsonObject schema)) {
            return false;
        }
        List<JsonValue> declared =
                EnumReader.listedBy(schema.object("properties").object(property));
        if (declared.isEmpty()) {
            return schema.items("allOf").stream().anyMatch(part -> declaresOwnTags(part, tags));
        }
        return new HashSet<>(tags).containsAll(declared);
    }

    private Type tagged(Type member, List<JsonValue> tags) {
        Meta meta = Meta.at(discriminator.span());
        Type tag = new EnumType(tags.stream().map(EnumType.Member::of).toList(), meta);
        Type carrier = ObjectType.of(List.of(new Property(property, tag, true, meta.span())), null, meta);
        return new Intersection(List.of(member.withoutAnnotations(), carrier), member.meta());
    }
}
