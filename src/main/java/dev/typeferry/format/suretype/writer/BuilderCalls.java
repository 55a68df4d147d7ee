package dev.typeferry.format.suretype.writer;

import dev.typeferry.format.javascript.printing.Identifiers;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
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
import dev.typeferry.model.Union;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes types as chains of suretype's builders. It visits no node that {@linkplain Buildable#needsRaw needs raw}. */
final class BuilderCalls implements Type.StructuralVisitor<CodeWriter> {
    private static final int INLINE_WIDTH = 72;

    private final Layout layout;
    private final RawCalls raw;
    private final Buildable buildable;
    private final String anything;
    private final Imports imports;
    private final CodeWriter out;
    private final Job job;

    BuilderCalls(
            Graph graph, Layout layout, RawCalls raw, boolean useUnknown, Imports imports, CodeWriter out, Job job) {
        this.layout = layout;
        this.raw = raw;
        this.buildable = new Buildable(graph);
        this.anything = useUnknown ? "unknown()" : "any()";
        this.imports = imports;
        this.out = out;
        this.job = job;
    }

    /** Writes the validator of a definition, under its name. */
    void named(Definition definition) {
        JsonObject about = JsonObject.builder()
                .put("name", definition.name())
                .putAll(annotationsOf(definition.type()))
                .build();
        annotated("suretype", about, buildable.reshape(definition.type()));
    }

    /** Writes a validator where any will do. */
    private CodeWriter validator(Type type) {
        Type shape = buildable.reshape(type);
        return Buildable.needsRaw(shape) ? raw.call(shape) : chainable(shape);
    }

    /** Writes a validator that the typings let be {@code required()} or an array's item, which {@code raw} is not. */
    private CodeWriter chainable(Type type) {
        job.tick();
        Type shape = buildable.reshape(type);
        JsonObject about = annotationsOf(shape);
        return about.isEmpty() ? unannotated(shape) : annotated("annotate", about, shape);
    }

    private CodeWriter annotated(String wrapper, JsonObject about, Type shape) {
        out.write(imports.use(wrapper)).write("(");
        raw.literal(about).write(", ");
        // Annotating a validator copies it, which would turn a reference into a type of its own.
        if (shape instanceof Reference) {
            return list("allOf", List.of(shape.withoutAnnotations())).write(")");
        }
        return unannotated(shape).write(")");
    }

    private CodeWriter unannotated(Type shape) {
        if (!Buildable.needsRaw(shape)) {
            return shape.accept(this);
        }
        Annotations rest = shape.annotations().toBuilder()
                .title(null)
                .description(null)
                .examples(List.of())
                .build();
        builder("allOf([");
        return raw.call(shape.withMeta(new Meta(shape.span(), rest))).write("])");
    }

    /** What {@code annotate} takes. The other annotations stand in the comments of the written-out types. */
    private static JsonObject annotationsOf(Type type) {
        Annotations about = type.annotations();
        List<JsonValue> examples =
                about.examples().stream().filter(JsonString.class::isInstance).toList();
        return JsonObject.builder()
                .put("title", about.title())
                .put("description", about.description())
                .put("examples", examples.isEmpty() ? null : JsonArray.of(examples))
                .build();
    }

    @Override
    public CodeWriter any(AnyType type) {
        return builder(anything);
    }

    @Override
    public CodeWriter nullType(NullType type) {
        return builder("null()");
    }

    @Override
    public CodeWriter bool(BooleanType type) {
        return builder("boolean()").write(defaultOf(type));
    }

    @Override
    public CodeWriter string(StringType type) {
        return builder("string()").write(Chains.of(type.constraints())).write(defaultOf(type));
    }

    @Override
    public CodeWriter number(NumberType type) {
        return builder(type.integer() ? "number().integer()" : "number()")
                .write(Chains.of(type.constraints()))
                .write(defaultOf(type));
    }

    @Override
    public CodeWriter enumeration(EnumType type) {
        List<JsonValue> values = type.values();
        builder(values.get(0).kind().id() + "()");
        if (type.kind() == JsonKind.NULL) {
            return out;
        }
        // const() forgets a value that JavaScript takes for false.
        boolean falsy =
                List.of(JsonString.of(""), JsonNumber.of(0), JsonBoolean.FALSE).contains(values.get(0));
        List<String> literals = values.stream().map(JsonValue::toString).toList();
        out.write(values.size() == 1 && !falsy ? ".const" : ".enum");
        if (literals.stream().mapToInt(literal -> literal.length() + 2).sum() <= INLINE_WIDTH) {
            out.write("(" + String.join(", ", literals) + ")");
        } else {
            out.block(
                    "(",
                    ")",
                    () -> literals.forEach(literal -> out.write(literal).line(",")));
        }
        JsonValue byDefault = type.annotations().defaultValue();
        return out.write(byDefault != null && values.contains(byDefault) ? defaultOf(type) : "");
    }

