package dev.typeferry.format.coretypes;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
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
import dev.typeferry.pass.Simplifier;
import dev.typeferry.regex.Regex;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Spelling;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads core-types nodes into types, refusing those that break the format. */
record NodeReader(Job job) {
    private static final List<String> KINDS = List.of(
            "any", "null", "boolean", "string", "number", "integer", "object", "array", "tuple", "ref", "or", "and");

    Type read(Fields node) {
        job.tick();
        String kind = node.string("type");
        Type type = shape(kind, node, Meta.at(node.span()));
        Type listed = values(node);
        Meta meta = AnnotationCodec.read(node, kind.equals("string"));
        return listed == null ? type.withMeta(meta) : Simplifier.intersection(List.of(listed, type), meta);
    }

    List<Property> properties(Fields owner, String key) {
        List<Property> properties = new ArrayList<>();
        for (JsonMember member : owner.members(key)) {
            Fields wrapper = owner.child(member.value());
            List<Property> arguments = wrapper.hasExtra("arguments") ? properties(wrapper, "arguments") : List.of();
            properties.add(new Property(
                    member.key(), child(wrapper, "node"), wrapper.flag("required"), arguments, member.span()));
        }
        return properties;
    }

    private Type shape(String kind, Fields node, Meta meta) {
        return switch (kind) {
            case "any" -> anyOrRule(node, meta);
            case "null" -> new NullType(meta);
            case "boolean" -> new BooleanType(meta);
            case "string" -> new StringType(constraints(node, JsonKind.STRING), meta);
            case "number", "integer" ->
                new NumberType(kind.equals("integer"), constraints(node, JsonKind.NUMBER), meta);
            case "object" -> object(node, meta);
            case "array" ->
                new ArrayType(
                        List.of(), stated(node, child(node, "elementType")), constraints(node, JsonKind.ARRAY), meta);
            case "tuple" -> tuple(node, meta);
            case "ref" -> new Reference(node.string("ref"), meta);
            case "or" -> union(node, meta);
            case "and" -> intersection(node, meta);
            default ->
                throw job.refusal(
                        Code.INVALID_DOCUMENT,
                        node.get("type").span(),
                        "core-types has no kind of node '" + kind + "'.",
                        Spelling.didYouMean(kind, KINDS).orElse("The kinds are " + String.join(", ", KINDS) + "."));
        };
    }

    private Type anyOrRule(Fields node, Meta meta) {
        if (node.hasExtra("implied")) {
            Type body = child(node, "implied");
            if (!(body instanceof StringType
                    || body instanceof NumberType
                    || body instanceof ArrayType
                    || body instanceof ObjectType)) {
                throw node.invalid(body.span(), "'implied' must be a string, number, array, tuple or object node.");
            }
            return new Implied(body, meta);
        } else if (node.hasExtra("not")) {
            return new Rule.Not(child(node, "not"), meta);
        } else if (node.hasExtra("if")) {
            return new Rule.Conditional(child(node, "if"), extraChild(node, "then"), extraChild(node, "else"), meta);
        } else if (node.hasExtra("ifProperty")) {
            return new Rule.Dependent(node.string("ifProperty"), child(node, "then"), meta);
        } else if (node.hasExtra("contains")) {
            Integer max = node.hasExtra("maxContains")
                    ? Integer.valueOf(node.count("maxContains").clampedInt())
                    : null;
            return new Rule.Contains(
                    child(node, "contains"), node.count("minContains").clampedInt(), max, meta);
        }
        return node.hasExtra("propertyNames")
                ? new Rule.PropertyNames(child(node, "propertyNames"), meta)
                : new AnyType(meta);
    }

    private ObjectType object(Fields node, Meta meta) {
        List<Property> properties = properties(node, "properties");
        Type additional = additional(node, "additionalProperties");
        List<ObjectType.PatternProperty> patterns = new ArrayList<>();
        for (Fields pattern : node.extraObjects("patterns")) {
            if (!Regex.isValid(pattern.string("pattern"))) {
                throw node.invalid(pattern.span(), "This pattern is no JavaScript regular expression.");
            }
            patterns.add(
                    new ObjectType.PatternProperty(pattern.string("pattern"), child(pattern, "node"), pattern.span()));
        }
        Set<String> alsoRequired = new LinkedHashSet<>(node.extraStrings("alsoRequired"));
        return new ObjectType(
                Lists.map(
                        properties,
                        property -> alsoRequired.remove(property.name()) ? property.withRequired(true) : property),
                patterns,
                stated(node, patterns.isEmpty() ? additional : additional(node, "unmatchedProperties")),
                List.copyOf(alsoRequired),
                constraints(node, JsonKind.OBJECT),
                meta);
    }

