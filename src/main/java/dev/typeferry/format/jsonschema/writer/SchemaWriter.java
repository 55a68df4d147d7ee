package dev.typeferry.format.jsonschema.writer;

import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Hierarchy;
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
import dev.typeferry.regex.Regex;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes types as schemas of one dialect. The graph must have been through {@link DialectLowering}. */
public final class SchemaWriter {

    private final Dialect dialect;
    private final UnaryOperator<String> addressOf;
    private final Job job;
    private final DiscriminatorWriter discriminators;
    private final AnnotationWriter annotations;
    private final CombinationWriter combinations;
    private final Map<String, JsonString> pointers = new HashMap<>();

    /** A writer whose references lead to the paths that {@code pathOf} gives for the names of types. */
    public SchemaWriter(Graph graph, Dialect dialect, Function<String, List<String>> pathOf, Job job) {
        this(graph, dialect, job, name -> JsonPointers.fragment(pathOf.apply(name)));
    }

    /** A writer whose references are the URIs that {@code addressOf} gives. */
    SchemaWriter(Graph graph, Dialect dialect, Job job, UnaryOperator<String> addressOf) {
        this(graph, dialect, job, addressOf, extension -> null, false);
    }

    private SchemaWriter(
            Graph graph,
            Dialect dialect,
            Job job,
            UnaryOperator<String> addressOf,
            Function<JsonValue, @Nullable JsonValue> relink,
            boolean forGenerators) {
        this.dialect = dialect;
        this.addressOf = addressOf;
        this.job = job;
        this.discriminators = new DiscriminatorWriter(graph, dialect, this::pointerTo, job);
        this.annotations = new AnnotationWriter(dialect, discriminators, relink, job);
        this.combinations = new CombinationWriter(this, discriminators, dialect, forGenerators);
    }

    /**
     * A writer for the schemas of a whole API description.
     *
     * @param relink gives an extension that holds references as it is to be written, or null to leave it out
     */
    public static SchemaWriter forDescription(
            Graph graph,
            Dialect dialect,
            Function<String, List<String>> pathOf,
            Function<JsonValue, @Nullable JsonValue> relink,
            Job job) {
        return new SchemaWriter(graph, dialect, job, name -> JsonPointers.fragment(pathOf.apply(name)), relink, true);
    }

    /** The schema of a definition, with the discriminator of its hierarchy. */
    public JsonObject definition(Definition definition) {
        JsonObject schema = object(definition.type());
        Hierarchy hierarchy = definition.hierarchy();
        return hierarchy == null ? schema : discriminators.addTo(schema, hierarchy);
    }

    /** The schema of a type, as an object. */
    public JsonObject object(Type type) {
        job.tick();
        Annotations about = type.annotations();
        if (about.isEmpty()) {
            return type.accept(new Assertions(JsonObject.builder())).build();
        }
        JsonObject.Builder schema = JsonObject.builder();
        annotations.lead(about, schema);
        if (type instanceof Reference && dialect == Dialect.OPENAPI_3_0) {
            // OpenAPI 3.0 ignores whatever stands beside $ref.
            schema.put("allOf", JsonArray.of(List.of(object(type.withoutAnnotations()))));
        } else {
            type.accept(new Assertions(schema));
        }
        annotations.trail(about, type.span(), schema);
        return annotations.conform(schema.build(), type.span());
    }

    /** The schema of a type, which is {@code false} for never where the dialect allows that. */
    JsonValue schema(Type type) {
        return type instanceof NeverType && dialect != Dialect.OPENAPI_3_0 ? schemaOrFlag(type) : object(type);
    }

    JsonArray schemas(List<Type> types) {
        List<JsonValue> schemas = new ArrayList<>(types.size());
        for (Type type : types) {
            schemas.add(schema(type));
        }
        return JsonArray.of(schemas);
    }

    /** The value of {@code $ref} for a type, which is the same object each time. */
    public JsonString pointerTo(String name) {
        return pointers.computeIfAbsent(name, unused -> JsonString.of(addressOf.apply(name)));
    }

    private @Nullable JsonValue optional(@Nullable Type type) {
        return type == null ? null : schema(type);
    }

    private JsonValue schemaOrFlag(Type type) {
        boolean flag = type.annotations().isEmpty() && (type instanceof AnyType || type instanceof NeverType);
        return flag ? JsonBoolean.of(type instanceof AnyType) : object(type);
    }

    private @Nullable JsonValue optionalOrFlag(@Nullable Type type) {
        return type == null ? null : schemaOrFlag(type);
    }

    /** Adds the keywords that say which values a type accepts. */
    private final class Assertions implements Type.Visitor<JsonObject.Builder>, Rule.RuleVisitor<JsonObject.Builder> {
        private final JsonObject.Builder schema;
        private boolean statesType = true;

        Assertions(JsonObject.Builder schema) {
            this.schema = schema;
        }

        @Override
        public JsonObject.Builder any(AnyType type) {
            return schema;
        }

        @Override
        public JsonObject.Builder never(NeverType type) {
            return schema.put("not", JsonObject.EMPTY);
        }

        @Override
        public JsonObject.Builder nullType(NullType type) {
            return dialect == Dialect.OPENAPI_3_0
                    ? enumeration(EnumType.constant(JsonNull.NULL, type.meta()))
                    : schema.put("type", "null");
        }

        @Override
        public JsonObject.Builder bool(BooleanType type) {
            return schema.put("type", "boolean");
        }

        @Override
        public JsonObject.Builder string(StringType type) {
            stateType("string");
            return constrain(type);
        }

        @Override
        public JsonObject.Builder number(NumberType type) {
            stateType(type.integer() ? "integer" : "number");
            if (type.integer() && !statesType) {
                schema.put("multipleOf", 1);
            }
            return constrain(type);
        }

