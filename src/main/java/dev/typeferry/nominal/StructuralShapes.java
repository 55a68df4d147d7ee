package dev.typeferry.nominal;

import dev.typeferry.analysis.Alternatives;
import dev.typeferry.analysis.Disjointness;
import dev.typeferry.analysis.InPlaceReferences;
import dev.typeferry.analysis.Kinds;
import dev.typeferry.analysis.Tags;
import dev.typeferry.analysis.TypeKey;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.nominal.Intersections.Split;
import dev.typeferry.nominal.Shape.Form;
import dev.typeferry.nominal.Shape.OrNull;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNull;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The shapes of a {@linkplain Target#isStructural structural} target: each name stays a name, and each union a union. */
final class StructuralShapes implements ShapeSource {
    private final Graph graph;
    private final Target target;
    private final Job job;
    private final Tags tags;
    private final Disjointness disjointness;
    private final Intersections intersections;
    private final Set<String> basesFirst = new LinkedHashSet<>();
    private final Map<TypeKey, Shape> byKey = new HashMap<>();

    StructuralShapes(Graph graph, Target target, Job job) {
        Kinds kinds = new Kinds(graph);
        this.graph = graph;
        this.target = target;
        this.job = job;
        this.tags = new Tags(graph);
        this.disjointness = new Disjointness(graph, kinds);
        this.intersections = new Intersections(graph, kinds, target, job);
        InPlaceReferences.of(graph).groups().forEach(basesFirst::addAll);
        basesFirst.addAll(graph.names());
    }

    @Override
    public Set<String> basesFirst() {
        return basesFirst;
    }

    @Override
    public Annotations annotationsOf(Type type) {
        return type instanceof Intersection ? Types.annotationsOfParts(type) : Alternatives.annotationsOf(type);
    }

    @Override
    public OrNull ofDefinition(String name) {
        return once(new TypeKey.Named(name), graph.get(name).type(), name).nonNull();
    }

    @Override
    public OrNull of(Type type) {
        job.tick();
        if (type instanceof Reference reference) {
            return ofDefinition(reference.name());
        } else if (type instanceof Union union && union.isNullableSingle()) {
            return new OrNull(of(union.members().get(0)).shape(), true);
        }
        boolean holdsNothing = type instanceof StringType || type instanceof NumberType || type instanceof BooleanType;
        return (holdsNothing ? decide(type, null) : once(keyOf(type), type, null)).nonNull();
    }

    private Shape once(TypeKey key, Type type, @Nullable String owner) {
        Shape shape = byKey.get(key);
        if (shape == null) {
            shape = decide(type, owner);
            byKey.put(key, shape);
        }
        return shape;
    }

    /** Merging recursive types makes the same intersection anew at each level, which must give one shape. */
    private static TypeKey keyOf(Type type) {
        if (!(type instanceof Intersection)) {
            return type instanceof Union union ? TypeKey.identity(union.members()) : TypeKey.of(type);
        }
        List<Type> parts = Types.partsOf(type);
        List<Type> limiting = Lists.filter(parts, part -> !Intersections.isAnyObject(part));
        // Beside another object, "type: object" makes no difference.
        List<Type> telling = Lists.any(limiting, ObjectType.class::isInstance) ? limiting : parts;
        return TypeKey.composite(telling.stream().map(StructuralShapes::keyOf).collect(Collectors.toSet()));
    }

    private Shape decide(Type written, @Nullable String owner) {
        Split split = withRequiredStated(intersections.split(written, owner != null));
        Type type = inPlace(split.shape());
        boolean plain = split.conditions().isEmpty();
        String tag = type instanceof Union union ? tagOf(union) : null;
        Shape shape = new Shape(formOf(type, owner != null && plain), type, owner, List.of(), tag, split.conditions());
        // What is left of "(A | null) & object" is the struct that A has already.
        boolean mayBeKnown = owner == null && plain && shape.form() == Form.STRUCT;
        return mayBeKnown ? byKey.computeIfAbsent(keyOf(type), unused -> shape) : shape;
    }

    /** A name that is only required becomes a field of any type, or else a condition. */
    private static Split withRequiredStated(Split split) {
        if (!(split.shape() instanceof ObjectType object)
                || object.alsoRequired().isEmpty()) {
            return split;
        }
        Meta meta = Meta.at(object.span());
        return object.isOpen()
                ? new Split(object.withRequiredDeclared(new AnyType(meta), object.span()), split.conditions())
                : split.and(List.of(new Implied(ObjectType.requiring(object.alsoRequired(), meta), meta)));
    }

    /** The node that a use is made of. Null is a literal, and never is {@link Use.Kind#NULL} that is not nullable. */
    private Type inPlace(Type type) {
        if (type instanceof Union union && (!union.exclusive() || disjointness.holds(union.members()))) {
            return Lists.all(union.members(), EnumType.class::isInstance)
                    ? KindJoins.of(union.members(), union.span(), job).type()
                    : union.inclusive();
        } else if (type instanceof Reference) {
            return new Union(List.of(type), false, null, type.meta());
        } else if (type instanceof NullType) {
            return EnumType.constant(JsonNull.NULL, type.meta());
        }
        return type instanceof NeverType ? new NullType(type.meta()) : type;
    }

    private @Nullable String tagOf(Union union) {
        List<Type> objects = Lists.filter(union.members(), member -> !(member instanceof NullType));
        return objects.size() < 2
                ? null
                : tags.find(objects, union.discriminator()).map(Tags.Tag::name).orElse(null);
    }

    private Form formOf(Type type, boolean mayBeEnum) {
        if (type instanceof EnumType listed) {
            return mayBeEnum && deservesEnum(listed) ? Form.ENUM : Form.LITERALS;
        } else if (type instanceof ObjectType object) {
            boolean isEmpty = object.isClosed() && object.patterns().isEmpty();
            return object.properties().isEmpty() && !isEmpty ? Form.MAP : Form.STRUCT;
        }
        return type instanceof Union ? Form.UNION : type instanceof ArrayType ? Form.LIST : Form.SCALAR;
    }

    /** Numbers do only if the source has names for them. */
    private boolean deservesEnum(EnumType listed) {
        boolean named = Lists.all(
                listed.members(),
                member -> member.name() != null || member.meta().annotations().title() != null);
        boolean fits = listed.kind() == JsonKind.STRING
                ? named || listed.members().size() > 1
                : named && listed.kind() == JsonKind.NUMBER;
        return fits && target.beyondEnum(listed.values()).isEmpty();
    }
}
