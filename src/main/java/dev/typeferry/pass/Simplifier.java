package dev.typeferry.pass;

import dev.typeferry.model.Annotations;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.BooleanType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.PlainTypes;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** core-types' simplification, without the steps by which it changes the accepted values. */
public final class Simplifier {
    /** What becomes of the listed values in {@code "a" | "b" | string}, which say nothing about what is accepted. */
    public enum OpenEnums {
        KEEP,
        DESCRIBE,
        DROP
    }

    private final @Nullable Graph graph;
    private final OpenEnums openEnums;
    private final UnaryOperator<Type> deep = this::deep;
    private @Nullable Boolean hasUnevaluated;

    private Simplifier(@Nullable Graph graph, OpenEnums openEnums) {
        this.graph = graph;
        this.openEnums = openEnums;
    }

    public static Graph apply(Graph graph, OpenEnums openEnums) {
        return graph.mapTypes(new Simplifier(graph, openEnums).deep);
    }

    /**
     * {@code unevaluatedProperties} and {@code unevaluatedItems} see which members of a union match, so in a graph
     * with those a member counts even where another accepts all its values.
     */
    private boolean evaluationCounts() {
        if (hasUnevaluated == null) {
            hasUnevaluated = graph != null && PlainTypes.anyOther(graph, Unevaluated.class::isInstance);
        }
        return hasUnevaluated;
    }

    /** The simplest union of types that are simple themselves. */
    public static Type union(List<Type> members, Meta meta) {
        return new Simplifier(null, OpenEnums.DROP).union(new Union(members, false, null, meta));
    }

    /** As {@link #union}, but an open enum that is still there keeps its known values. */
    static Type unionWithOpenEnums(List<Type> members, Meta meta) {
        return new Simplifier(null, OpenEnums.KEEP).union(new Union(members, false, null, meta));
    }

    /** The simplest intersection of types that are simple themselves. */
    public static Type intersection(List<Type> members, Meta meta) {
        return intersection(new Intersection(members, meta));
    }

    /** The intersection of a type with a later one that refines it, and whose annotations therefore win. */
    public static Type refinement(Type earlier, Type later) {
        Meta meta = new Meta(later.span(), later.annotations().over(earlier.annotations()));
        return intersection(List.of(earlier.withoutAnnotations(), later.withoutAnnotations()), meta);
    }

    private Type deep(Type type) {
        Type simple = PlainTypes.mapOtherChildren(type, deep);
        if (simple instanceof Union union) {
            return union(union);
        } else if (simple instanceof Intersection intersection) {
            return intersection(intersection);
        } else if (simple instanceof EnumType listed && isBothBooleans(listed)) {
            return new BooleanType(listed.meta());
        } else if (simple instanceof Rule.Not not && not.type() instanceof AnyType) {
            return new NeverType(not.meta());
        }
        return simple;
    }

    private static boolean isBothBooleans(EnumType listed) {
        return listed.members().size() == 2 && listed.kind() == JsonKind.BOOLEAN && isPlain(listed);
    }

    private Type union(Union union) {
        if (union.isNullableSingle()) {
            return union;
        }
        if (union.exclusive() && !areDisjointScalars(union.members())) {
            List<Type> possible = Lists.filter(union.members(), member -> !(member instanceof NeverType));
            if (possible.size() == union.members().size() && possible.size() > 1) {
                return union;
            }
            return possible.size() > 1 ? union.withMembers(possible) : Union.of(possible, union.meta());
        }
        List<Type> flat = new ArrayList<>(union.members().size());
        for (Type member : union.members()) {
            if (member instanceof AnyType && !evaluationCounts()) {
                return member.under(union.meta());
            } else if (member instanceof Union inner
                    && !inner.exclusive()
                    && inner.discriminator() == null
                    && inner.annotations().isEmpty()) {
                flat.addAll(inner.members());
            } else if (!(member instanceof NeverType)) {
                flat.add(member);
            }
        }
        List<Type> members = joinEnums(withoutRepeats(flat));
        Meta meta = openEnums == OpenEnums.DESCRIBE ? withKnownValues(union.meta(), flat, members) : union.meta();
        if (members.size() < 2) {
            return Union.of(members, meta);
        }
        // A oneOf whose members still stand apart stays one: form generators and code generators look for it.
        boolean exclusive =
                union.exclusive() && members.size() == union.members().size();
        boolean unchanged = exclusive == union.exclusive() && Lists.sameElements(members, union.members());
        return unchanged ? union : new Union(members, exclusive, union.discriminator(), union.fallback(), meta);
    }

