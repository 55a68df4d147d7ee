package dev.typeferry.analysis;

import dev.typeferry.model.Annotations;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNull;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lists what a value of a type may be, in an approximated graph: {@code A | (B | null)} gives the bodies of {@code A}
 * and {@code B}, and that null is allowed.
 */
public final class Alternatives {
    /**
     * A type with references followed.
     *
     * @param name the first name on the way to it
     * @param annotations all that was said on the way, the outermost winning
     */
    public record Alternative(Type type, @Nullable String name, Annotations annotations) {}

    /**
     * The alternatives other than null.
     *
     * @param discriminator the property that the outermost union with a discriminator names
     * @param identity equal for two choices among the same nodes, by which a writer notices recursion
     */
    public record Choice(
            List<Alternative> members,
            boolean nullable,
            @Nullable String discriminator,
            List<TypeKey> identity) {}

    private final Graph graph;
    private final Job job;
    private final Function<Intersection, Type> merger;
    private final Predicate<String> keepsName;
    private final Map<String, Alternative> byName = new HashMap<>();
    private final Map<List<String>, Type> mergedNames = new HashMap<>();
    private final IdentityHashMap<Type, Type> merged = new IdentityHashMap<>();
    private final IdentityHashMap<Type, Choice> choices = new IdentityHashMap<>();

    /**
     * Makes the analysis for one target.
     *
     * @param merger gives one type, which is no intersection, for an intersection
     * @param keepsName the definitions that the target declares: a reference to one is an alternative as it stands,
     *     and whether that definition allows null is not looked at
     */
    public Alternatives(Graph graph, Function<Intersection, Type> merger, Predicate<String> keepsName, Job job) {
        this.graph = graph;
        this.merger = merger;
        this.keepsName = keepsName;
        this.job = job;
    }

    /** {@code T | null} gives {@code T}; any other type stays. */
    public static Type withoutNull(Type type) {
        if (type instanceof Union union && union.members().size() == 2) {
            for (int i = 0; i < 2; i++) {
                if (union.members().get(i) instanceof NullType) {
                    return union.members().get(1 - i);
                }
            }
        }
        return type;
    }

    /** Whether each member is of a kind of its own, as in {@code type: [object, null]}. */
    public static boolean isTypeList(Union union) {
        Set<JsonKind> seen = EnumSet.noneOf(JsonKind.class);
        return Lists.all(union.members(), member -> member.kind() != null && seen.add(member.kind()));
    }

    /** The annotations of a type; for {@code T | null}, also those of {@code T}. */
    public static Annotations annotationsOf(Type type) {
        Type core = withoutNull(type);
        return Identity.same(core, type)
                ? type.annotations()
                : type.annotations().over(core.annotations());
    }

    /** Follows references, remembering where each name on the way leads. */
    private Alternative follow(Type type) {
        Deque<Reference> trail = new ArrayDeque<>();
        Type current = type;
        Alternative reached = null;
        while (reached == null && current instanceof Reference reference && !keepsName.test(reference.name())) {
            trail.push(reference);
            reached = byName.get(reference.name());
            current = graph.get(reference.name()).type();
        }
        Alternative result = reached != null
                ? reached
                : new Alternative(
                        current, current instanceof Reference kept ? kept.name() : null, current.annotations());
        for (Reference reference : trail) {
            byName.put(reference.name(), result);
            result = new Alternative(
                    result.type(), reference.name(), override(reference.annotations(), result.annotations()));
        }
        return result;
    }

    public Choice of(Type type) {
        return choices.computeIfAbsent(follow(type).type(), this::spread);
    }

    /** A type with its name and annotations. Where it has only one alternative, as {@code T | null} does, it is that. */
    public Alternative single(Type type) {
        Alternative outer = follow(type);
        List<Alternative> members = of(type).members();
        if (members.size() != 1 || Identity.same(members.get(0).type(), outer.type())) {
            return outer;
        }
        Alternative only = members.get(0);
        return new Alternative(
                only.type(),
                outer.name() != null ? outer.name() : only.name(),
                override(outer.annotations(), only.annotations()));
    }

    /** Unlike {@link Annotations#over}, this keeps only the outer description where both have one. */
    private static Annotations override(Annotations outer, Annotations inner) {
        return outer.over(
                outer.description() == null
                        ? inner
                        : inner.toBuilder().description(null).build());
    }

    private Choice spread(Type type) {
        Map<TypeKey, Alternative> members = new LinkedHashMap<>();
        Set<TypeKey> seen = new HashSet<>();
        boolean nullable = false;
        String discriminator = null;
        Deque<Alternative> open = new ArrayDeque<>(List.of(follow(type)));
        while (!open.isEmpty()) {
            Alternative next = open.pop();
            TypeKey id = next.type() instanceof Reference ? TypeKey.of(next.type()) : TypeKey.identity(next.type());
            if (!seen.add(id)) {
                continue;
            }
            if (next.type() instanceof Union union) {
                discriminator = discriminator != null ? discriminator : union.discriminator();
                job.expand(union.members().size(), union.span(), "Inlining unions");
                for (int i = union.members().size() - 1; i >= 0; i--) {
                    open.push(follow(union.members().get(i)));
                }
            } else if (next.type() instanceof Intersection all) {
                Alternative one = follow(merged.computeIfAbsent(all, unused -> merge(all)));
                String name = next.name() != null ? next.name() : one.name() != null ? one.name() : firstName(all);
                open.push(new Alternative(one.type(), name, override(next.annotations(), one.annotations())));
            } else {
                nullable |= admitsNull(next.type());
                if (!(next.type() instanceof NeverType) && next.type().kind() != JsonKind.NULL) {
                    members.put(id, next);
                }
            }
        }
        return new Choice(List.copyOf(members.values()), nullable, discriminator, List.copyOf(members.keySet()));
    }

    /** Merging recursive types makes the same intersection of names anew at each level, which must give one result. */
    private Type merge(Intersection all) {
        Intersection bare = all.withMeta(Meta.at(all.span()));
        List<String> names = new ArrayList<>();
        for (Type member : all.members()) {
            if (!(member instanceof Reference reference)
                    || !member.annotations().isEmpty()) {
                return merger.apply(bare);
            }
            names.add(reference.name());
        }
        return mergedNames.computeIfAbsent(names, unused -> merger.apply(bare));
    }

    private static @Nullable String firstName(Intersection all) {
        return all.members().get(0) instanceof Reference reference ? reference.name() : null;
    }

    private static boolean admitsNull(Type type) {
        return type instanceof NullType
                || (type instanceof EnumType listed
                        && listed.members().stream().anyMatch(member -> member.value() instanceof JsonNull));
    }
}