    @Override
    public CodeWriter array(ArrayType type) {
        Type rest = type.restOrAny();
        if (type.prefix().isEmpty()) {
            builder(rest instanceof NeverType ? "array([]" : "array(");
            return (rest instanceof NeverType ? out : chainable(rest))
                    .write(")")
                    .write(rest instanceof NeverType ? minItemsOnly(type) : Chains.of(type.constraints()));
        }
        builder("array(").block("[", "])", () -> {
            for (int i = 0; i < type.prefix().size(); i++) {
                chainable(type.prefix().get(i)).line(i < type.minItems() ? ".required()," : ",");
            }
        });
        additional(rest instanceof NeverType ? null : rest);
        return out.write(Chains.of(type.constraints().stream()
                .filter(limit -> limit.keyword() != Constraint.Keyword.MIN_ITEMS
                        || type.minItems() > type.prefix().size())
                .toList()));
    }

    private static String minItemsOnly(ArrayType empty) {
        return empty.minItems() == 0 ? "" : ".minItems(" + empty.minItems() + ")";
    }

    @Override
    public CodeWriter object(ObjectType type) {
        if (type.properties().isEmpty()) {
            builder("object({})");
        } else {
            builder("object(").block("{", "})", () -> type.properties().forEach(this::property));
        }
        return additional(type.additional());
    }

    private void property(Property property) {
        out.write(Identifiers.propertyKey(property.name())).write(": ");
        if (property.required()) {
            chainable(property.type()).line(".required(),");
        } else {
            validator(property.type()).line(",");
        }
    }

    private CodeWriter additional(@Nullable Type type) {
        if (type == null) {
            return out;
        }
        out.write(".additional(");
        boolean flag = type instanceof AnyType || type instanceof NeverType;
        return (flag ? out.write(String.valueOf(type instanceof AnyType)) : validator(type)).write(")");
    }

    @Override
    public CodeWriter reference(Reference type) {
        return out.write(layout.schemaOf(type.name()));
    }

    @Override
    public CodeWriter union(Union type) {
        return list("anyOf", type.members());
    }

    @Override
    public CodeWriter intersection(Intersection type) {
        List<Type> members = type.members();
        if (members.size() == 2
                && members.get(1) instanceof Rule.Contains rule
                && buildable.reshape(members.get(0)) instanceof ArrayType array) {
            array(array).write(".contains(");
            return validator(rule.item()).write(")");
        }
        return list("allOf", members);
    }

    @Override
    public CodeWriter rule(Rule type) {
        Rule.Conditional rule = (Rule.Conditional) type;
        builder("if(");
        validator(rule.condition()).write(")");
        branch("then", rule.then());
        return branch("else", rule.otherwise());
    }

    private CodeWriter branch(String method, @Nullable Type type) {
        if (type == null) {
            return out;
        }
        out.write("." + method + "(");
        return validator(type).write(")");
    }

    @Override
    public CodeWriter never(NeverType type) {
        return raw.call(type);
    }

    private CodeWriter list(String combiner, List<Type> members) {
        builder(combiner + "(");
        if (members.size() > 3 || !members.stream().allMatch(BuilderCalls::isShort)) {
            return out.block(
                    "[", "])", () -> members.forEach(member -> validator(member).line(",")));
        }
        for (int i = 0; i < members.size(); i++) {
            out.write(i == 0 ? "[" : ", ");
            validator(members.get(i));
        }
        return out.write("])");
    }

    private static boolean isShort(Type type) {
        return type.annotations().isEmpty()
                && (type instanceof Reference
                        || type instanceof NullType
                        || type instanceof BooleanType
                        || type instanceof StringType
                        || type instanceof NumberType);
    }

    /** The typings take only a default of the builder's own kind. */
    private static String defaultOf(Type type) {
        JsonValue value = type.annotations().defaultValue();
        return value != null && value.kind() == type.kind() ? ".default(" + value + ")" : "";
    }

    private CodeWriter builder(String call) {
        return out.write(imports.use("v")).write(".").write(call);
    }
}