        @Override
        public JsonObject.Builder enumeration(EnumType type) {
            return EnumWriter.write(type, dialect, schema);
        }

        @Override
        public JsonObject.Builder array(ArrayType type) {
            stateType("array");
            Type rest = type.rest();
            if (type.prefix().isEmpty()) {
                boolean mustHaveItems = statesType && dialect == Dialect.OPENAPI_3_0;
                schema.put("items", optional(mustHaveItems ? type.restOrAny() : rest));
            } else {
                schema.put(dialect.hasPrefixItems() ? "prefixItems" : "items", schemas(type.prefix()));
                schema.put(dialect.hasPrefixItems() ? "items" : "additionalItems", optionalOrFlag(rest));
            }
            return constrain(type);
        }

        @Override
        public JsonObject.Builder object(ObjectType type) {
            stateType("object");
            if (!type.properties().isEmpty()) {
                JsonObject.Builder properties = JsonObject.builder();
                for (Property property : type.properties()) {
                    properties.put(property.name(), schema(property.type()));
                }
                schema.put("properties", properties.build());
            }
            List<String> required = type.requiredNames();
            schema.put("required", required.isEmpty() ? null : JsonArray.ofStrings(required));
            if (!type.patterns().isEmpty()) {
                Map<String, List<Type>> byPattern = new LinkedHashMap<>();
                type.patterns()
                        .forEach(entry -> byPattern
                                .computeIfAbsent(Regex.forUnicodeMode(entry.pattern()), unused -> new ArrayList<>())
                                .add(entry.type()));
                JsonObject.Builder patterns = JsonObject.builder();
                byPattern.forEach((pattern, types) -> patterns.put(pattern, schema(Intersection.of(types, Meta.NONE))));
                schema.put("patternProperties", patterns.build());
            }
            schema.put("additionalProperties", optionalOrFlag(type.additional()));
            return constrain(type);
        }

        @Override
        public JsonObject.Builder reference(Reference type) {
            return schema.put("$ref", pointerTo(type.name()));
        }

        @Override
        public JsonObject.Builder union(Union type) {
            return type.members().isEmpty() ? never(new NeverType(type.meta())) : combinations.union(type, schema);
        }

        @Override
        public JsonObject.Builder intersection(Intersection type) {
            return combinations.intersection(type.members(), schema);
        }

        @Override
        public JsonObject.Builder implied(Implied type) {
            statesType = false;
            return type.body().accept(this);
        }

        @Override
        public JsonObject.Builder unevaluated(Unevaluated type) {
            Type body = type.body();
            return combinations
                    .intersection(
                            body instanceof Intersection all
                                            && body.annotations().isEmpty()
                                    ? all.members()
                                    : List.of(body),
                            schema)
                    .put("unevaluatedProperties", optionalOrFlag(type.properties()))
                    .put("unevaluatedItems", optionalOrFlag(type.items()));
        }

        @Override
        public JsonObject.Builder rule(Rule type) {
            return type.accept((Rule.RuleVisitor<JsonObject.Builder>) this);
        }

        @Override
        public JsonObject.Builder not(Rule.Not rule) {
            return schema.put("not", schema(rule.type()));
        }

        @Override
        public JsonObject.Builder conditional(Rule.Conditional rule) {
            return schema.put("if", schema(rule.condition()))
                    .put("then", optional(rule.then()))
                    .put("else", optional(rule.otherwise()));
        }

        @Override
        public JsonObject.Builder dependent(Rule.Dependent rule) {
            JsonValue then = schema(rule.then());
            JsonValue names =
                    then instanceof JsonObject only && only.members().size() == 1 ? only.get("required") : null;
            String modern = names != null ? "dependentRequired" : "dependentSchemas";
            return schema.put(
                    dialect.isSince2019() ? modern : "dependencies",
                    JsonObject.of(rule.property(), names != null ? names : then));
        }

        @Override
        public JsonObject.Builder contains(Rule.Contains rule) {
            Integer max = rule.max();
            return schema.put("contains", schema(rule.item()))
                    .put("minContains", rule.min() == 1 ? null : JsonNumber.of(rule.min()))
                    .put("maxContains", max == null ? null : JsonNumber.of(max));
        }

        @Override
        public JsonObject.Builder propertyNames(Rule.PropertyNames rule) {
            return schema.put("propertyNames", schema(rule.names()));
        }

        private void stateType(String name) {
            if (statesType) {
                schema.put("type", name);
            }
        }

        /** A keyword can stand only once in an object, so further ones go under {@code allOf}. */
        private JsonObject.Builder constrain(Type type) {
            List<JsonValue> further = new ArrayList<>(0);
            for (Constraint constraint : type.constraints()) {
                JsonObject keywords = keywords(constraint);
                if (schema.has(keywords.members().get(0).key())) {
                    further.add(keywords);
                } else {
                    schema.putAll(keywords);
                }
            }
            return further.isEmpty() ? schema : schema.put("allOf", JsonArray.of(further));
        }

        private JsonObject keywords(Constraint constraint) {
            String id = constraint.keyword().id();
            if (dialect == Dialect.OPENAPI_3_0 && id.startsWith("exclusive")) {
                String bound = constraint.keyword() == Constraint.Keyword.EXCLUSIVE_MINIMUM ? "minimum" : "maximum";
                return JsonObject.builder()
                        .put(bound, constraint.value())
                        .put(id, true)
                        .build();
            }
            if (constraint.keyword() == Constraint.Keyword.PATTERN
                    && constraint.value() instanceof JsonString pattern) {
                return JsonObject.of(id, JsonString.of(Regex.forUnicodeMode(pattern.value())));
            }
            return JsonObject.of(id, constraint.value());
        }
    }
}