    /** Adds to the description the values that joining has dropped. */
    private static Meta withKnownValues(Meta meta, List<Type> before, List<Type> after) {
        Set<JsonValue> dropped = listedIn(before);
        dropped.removeAll(listedIn(after));
        dropped.removeIf(value -> value.kind() != JsonKind.STRING && value.kind() != JsonKind.NUMBER);
        if (dropped.isEmpty()) {
            return meta;
        }
        String own = Stream.concat(Stream.of(meta.annotations()), after.stream().map(Type::annotations))
                .flatMap(annotations -> Stream.ofNullable(annotations.description()))
                .findFirst()
                .map(text -> text.strip() + "\n\n")
                .orElse("");
        String known =
                dropped.stream().map(JsonValue::toString).collect(Collectors.joining(", ", "Known values: ", "."));
        return new Meta(
                meta.span(),
                Annotations.builder().description(own + known).build().over(meta.annotations()));
    }

    private static Set<JsonValue> listedIn(List<Type> members) {
        return members.stream()
                .flatMap(member -> member instanceof EnumType listed ? listed.values().stream() : Stream.empty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether the members are of different kinds or list different values, as far as shows without references. */
    private static boolean areDisjointScalars(List<Type> members) {
        Set<JsonKind> wholeKinds = EnumSet.noneOf(JsonKind.class);
        Set<JsonValue> values = new HashSet<>();
        for (Type member : members) {
            JsonKind kind = member.kind();
            if (member instanceof EnumType listed
                    ? !Lists.all(listed.values(), values::add)
                    : kind == null || !wholeKinds.add(kind)) {
                return false;
            }
        }
        return values.stream().noneMatch(value -> wholeKinds.contains(value.kind()));
    }

    /** Drops the repeats that are cheap to see: references, and scalars with nothing more to them. */
    private static List<Type> withoutRepeats(List<Type> members) {
        Set<String> seen = new HashSet<>();
        List<Type> distinct = new ArrayList<>(members.size());
        for (Type member : members) {
            String identity = member.annotations().isEmpty() ? identity(member) : null;
            if (identity == null || seen.add(identity)) {
                distinct.add(member);
            }
        }
        return distinct;
    }

    private static @Nullable String identity(Type type) {
        if (type instanceof Reference reference) {
            return "#" + reference.name();
        } else if (!isWholeScalar(type)) {
            return null;
        }
        return type instanceof NumberType number && number.integer() ? "integer" : String.valueOf(type.kind());
    }

    private static boolean isWholeScalar(Type type) {
        return Scalars.isScalar(type) && type.constraints().isEmpty();
    }

    /** Joins enums and null into the first enum, without the values that another member accepts anyway. */
    private List<Type> joinEnums(List<Type> members) {
        if (!Lists.any(members, Simplifier::isJoinable)) {
            return members;
        }
        List<Type> others = new ArrayList<>();
        List<EnumType.Member> values = new ArrayList<>();
        Span span = Span.NONE;
        int place = -1;
        for (Type member : members) {
            if (isJoinable(member)) {
                place = place < 0 ? others.size() : place;
                span = span.or(member.span());
                values.addAll(((EnumType) member).members());
            } else {
                others.add(member);
            }
        }
        List<Type> wholeScalars = Lists.filter(
                others,
                other -> isWholeScalar(other)
                        && !(openEnums == OpenEnums.KEEP
                                && (other instanceof StringType || other instanceof NumberType)));
        values.removeIf(value -> value.meta().annotations().isEmpty()
                && Lists.any(wholeScalars, scalar -> Scalars.hasKindOf(scalar, value.value())));
        if (values.isEmpty()) {
            return others;
        }
        EnumType joined = new EnumType(values, Meta.at(span));
        if (others.size() == 1
                && others.get(0) instanceof NullType none
                && none.annotations().isEmpty()
                && !isBothBooleans(joined)) {
            values.add(new EnumType.Member(JsonNull.NULL, null, none.meta()));
            return List.of(new EnumType(values, joined.meta()));
        }
        others.add(place, isBothBooleans(joined) ? new BooleanType(joined.meta()) : joined);
        return others;
    }

    private static boolean isJoinable(Type type) {
        return type instanceof EnumType && type.annotations().isEmpty();
    }

    private static boolean isPlain(EnumType listed) {
        return Lists.all(
                listed.members(),
                member -> member.name() == null && member.meta().annotations().isEmpty());
    }

    private static Type intersection(Intersection intersection) {
        Annotations annotations = intersection.annotations();
        List<Type> flat = new ArrayList<>(intersection.members().size());
        for (Type member : intersection.members()) {
            if (member instanceof NeverType) {
                return new NeverType(intersection.meta());
            } else if (member instanceof AnyType) {
                annotations = annotations.over(member.annotations());
            } else if (member instanceof Intersection inner
                    && inner.annotations().isEmpty()) {
                flat.addAll(inner.members());
            } else {
                flat.add(member);
            }
        }
        List<Type> members = Scalars.meetAll(withoutRepeats(flat));
        Meta meta = new Meta(intersection.span(), annotations);
        return Lists.any(members, NeverType.class::isInstance) ? new NeverType(meta) : Intersection.of(members, meta);
    }
}