    private ArrayType tuple(Fields node, Meta meta) {
        List<Type> prefix = children(node, "elementTypes");
        JsonNumber minItems = node.count("minItems");
        List<Constraint> least = minItems.clampedInt() == 0
                ? List.of()
                : List.of(new Constraint(Constraint.Keyword.MIN_ITEMS, minItems, minItems.span()));
        return new ArrayType(
                prefix,
                stated(node, additional(node, "additionalItems")),
                Lists.concat(least, constraints(node, JsonKind.ARRAY)),
                meta);
    }

    private Type union(Fields node, Meta meta) {
        List<Type> members = children(node, "or");
        return members.isEmpty()
                ? new NeverType(meta)
                : new Union(
                        members,
                        node.extraFlag("exclusive"),
                        node.extraString("discriminator"),
                        node.extraString("fallback"),
                        meta);
    }

    private Type intersection(Fields node, Meta meta) {
        List<Type> members = children(node, "and");
        Type properties = extraChild(node, "unevaluatedProperties");
        Type items = extraChild(node, "unevaluatedItems");
        if (properties != null || items != null) {
            return new Unevaluated(Intersection.of(members, meta), properties, items, meta);
        }
        return members.isEmpty() ? new AnyType(meta) : new Intersection(members, meta);
    }

    private static @Nullable Type values(Fields node) {
        JsonValue constant = node.optional("const");
        JsonValue listed = node.optional("enum");
        if (listed != null
                && (node.items("enum").isEmpty()
                        || (constant != null && !node.items("enum").contains(constant)))) {
            throw node.invalid(
                    listed.span(), "'enum' must have a value, and must have that of 'const' where there is one.");
        }
        if (constant == null && listed == null) {
            return null;
        }
        List<JsonValue> values = constant != null ? List.of(constant) : node.items("enum");
        List<Fields> labels = node.extraObjects("members");
        List<EnumType.Member> members = IntStream.range(0, values.size())
                .mapToObj(i -> labels.size() != values.size()
                        ? EnumType.Member.of(values.get(i))
                        : new EnumType.Member(
                                values.get(i),
                                labels.get(i).optionalString("name"),
                                AnnotationCodec.read(labels.get(i), false)))
                .toList();
        return new EnumType(members, Meta.at(node.span()));
    }

    private static List<Constraint> constraints(Fields node, JsonKind kind) {
        List<Constraint> constraints = new ArrayList<>();
        for (JsonMember member : node.hasExtra("constraints") ? node.members("constraints") : List.<JsonMember>of()) {
            Constraint.Keyword keyword = Constraint.Keyword.byId(member.key());
            for (JsonValue value :
                    member.value() instanceof JsonArray several ? several.items() : List.of(member.value())) {
                if (keyword == null || !keyword.appliesTo(kind) || !keyword.takes(value)) {
                    throw node.invalid(member.span(), "This is no valid constraint on " + kind.phrase() + ".");
                }
                constraints.add(new Constraint(keyword, value, member.span()));
            }
        }
        return constraints;
    }

    private Type additional(Fields node, String key) {
        JsonValue value = node.get(key);
        if (value instanceof JsonBoolean open) {
            return open.value() ? new AnyType(Meta.at(value.span())) : new NeverType(Meta.at(value.span()));
        }
        return child(node, key);
    }

    private static @Nullable Type stated(Fields node, Type rest) {
        return node.extraFlag("unstated") && rest instanceof AnyType ? null : rest;
    }

    private Type child(Fields node, String key) {
        return read(node.child(node.get(key)));
    }

    private @Nullable Type extraChild(Fields node, String key) {
        return node.hasExtra(key) ? child(node, key) : null;
    }

    private List<Type> children(Fields node, String key) {
        List<Type> types = new ArrayList<>();
        for (JsonValue item : node.items(key)) {
            types.add(read(node.child(item)));
        }
        return types;
    }
}
