package dev.typeferry.nominal;

import dev.typeferry.analysis.Alternatives;
import dev.typeferry.analysis.TypeKey;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.nominal.Choices.Choice;
import dev.typeferry.nominal.Choices.Member;
import dev.typeferry.nominal.Shape.Form;
import dev.typeferry.nominal.Shape.OrNull;
import dev.typeferry.nominal.Shape.Variant;
import dev.typeferry.nominal.Target.UnionForm;
import dev.typeferry.pass.CustomScalars;
import dev.typeferry.pass.Merger;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The shapes of an approximated graph, for a target that has only some forms of union. */
final class Shapes implements ShapeSource {
    private final Target target;
    private final Graph source;
    private final Job job;
    private final Choices choices;
    private final ObjectUnions objectUnions;
    private final Map<TypeKey, Shape> byKey = new HashMap<>();

    /**
     * Makes the shapes of a graph.
     *
     * @param source the graph before it was approximated
     */
    Shapes(Graph graph, Graph source, Target target, NominalModel.Settings settings, Job job) {
        this.target = target;
        this.source = source;
        this.job = job;
        this.choices = new Choices(
                graph,
                new Merger(graph, job, settings.openObjects()),
                !target.unions().contains(UnionForm.BY_TRIAL),
                job);
        this.objectUnions = new ObjectUnions(graph, choices, this, target, settings.tolerant(), job);
    }

    @Override
    public Set<String> basesFirst() {
        return choices.basesFirst();
    }

    @Override
    public Annotations annotationsOf(Type type) {
        return choices.annotationsOf(type);
    }

    @Override
    public OrNull ofDefinition(String name) {
        return orNull(choices.named(name));
    }

    @Override
    public OrNull of(Type type) {
        job.tick();
        Type core = Alternatives.withoutNull(type);
        if (core instanceof StringType || core instanceof NumberType || core instanceof BooleanType) {
            return new OrNull(Shape.of(Form.SCALAR, core, null), !Identity.same(core, type));
        }
        return orNull(choices.of(type));
    }

    private OrNull orNull(Choice choice) {
        Shape shape = shape(choice);
        String owner = shape.owner();
        boolean free = shape.form() == Form.SCALAR
                && shape.type() instanceof AnyType
                && (owner == null || !CustomScalars.isAnyButNull(source.get(owner)));
        return new OrNull(shape, choice.nullable() || free);
    }

    Shape shape(Choice choice) {
        Shape shape = byKey.get(choice.key());
        if (shape == null) {
            shape = decide(choice);
            byKey.put(choice.key(), shape);
        }
        return shape;
    }

    private Shape decide(Choice choice) {
        Map<JsonKind, List<Member>> byKind = new LinkedHashMap<>();
        for (Member member : choice.members()) {
            if (member.type() instanceof AnyType) {
                return Shape.of(Form.SCALAR, member.type(), choice.owner());
            }
            for (Member part : ofOneKind(member)) {
                byKind.computeIfAbsent(Objects.requireNonNull(part.type().kind()), kind -> new ArrayList<>())
                        .add(part);
            }
        }
        Meta meta = Meta.at(choice.span());
        if (byKind.isEmpty()) {
            return Shape.of(Form.SCALAR, new NullType(meta), choice.owner());
        } else if (byKind.size() == 1) {
            List<Member> members = byKind.values().iterator().next();
            return ofKind(choice.withMembers(members));
        } else if (!target.unions().contains(UnionForm.BY_KIND)) {
            job.report(
                    Code.TYPE_WIDENED,
                    choice.span(),
                    target.title() + " has no union of different kinds of value, so any value is accepted here.");
            return Shape.of(Form.SCALAR, new AnyType(meta), choice.owner());
        }
        List<Variant> variants = byKind.values().stream()
                .map(members ->
                        Variant.untagged(shape(choices.among(members, choice.discriminator(), choice.span())), ""))
                .toList();
        return new Shape(Form.KINDS, new AnyType(meta), choice.owner(), variants, null);
    }

    /** An enum's values other than null, sorted into an enum for each kind. Any other member stays. */
    private List<Member> ofOneKind(Member member) {
        if (!(member.type() instanceof EnumType listed) || listed.kind() == JsonKind.STRING) {
            return List.of(member);
        }
        Map<JsonKind, List<EnumType.Member>> byKind = listed.members().stream()
                .filter(value -> value.value().kind() != JsonKind.NULL)
                .collect(Collectors.groupingBy(value -> value.value().kind(), LinkedHashMap::new, Collectors.toList()));
        List<Member> parts = new ArrayList<>();
        byKind.forEach((kind, values) -> parts.add(new Member(
                kind == JsonKind.OBJECT || kind == JsonKind.ARRAY
                        ? unlisted(kind, listed, "lists or objects")
                        : new EnumType(values, listed.meta()),
                byKind.size() == 1 ? member.key() : TypeKey.composite(member.key(), kind))));
        return parts;
    }

