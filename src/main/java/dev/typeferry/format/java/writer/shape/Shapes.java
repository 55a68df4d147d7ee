package dev.typeferry.format.java.writer.shape;

import dev.typeferry.analysis.Alternatives;
import dev.typeferry.format.java.writer.shape.Choices.Choice;
import dev.typeferry.format.java.writer.shape.Choices.Member;
import dev.typeferry.format.java.writer.shape.Shape.Form;
import dev.typeferry.format.java.writer.shape.Shape.Variant;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.pass.Merger;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides what Java makes of each type of an approximated graph. */
public final class Shapes {
    /** The constant pool of a class holds 65,535 entries, and a field or a subtype takes up to five. */
    static final int MOST_MEMBERS = 10_000;

    /** An enum's initialiser passes the 64 KB of a method at about 3,400 constants. */
    private static final int MOST_CONSTANTS = 3_000;

    /** A string literal may have 65,535 bytes, and a character takes up to three. */
    private static final int LONGEST_LITERAL = 20_000;

    /** A shape, and whether null may stand in its place. */
    public record Use(Shape shape, boolean nullable) {}

    private final Predicate<String> anyButNull;
    private final Job job;
    private final Choices choices;
    private final KindJoins joins;
    private final SealedUnions sealedUnions;
    private final Map<Object, Shape> byKey = new HashMap<>();

    /**
     * Makes the shapes of a graph.
     *
     * @param closednessCounts whether it is a loss that merging lets a closed object have more members
     * @param anyButNull the definitions that stand in the graph as any value, although they refuse null
     */
    public Shapes(Graph graph, boolean closednessCounts, Predicate<String> anyButNull, Job job) {
        this.anyButNull = anyButNull;
        this.job = job;
        this.choices = new Choices(graph, new Merger(graph, job, closednessCounts), job);
        this.joins = new KindJoins(job);
        this.sealedUnions = new SealedUnions(graph, choices, this::record, this::shape, job);
    }

    /** Whether an annotation can hold a member's JSON name, or a tag. Jackson takes an empty one for none. */
    public static boolean canName(String name) {
        return !name.isEmpty() && name.length() <= LONGEST_LITERAL;
    }

    /** The names of all definitions, each after those that it extends or chooses among. */
    public Set<String> basesFirst() {
        return choices.basesFirst();
    }

    public Annotations annotationsOf(Type type) {
        return choices.annotationsOf(type);
    }

    public Use ofDefinition(String name) {
        return use(choices.named(name));
    }

    public Use of(Type type) {
        job.tick();
        Type core = Alternatives.withoutNull(type);
        if (core instanceof StringType || core instanceof NumberType || core instanceof BooleanType) {
            return new Use(Shape.of(Form.SCALAR, core, null), !Identity.same(core, type));
        }
        return use(choices.of(type));
    }

    private Use use(Choice choice) {
        Shape shape = shape(choice);
        String owner = shape.owner();
        boolean free = shape.form() == Form.SCALAR
                && shape.type() instanceof AnyType
                && (owner == null || !anyButNull.test(owner));
        return new Use(shape, choice.nullable() || free);
    }

    private Shape shape(Choice choice) {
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
            return ofKind(new Choice(members, false, choice.discriminator(), choice.key(), choice.span()));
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
                byKind.size() == 1 ? member.key() : List.of(member.key(), kind))));
        return parts;
    }

    private Shape ofKind(Choice choice) {
        if (choice.members().get(0).type() instanceof ObjectType) {
            Optional<Shape> sealed = sealedUnions.of(choice);
            if (sealed.isPresent()) {
                return sealed.get();
            }
        }
        Type type = joins.of(choice.types(), choice.span());
        if (type instanceof EnumType listed) {
            return listed(listed, choice.owner());
        } else if (type instanceof ObjectType object) {
            if (object.properties().size() > MOST_MEMBERS) {
                job.report(
                        Code.TYPE_WIDENED,
                        type.span(),
                        "This object has too many members for a class, so it is a Map.");
                return Shape.of(Form.MAP, Types.allOfKind(JsonKind.OBJECT, type.meta()), choice.owner());
            }
            boolean isMap = object.properties().isEmpty()
                    && !(object.isClosed() && object.patterns().isEmpty());
            return Shape.of(isMap ? Form.MAP : Form.RECORD, object, choice.owner());
        }
        return Shape.of(type instanceof ArrayType ? Form.LIST : Form.SCALAR, type, choice.owner());
    }

    /** The record for an object that implements an interface. A map or a polymorphic base gets one of its own. */
    private Shape record(Member member) {
        if (!((ObjectType) member.type()).properties().isEmpty() && !sealedUnions.isBase(member)) {
            return shape(choices.among(List.of(member), null, member.type().span()));
        }
        return byKey.computeIfAbsent(
                List.of(member.key(), Form.RECORD), key -> Shape.of(Form.RECORD, member.type(), null));
    }

    /** A constant without a name is a scalar with a constraint, which spares an enum of one. */
    private Shape listed(EnumType listed, @Nullable String owner) {
        JsonKind kind = Objects.requireNonNull(listed.kind());
        if (kind == JsonKind.BOOLEAN) {
            return Shape.of(Form.SCALAR, listed.members().size() == 1 ? listed : new BooleanType(listed.meta()), owner);
        }
        boolean fits = Lists.all(listed.values(), Shapes::fitsConstant);
        if (listed.members().size() == 1 && (owner == null || !fits)) {
            return Shape.of(Form.SCALAR, KindJoins.asConstraints(listed), owner);
        } else if (fits && listed.members().size() <= MOST_CONSTANTS) {
            return Shape.of(Form.ENUM, listed, owner);
        }
        String what = fits ? "more than " + MOST_CONSTANTS + " values" : "fractions, or values this large";
        return Shape.of(Form.SCALAR, unlisted(kind, listed, what), owner);
    }

    private static boolean fitsConstant(JsonValue value) {
        return value instanceof JsonString text
                ? text.value().length() <= LONGEST_LITERAL
                : WholeNumbers.isLong((JsonNumber) value);
    }

    private Type unlisted(JsonKind kind, EnumType listed, String what) {
        job.report(
                Code.TYPE_WIDENED,
                listed.span(),
                "A Java enum cannot hold " + what + ", so any " + kind.id() + " is accepted here.");
        return Types.allOfKind(kind, listed.meta());
    }
}
