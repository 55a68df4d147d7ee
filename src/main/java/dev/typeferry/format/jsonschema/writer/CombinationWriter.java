package dev.typeferry.format.jsonschema.writer;

import dev.typeferry.analysis.Tags;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes unions and intersections as a person would: in one schema object where that means the same.
 *
 * @param forGenerators whether the readers are code generators, which overlook what stands beside {@code $ref}, and
 *     take a keyword beside a list of types for one of each type
 */
record CombinationWriter(
        SchemaWriter schemas, DiscriminatorWriter discriminators, Dialect dialect, boolean forGenerators) {
    /** Keywords that read each other, so that two parts must not each bring one of a group into the same object. */
    private static final List<List<String>> GROUPS = List.of(
            List.of("properties", "patternProperties", "additionalProperties"),
            List.of("items", "prefixItems", "additionalItems"),
            List.of("if", "then", "else"),
            List.of("contains", "minContains", "maxContains"),
            List.of("minimum", "exclusiveMinimum"),
            List.of("maximum", "exclusiveMaximum"));

    private static final Set<String> DEPENDENCIES = Set.of("dependencies", "dependentRequired", "dependentSchemas");

    JsonObject.Builder union(Union union, JsonObject.Builder schema) {
        List<Type> members = union.members();
        if (fitsTypeList(members)) {
            return typeList(members, schema);
        }
        String keyword = union.exclusive() ? "oneOf" : "anyOf";
        String tag = union.discriminator();
        if (tag == null || !dialect.isOpenApi()) {
            return schema.put(keyword, schemas.schemas(members));
        }
        // The mapping says what narrowed the members, so they stand bare.
        return schema.put(keyword, schemas.schemas(Lists.map(members, member -> Tags.untagged(member, tag))))
                .put("discriminator", discriminators.ofUnion(union, tag));
    }

    /** Whether each member is of another kind, so that its keywords cannot touch the others' values. */
    private boolean fitsTypeList(List<Type> members) {
        Set<JsonKind> kinds = EnumSet.noneOf(JsonKind.class);
        int scalarsWithKeywords = 0;
        for (Type member : members) {
            JsonKind kind = member.kind();
            if (kind == null
                    || member instanceof EnumType
                    || !member.annotations().isEmpty()
                    || !kinds.add(kind)) {
                return false;
            }
            scalarsWithKeywords += member.constraints().isEmpty() ? 0 : 1;
        }
        boolean oneAndNull = members.size() == 2 && kinds.contains(JsonKind.NULL);
        return oneAndNull
                || (dialect != Dialect.OPENAPI_3_0
                        && members.size() > 1
                        && scalarsWithKeywords <= (forGenerators ? 0 : 1));
    }

    private JsonObject.Builder typeList(List<Type> members, JsonObject.Builder schema) {
        if (dialect == Dialect.OPENAPI_3_0) {
            JsonObject value = schemas.object(members.get(members.get(0) instanceof NullType ? 1 : 0));
            return schema.put("type", value.get("type")).put("nullable", true).putAll(value);
        }
        List<JsonValue> names = new ArrayList<>(members.size());
        for (Type member : members) {
            JsonObject part = schemas.object(member);
            names.add(part.get("type"));
            schema.putAll(part);
        }
        return schema.put("type", JsonArray.of(names));
    }

    JsonObject.Builder intersection(List<Type> members, JsonObject.Builder schema) {
        boolean hasReference = Lists.any(members, Reference.class::isInstance);
        if (hasReference && forGenerators) {
            return schema.put("allOf", schemas.schemas(members));
        }
        boolean extendsReference = hasReference && Lists.any(members, ObjectType.class::isInstance);
        // Ajv forgets what a $ref has evaluated when a oneOf, an anyOf or an if stands right beside it.
        boolean oneReference =
                Lists.filter(members, Reference.class::isInstance).size() == 1
                        && !Lists.any(members, member -> member instanceof Union || member instanceof Rule);
        Host host = new Host();
        List<JsonValue> apart = new ArrayList<>();
        for (Type member : members) {
            JsonObject part = schemas.object(member);
            boolean mayJoin = member instanceof Reference
                    ? dialect.isSince2019() && oneReference && !extendsReference
                    : !(member instanceof Unevaluated || (extendsReference && member instanceof ObjectType));
            if (!(mayJoin && member.annotations().isEmpty() && host.join(part))) {
                apart.add(part);
            }
        }
        return host.addTo(schema).put("allOf", apart.isEmpty() ? null : JsonArray.of(apart));
    }

    /** The keywords of the parts that stand side by side in one object. */
    private static final class Host {
        private final Map<String, JsonValue> keywords = new LinkedHashMap<>();
        private final Map<String, JsonObject.Builder> dependencies = new LinkedHashMap<>();
        private final Set<String> groups = new HashSet<>();

        boolean join(JsonObject part) {
            // Tools disagree on whether "nullable" also lets null past the keywords beside it.
            if (part.has("nullable") || Lists.any(part.members(), keyword -> clashes(keyword, part))) {
                return false;
            }
            for (JsonMember keyword : part.members()) {
                if (DEPENDENCIES.contains(keyword.key())) {
                    dependencies
                            .computeIfAbsent(keyword.key(), unused -> JsonObject.builder())
                            .putAll(part.object(keyword.key()));
                } else {
                    keywords.put(keyword.key(), keyword.value());
                    groups.add(groupOf(keyword.key()));
                }
            }
            return true;
        }

        private boolean clashes(JsonMember keyword, JsonObject part) {
            String key = keyword.key();
            JsonObject.Builder known = dependencies.get(key);
            if (known != null) {
                return part.object(key).members().stream().anyMatch(entry -> known.has(entry.key()));
            }
            return switch (key) {
                case "allOf", "unevaluatedProperties", "unevaluatedItems" -> true;
                case "type" -> keywords.containsKey(key) && !keyword.value().equals(keywords.get(key));
                default -> groups.contains(groupOf(key));
            };
        }

        JsonObject.Builder addTo(JsonObject.Builder schema) {
            schema.put("type", keywords.get("type"));
            keywords.forEach(schema::put);
            dependencies.forEach((keyword, entries) -> schema.put(keyword, entries.build()));
            return schema;
        }
    }

    private static String groupOf(String keyword) {
        List<String> group = Lists.find(GROUPS, keywords -> keywords.contains(keyword));
        return group == null ? keyword : group.get(0);
    }
}