    private Shape ofKind(Choice choice) {
        if (choice.members().get(0).type() instanceof ObjectType) {
            Optional<Shape> union = objectUnions.of(choice).or(() -> openInterface(choice));
            if (union.isPresent()) {
                return union.get();
            }
        }
        Type type = join(choice.types(), choice.span());
        if (type instanceof EnumType listed) {
            return listed(listed, choice.owner());
        } else if (type instanceof ObjectType object) {
            if (object.properties().size() > target.mostMembers()) {
                job.report(
                        Code.TYPE_WIDENED,
                        type.span(),
                        "This object has too many members for a class, so it is a " + target.mapTitle() + ".");
                return Shape.of(Form.MAP, Types.allOfKind(JsonKind.OBJECT, type.meta()), choice.owner());
            }
            boolean isMap = object.properties().isEmpty()
                    && !(object.isClosed() && object.patterns().isEmpty());
            return Shape.of(isMap ? Form.MAP : Form.STRUCT, object, choice.owner());
        }
        return Shape.of(type instanceof ArrayType ? Form.LIST : Form.SCALAR, type, choice.owner());
    }

    /** Joining all that implement a GraphQL interface would give a huge struct, and one for each field in which they differ. */
    private Optional<Shape> openInterface(Choice choice) {
        String owner = choice.owner();
        Definition declared = owner == null || choice.members().size() == 1 ? null : source.get(owner);
        if (declared == null
                || declared.role() != Definition.Role.INTERFACE
                || !(declared.type() instanceof ObjectType own)) {
            return Optional.empty();
        }
        job.report(
                Code.TYPE_WIDENED,
                declared.span(),
                "Nothing tells the implementations of " + owner + " apart, so their own fields are kept in a map.",
                "Set gqlTypename to required, and select __typename.");
        return Optional.of(Shape.of(
                Form.STRUCT, ObjectType.of(own.properties(), new AnyType(Meta.at(own.span())), own.meta()), owner));
    }

    /** One type for the members of a union that are of one kind. What that widens is reported. */
    Type join(List<Type> types, Span span) {
        KindJoins.Joined joined = KindJoins.of(types, span, job);
        Type type = joined.type();
        if (!joined.exact() && type instanceof ObjectType) {
            boolean hasTags = target.unions().contains(UnionForm.BY_TAG);
            job.report(
                    Code.TYPE_WIDENED,
                    span,
                    (hasTags ? "No tag tells" : "Nothing tells") + " the objects of this union apart, so "
                            + target.title() + " has one type with the members of all.",
                    target.adviceOnJoinedObjects());
        } else if (!joined.exact()) {
            String what = type instanceof ArrayType ? "lists" : type instanceof StringType ? "strings" : "numbers";
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    span,
                    target.title() + " has one type for the " + what
                            + " of this union, and enforces only what they have in common.");
        }
        return type;
    }

    /** The struct for an object that is a variant of a union. A map or a polymorphic base gets one of its own. */
    Shape struct(Member member) {
        if (!((ObjectType) member.type()).properties().isEmpty() && !objectUnions.isBase(member)) {
            return shape(choices.among(List.of(member), null, member.type().span()));
        }
        return byKey.computeIfAbsent(
                TypeKey.composite(member.key(), Form.STRUCT), key -> Shape.of(Form.STRUCT, member.type(), null));
    }

    /** A constant without a name is a scalar, which spares an enum of one. */
    private Shape listed(EnumType listed, @Nullable String owner) {
        JsonKind kind = Objects.requireNonNull(listed.kind());
        if (kind == JsonKind.BOOLEAN) {
            return Shape.of(Form.SCALAR, listed.members().size() == 1 ? listed : new BooleanType(listed.meta()), owner);
        }
        Optional<String> beyond = target.beyondEnum(listed.values());
        if (listed.members().size() == 1 && (owner == null || beyond.isPresent())) {
            return Shape.of(Form.SCALAR, listed, owner);
        }
        return beyond.map(what -> Shape.of(Form.SCALAR, unlisted(kind, listed, what), owner))
                .orElseGet(() -> Shape.of(Form.ENUM, listed, owner));
    }

    private Type unlisted(JsonKind kind, EnumType listed, String what) {
        job.report(
                Code.TYPE_WIDENED,
                listed.span(),
                "A " + target.title() + " enum cannot hold " + what + ", so any " + kind.id() + " is accepted here.");
        return Types.allOfKind(kind, listed.meta());
    }
}
