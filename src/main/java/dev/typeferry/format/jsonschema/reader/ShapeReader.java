package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.regex.Regex;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code type} and the keywords that describe values of one kind. */
record ShapeReader(SchemaReader schemas, Malformed malformed) {
    private static final Set<String> NUMBER_FORMATS = Set.of("int32", "int64", "float", "double");

    static boolean hasShapeKeywords(Keywords keywords) {
        return !keywords.constraints().isEmpty() || describesObjects(keywords) || describesArrays(keywords);
    }

    /** Adds one part for the stated types, or else one implied part for each kind that the keywords speak of. */
    void add(Keywords keywords, List<TypeKeyword> types, SchemaScope scope, List<Type> parts) {
        Meta meta = Meta.at(keywords.span());
        if (types.isEmpty()) {
            impliedTypes(keywords).forEach(name -> parts.add(new Implied(shape(name, keywords, scope, meta), meta)));
            return;
        }
        List<Type> alternatives = new ArrayList<>(types.size());
        types.forEach(name -> alternatives.add(shape(name, keywords, scope, meta)));
        parts.add(Union.of(alternatives, meta));
    }

    private static Set<TypeKeyword> impliedTypes(Keywords keywords) {
        Set<TypeKeyword> names = EnumSet.noneOf(TypeKeyword.class);
        for (Constraint constraint : keywords.constraints()) {
            boolean numberFormat = constraint.value() instanceof JsonString format
                    && constraint.keyword() == Constraint.Keyword.FORMAT
                    && NUMBER_FORMATS.contains(format.value());
            names.add(
                    numberFormat
                            ? TypeKeyword.NUMBER
                            : TypeKeyword.valueOf(constraint.keyword().kind().name()));
        }
        if (describesObjects(keywords)) {
            names.add(TypeKeyword.OBJECT);
        }
        if (describesArrays(keywords)) {
            names.add(TypeKeyword.ARRAY);
        }
        return names;
    }

    private static boolean describesObjects(Keywords keywords) {
        JsonMember required = keywords.get("required");
        return keywords.has("properties")
                || keywords.has("patternProperties")
                || keywords.has("additionalProperties")
                || (required != null && required.value() instanceof JsonArray);
    }

    private static boolean describesArrays(Keywords keywords) {
        return keywords.has("items") || keywords.has("prefixItems");
    }

    private Type shape(TypeKeyword name, Keywords keywords, SchemaScope scope, Meta meta) {
        List<Constraint> constraints = keywords.constraintsOn(name.kind());
        return switch (name) {
            case OBJECT -> object(keywords, constraints, scope, meta);
            case ARRAY -> array(keywords, constraints, scope, meta);
            case STRING, FILE, DATE, DATE_TIME, TIME ->
                new StringType(withFormat(name.format(), constraints, meta), meta);
            case NUMBER, INTEGER -> new NumberType(name == TypeKeyword.INTEGER, constraints, meta);
            case BOOLEAN -> new BooleanType(meta);
            case NULL -> new NullType(meta);
        };
    }

    private static List<Constraint> withFormat(@Nullable String format, List<Constraint> constraints, Meta meta) {
        return format == null || Constraint.format(constraints) != null
                ? constraints
                : Lists.concat(List.of(Constraint.ofFormat(format, meta.span())), constraints);
    }

    private ArrayType array(Keywords keywords, List<Constraint> constraints, SchemaScope scope, Meta meta) {
        JsonMember items = keywords.get("items");
        if (items != null && items.value() instanceof JsonArray places) {
            return new ArrayType(
                    schemas.readAll(places.items(), scope),
                    schemas.read(keywords, "additionalItems", scope),
                    constraints,
                    meta);
        }
        List<JsonValue> places = keywords.items("prefixItems");
        List<Type> prefix = places == null ? List.of() : schemas.readAll(places, scope);
        return new ArrayType(prefix, schemas.read(keywords, "items", scope), constraints, meta);
    }

    private ObjectType object(Keywords keywords, List<Constraint> constraints, SchemaScope scope, Meta meta) {
        JsonMember requiredKeyword = keywords.get("required");
        // A boolean is draft 3's way, which the object around this one reads.
        Set<String> required = requiredKeyword == null || requiredKeyword.value() instanceof JsonBoolean
                ? new HashSet<>()
                : names(requiredKeyword, malformed);
        JsonMember map = keywords.get("properties");
        List<Property> properties = new ArrayList<>();
        if (map != null && map.value() instanceof JsonObject named && named.get("$ref") instanceof JsonString) {
            schemas.readBehind(
                    named,
                    scope,
                    entry -> properties.add(property(
                            entry.key(), entry.value().schema(), entry.value().scope(), entry.span(), required)));
        } else {
            for (JsonMember member : keywords.entries("properties")) {
                properties.add(property(member.key(), member.value(), scope, member.span(), required));
            }
        }
        List<JsonMember> declaredPatterns = keywords.entries("patternProperties");
        List<ObjectType.PatternProperty> patterns = patterns(declaredPatterns, scope);
        // The members that a skipped pattern would have matched must not fall to additionalProperties.
        Type additional = patterns.size() < declaredPatterns.size()
                ? null
                : schemas.read(keywords, "additionalProperties", scope);
        return new ObjectType(properties, patterns, additional, List.copyOf(required), constraints, meta);
    }

    /** Reads a property, and takes its name out of {@code required}. */
    private Property property(String name, JsonValue schema, SchemaScope scope, Span span, Set<String> required) {
        boolean isRequired = required.remove(name) || (schema instanceof JsonObject own && own.isTrue("required"));
        return new Property(name, schemas.read(schema, scope), isRequired, span);
    }

    private List<ObjectType.PatternProperty> patterns(List<JsonMember> declared, SchemaScope scope) {
        List<ObjectType.PatternProperty> patterns = new ArrayList<>(declared.size());
        for (JsonMember member : declared) {
            if (Regex.isValid(member.key())) {
                patterns.add(new ObjectType.PatternProperty(
                        member.key(), schemas.read(member.value(), scope), member.span()));
            } else {
                malformed.report(
                        member.keySpan(), "This is no JavaScript regular expression, so the object is left open.");
            }
        }
        return patterns;
    }

    /** The names in a list such as {@code required}. A number counts, since YAML makes one of an unquoted name like 404. */
    static Set<String> names(JsonMember keyword, Malformed malformed) {
        List<JsonValue> items = keyword.value() instanceof JsonArray list ? list.items() : List.of(JsonNull.NULL);
        Set<String> names = new LinkedHashSet<>(items.size() * 2);
        for (JsonValue item : items) {
            if (item instanceof JsonString name) {
                names.add(name.value());
            } else if (item instanceof JsonNumber number) {
                names.add(number.text());
            } else {
                malformed.report(keyword, "a list of names");
            }
        }
        return names;
    }
}
