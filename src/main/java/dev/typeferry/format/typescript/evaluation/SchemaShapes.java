package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Meaning;
import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Scope;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.syntax.Statement;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.format.typescript.shape.Doc;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Field;
import dev.typeferry.format.typescript.shape.ObjectShape.Index;
import dev.typeferry.format.typescript.shape.SchemaShape;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.Constrained;
import dev.typeferry.format.typescript.shape.TsShape.Described;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.UnionShape;
import dev.typeferry.format.zod.reader.InferredTypes;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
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
import dev.typeferry.text.Code;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNull;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the types of one side of Zod schemas into shapes, so that {@code Pick}, {@code &} and the rest work on them. */
final class SchemaShapes implements Type.Visitor<TsShape> {
    private final InferredTypes.Catalogue types;
    private final Evaluator evaluator;
    private final Map<String, TsShape> bodies = new HashMap<>();

    SchemaShapes(InferredTypes.Catalogue types, Evaluator evaluator) {
        this.types = types;
        this.evaluator = evaluator;
    }

    TsShape of(Value.Foreign schema, Span place) {
        return named(types.nameOf(schema), place);
    }

    /** A schema that has an alias goes by that, except inside the alias itself. */
    private TsShape named(String name, Span place) {
        Statement.Heading alias = types.aliasOf(name);
        if (alias != null && !isWithin(place, alias.span())) {
            Scope file = evaluator.program.scopeOf(alias.span().source());
            if (evaluator.program.resolve(file, List.of(alias.name()), Meaning.TYPE, alias.span())
                            instanceof Resolution.Found found
                    && found.symbol().span().equals(alias.span())) {
                return evaluator.instances.named(found.symbol(), List.of());
            }
        }
        return bodies.computeIfAbsent(name, unused -> new SchemaShape(() -> shape(types.get(name)), evaluator.budget));
    }

    private static boolean isWithin(Span inner, Span outer) {
        return inner.source().equals(outer.source()) && inner.start() >= outer.start() && inner.end() <= outer.end();
    }

    private TsShape shape(Type type) {
        List<ConstraintTag> tags = new ArrayList<>();
        if (type instanceof NumberType number && number.integer()) {
            tags.add(ConstraintTag.integer(List.of()));
        }
        type.constraints().forEach(constraint -> tags.add(ConstraintTag.of(List.of(), constraint)));
        TsShape shape = Constrained.of(type.accept(this), tags);
        return type.annotations().isEmpty() ? shape : new Described(shape, type.annotations());
    }

    private List<TsShape> shapes(List<Type> members) {
        return members.stream().map(this::shape).toList();
    }

    @Override
    public TsShape any(AnyType type) {
        return Primitive.UNKNOWN;
    }

    @Override
    public TsShape never(NeverType type) {
        return Primitive.NEVER;
    }

    @Override
    public TsShape nullType(NullType type) {
        return Primitive.NULL;
    }

    @Override
    public TsShape bool(BooleanType type) {
        return Primitive.BOOLEAN;
    }

    @Override
    public TsShape string(StringType type) {
        return Primitive.STRING;
    }

    @Override
    public TsShape number(NumberType type) {
        return Primitive.NUMBER;
    }

    @Override
    public TsShape enumeration(EnumType type) {
        return evaluator.unions.of(type.values().stream()
                .<TsShape>map(value -> value instanceof JsonNull ? Primitive.NULL : new Literal(value))
                .toList());
    }

    @Override
    public TsShape array(ArrayType type) {
        if (type.prefix().isEmpty() && !(type.rest() instanceof NeverType)) {
            return new ArrayShape(shape(type.restOrAny()), false);
        }
        List<Element> elements = new ArrayList<>();
        type.prefix()
                .forEach(item -> elements.add(new Element(shape(item), elements.size() >= type.minItems(), false)));
        if (!(type.rest() instanceof NeverType)) {
            elements.add(Element.restOf(shape(type.restOrAny())));
        }
        return Tuples.of(elements, false);
    }

    /** An object that is silent on further members has none, as in TypeScript. */
    @Override
    public TsShape object(ObjectType type) {
        ObjectShape object = new ObjectShape(type.span(), List.of());
        for (Property member : type.properties()) {
            object.put(Field.of(member.name(), !member.required(), Set.of(), later(member.type()), member.span()));
        }
        for (ObjectType.PatternProperty names : type.patterns()) {
            List<ConstraintTag> tags = List.of(ConstraintTag.pattern(names.pattern()));
            object.indexes.add(new Index(Primitive.STRING, tags, false, later(names.type()), Doc.NONE, names.span()));
        }
        if (type.additional() != null && (!type.isClosed() || object.isEmpty())) {
            object.indexes.add(
                    new Index(Primitive.STRING, List.of(), false, later(type.additional()), Doc.NONE, type.span()));
        }
        return object;
    }

    private Lazy<TsShape> later(Type type) {
        return evaluator.budget.lazy(() -> shape(type));
    }

    @Override
    public TsShape reference(Reference type) {
        return named(type.name(), Span.NONE);
    }

    @Override
    public TsShape union(Union type) {
        return new UnionShape(shapes(type.members()));
    }

    @Override
    public TsShape intersection(Intersection type) {
        return evaluator.intersections.of(shapes(type.members()), type.span());
    }

    /** The one rule that a schema gives is about the keys of a record. */
    @Override
    public TsShape rule(Rule type) {
        evaluator.job.report(
                Code.CONSTRAINT_NOT_ENFORCED, type.span(), "The checks on the keys of this record are left out.");
        return Primitive.UNKNOWN;
    }

    @Override
    public TsShape implied(Implied type) {
        throw new IllegalStateException("No schema gives an implied type");
    }

    @Override
    public TsShape unevaluated(Unevaluated type) {
        throw new IllegalStateException("No schema gives an unevaluated type");
    }
}
