package dev.typeferry.format.coretypes;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes types as core-types nodes. Read without the extra keys, a node accepts at least what its type does. */
record NodeWriter(Job job) implements Type.Visitor<JsonObject.Builder>, Rule.RuleVisitor<JsonObject.Builder> {
    JsonObject write(Type type) {
        job.tick();
        JsonObject.Builder node = type.accept(this).put("constraints", constraints(type));
        return AnnotationCodec.write(type.annotations(), type.kind() == JsonKind.STRING, node)
                .build();
    }

    JsonObject properties(List<Property> properties) {
        JsonObject.Builder json = JsonObject.builder();
        for (Property property : properties) {
            json.put(
                    property.name(),
                    JsonObject.builder()
                            .put("required", property.required())
                            .put("node", write(property.type()))
                            .put("arguments", property.arguments().isEmpty() ? null : properties(property.arguments()))
                            .build());
        }
        return json.build();
    }

    @Override
    public JsonObject.Builder any(AnyType type) {
        return node("any");
    }

    @Override
    public JsonObject.Builder never(NeverType type) {
        return node("or").put("or", JsonArray.of(List.of()));
    }

    @Override
    public JsonObject.Builder nullType(NullType type) {
        return node("null");
    }

    @Override
    public JsonObject.Builder bool(BooleanType type) {
        return node("boolean");
    }

    @Override
    public JsonObject.Builder string(StringType type) {
        return node("string");
    }

    @Override
    public JsonObject.Builder number(NumberType type) {
        return node(type.integer() ? "integer" : "number");
    }

    @Override
    public JsonObject.Builder enumeration(EnumType type) {
        List<JsonValue> values = type.values();
        JsonKind kind = type.kind();
        boolean whole = values.stream().allMatch(value -> value instanceof JsonNumber number && number.isInteger());
        boolean scalar = kind == JsonKind.STRING || kind == JsonKind.NUMBER || kind == JsonKind.BOOLEAN;
        JsonObject.Builder node =
                node(whole ? "integer" : scalar ? Objects.requireNonNull(kind).id() : "any");
        node.put(values.size() == 1 ? "const" : "enum", values.size() == 1 ? values.get(0) : JsonArray.of(values));
        List<JsonObject> labels = type.members().stream()
                .map(member -> AnnotationCodec.write(
                                member.meta().annotations(),
                                false,
                                JsonObject.builder().put("name", member.name()))
                        .build())
                .toList();
        return node.put("members", labels.stream().allMatch(JsonObject::isEmpty) ? null : JsonArray.of(labels));
    }

    @Override
    public JsonObject.Builder array(ArrayType type) {
        JsonObject.Builder node = type.prefix().isEmpty()
                ? node("array").put("elementType", write(type.restOrAny()))
                : node("tuple")
                        .put("elementTypes", all(type.prefix()))
                        .put("minItems", type.minItems())
                        .put("additionalItems", additional(type.rest()));
        return node.put("unstated", flag(type.rest() == null));
    }

    @Override
    public JsonObject.Builder object(ObjectType type) {
        JsonObject.Builder node = node("object").put("properties", properties(type.properties()));
        if (type.patterns().isEmpty()) {
            node.put("additionalProperties", additional(type.additional()));
        } else {
            List<JsonObject> patterns = type.patterns().stream()
                    .map(pattern -> JsonObject.builder()
                            .put("pattern", pattern.pattern())
                            .put("node", write(pattern.type()))
                            .build())
                    .toList();
            node.put("additionalProperties", true)
                    .put("patterns", JsonArray.of(patterns))
                    .put("unmatchedProperties", additional(type.additional()));
        }
        return node.put("unstated", flag(type.additional() == null))
                .put("alsoRequired", type.alsoRequired().isEmpty() ? null : JsonArray.ofStrings(type.alsoRequired()));
    }

    @Override
    public JsonObject.Builder reference(Reference type) {
        return node("ref").put("ref", type.name());
    }

    @Override
    public JsonObject.Builder union(Union type) {
        return node("or")
                .put("or", all(type.members()))
                .put("exclusive", flag(type.exclusive()))
                .put("discriminator", type.discriminator())
                .put("fallback", type.fallback());
    }

    @Override
    public JsonObject.Builder intersection(Intersection type) {
        return node("and").put("and", all(type.members()));
    }

    @Override
    public JsonObject.Builder implied(Implied type) {
        return node("any").put("implied", write(type.body()));
    }

    @Override
    public JsonObject.Builder unevaluated(Unevaluated type) {
        return node("and")
                .put("and", all(List.of(type.body())))
                .put("unevaluatedProperties", optional(type.properties()))
                .put("unevaluatedItems", optional(type.items()));
    }

    @Override
    public JsonObject.Builder rule(Rule type) {
        return type.accept((Rule.RuleVisitor<JsonObject.Builder>) this);
    }

    @Override
    public JsonObject.Builder not(Rule.Not rule) {
        return node("any").put("not", write(rule.type()));
    }

    @Override
    public JsonObject.Builder conditional(Rule.Conditional rule) {
        return node("any")
                .put("if", write(rule.condition()))
                .put("then", optional(rule.then()))
                .put("else", optional(rule.otherwise()));
    }

    @Override
    public JsonObject.Builder dependent(Rule.Dependent rule) {
        return node("any").put("ifProperty", rule.property()).put("then", write(rule.then()));
    }

    @Override
    public JsonObject.Builder contains(Rule.Contains rule) {
        Integer max = rule.max();
        return node("any")
                .put("contains", write(rule.item()))
                .put("minContains", rule.min())
                .put("maxContains", max == null ? null : JsonNumber.of(max));
    }

    @Override
    public JsonObject.Builder propertyNames(Rule.PropertyNames rule) {
        return node("any").put("propertyNames", write(rule.names()));
    }

    private static JsonObject.Builder node(String kind) {
        return JsonObject.builder().put("type", kind);
    }

    private static @Nullable JsonValue flag(boolean set) {
        return set ? JsonBoolean.TRUE : null;
    }

    private JsonArray all(List<Type> types) {
        List<JsonValue> nodes = new ArrayList<>(types.size());
        for (Type type : types) {
            nodes.add(write(type));
        }
        return JsonArray.of(nodes);
    }

    private @Nullable JsonValue optional(@Nullable Type type) {
        return type == null ? null : write(type);
    }

    private JsonValue additional(@Nullable Type type) {
        if (type == null) {
            return JsonBoolean.TRUE;
        }
        boolean flag = type.annotations().isEmpty() && (type instanceof AnyType || type instanceof NeverType);
        return flag ? JsonBoolean.of(type instanceof AnyType) : write(type);
    }

    /** The constraints by keyword, where a keyword that stands several times has a list. A tuple has its own minItems. */
    private static @Nullable JsonObject constraints(Type type) {
        Map<String, List<JsonValue>> byKeyword = new LinkedHashMap<>();
        boolean hasOwnMinItems =
                type instanceof ArrayType array && !array.prefix().isEmpty();
        for (Constraint constraint : type.constraints()) {
            if (hasOwnMinItems && constraint.keyword() == Constraint.Keyword.MIN_ITEMS) {
                hasOwnMinItems = false;
            } else {
                byKeyword
                        .computeIfAbsent(constraint.keyword().id(), unused -> new ArrayList<>())
                        .add(constraint.value());
            }
        }
        JsonObject.Builder json = JsonObject.builder();
        byKeyword.forEach(
                (keyword, values) -> json.put(keyword, values.size() == 1 ? values.get(0) : JsonArray.of(values)));
        return byKeyword.isEmpty() ? null : json.build();
    }
}
