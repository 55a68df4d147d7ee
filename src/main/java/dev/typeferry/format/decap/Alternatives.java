package dev.typeferry.format.decap;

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
import dev.typeferry.pass.Merger;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonNull;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens references, unions and intersections, none of which Decap has, down to the plain types that a value may have. */
final class Alternatives {
    /**
     * A type that is no reference.
     *
     * @param name the first name on the way to it
     * @param annotations all that was said on the way, the outermost winning
     */
    record Alternative(Type type, @Nullable String name, Annotations annotations) {}

    /**
     * The alternatives other than null.
     *
     * @param identity equal for two choices among the same nodes, so that they get one shape and recursion shows
     */
    record Choice(List<Alternative> members, boolean nullable, List<Integer> identity) {}

    private final Graph graph;
    private final Job job;
    private final Merger merger;
    private final Map<String, Alternative> byName = new HashMap<>();
    private final Map<List<String>, Type> mergedNames = new HashMap<>();
    private final IdentityHashMap<Type, Type> merged = new IdentityHashMap<>();
    private final IdentityHashMap<Type, Choice> choices = new IdentityHashMap<>();
    private final IdentityHashMap<Type, Integer> ids = new IdentityHashMap<>();

    Alternatives(Graph graph, Job job) {
        this.graph = graph;
        this.job = job;
        this.merger = new Merger(graph, job);
    }

    /** Follows references, remembering where each name on the way leads. */
    Alternative follow(Type type) {
        Deque<Reference> trail = new ArrayDeque<>();
        Type current = type;
        Alternative reached = null;
        while (reached == null && current instanceof Reference reference) {
            trail.push(reference);
            reached = byName.get(reference.name());
            current = graph.get(reference.name()).type();
        }
        Alternative result = reached != null ? reached : new Alternative(current, null, current.annotations());
        for (Reference reference : trail) {
            byName.put(reference.name(), result);
            result = new Alternative(
                    result.type(), reference.name(), override(reference.annotations(), result.annotations()));
        }
        return result;
    }

    Choice of(Type type) {
        return choices.computeIfAbsent(follow(type).type(), this::spread);
    }

    /** Unlike {@link Annotations#over}, this does not join descriptions: a hint has room for one. */
    static Annotations override(Annotations outer, Annotations inner) {
        return outer.over(
                outer.description() == null
                        ? inner
                        : inner.toBuilder().description(null).build());
    }

    private Choice spread(Type type) {
        Map<Integer, Alternative> members = new LinkedHashMap<>();
        Set<Integer> seen = new HashSet<>();
        boolean nullable = false;
        Deque<Alternative> open = new ArrayDeque<>(List.of(follow(type)));
        while (!open.isEmpty()) {
            Alternative next = open.pop();
            int id = ids.computeIfAbsent(next.type(), unused -> ids.size());
            if (!seen.add(id)) {
                continue;
            }
            if (next.type() instanceof Union union) {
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
        return new Choice(List.copyOf(members.values()), nullable, List.copyOf(members.keySet()));
    }

    /** Merging recursive types makes the same intersection of names anew at each level, which must give one result. */
    private Type merge(Intersection all) {
        Intersection bare = all.withMeta(Meta.at(all.span()));
        List<String> names = new ArrayList<>();
        for (Type member : all.members()) {
            if (!(member instanceof Reference reference)
                    || !member.annotations().isEmpty()) {
                return merger.flatten(bare);
            }
            names.add(reference.name());
        }
        return mergedNames.computeIfAbsent(names, unused -> merger.flatten(bare));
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
