package dev.typeferry.analysis;

import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.tree.JsonKind;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Works out which kinds of JSON value a type can accept, and which its author plainly meant. */
public final class Kinds {
    private static final int ALL = (1 << JsonKind.values().length) - 1;

    private static final List<Set<JsonKind>> SETS =
            IntStream.rangeClosed(0, ALL).mapToObj(Kinds::toSet).toList();

    private final Graph graph;
    private final Map<String, Integer> possibleByName = new HashMap<>();
    private final Map<String, Integer> meantByName = new HashMap<>();
    private boolean prepared;

    public Kinds(Graph graph) {
        this.graph = graph;
    }

    /** The kinds of which the type may accept values. It accepts none of any other. */
    public Set<JsonKind> possible(Type type) {
        return SETS.get(possibleMask(type));
    }

    /** As {@link #possible}, but a schema without a type means the kinds of its keywords: {@code minLength} means string. */
    public Set<JsonKind> meant(Type type) {
        return SETS.get(meantMask(type));
    }

    private int possibleMask(Type type) {
        if (type instanceof Reference reference) {
            return ofName(possibleByName, reference.name());
        } else if (type instanceof EnumType listed) {
            return inAny(listed.members(), member -> mask(member.value().kind()));
        } else if (type instanceof Union union) {
            return inAny(union.members(), this::possibleMask);
        } else if (type instanceof Intersection all) {
            int inEach = ALL;
            for (Type member : all.members()) {
                inEach &= possibleMask(member);
            }
            return inEach;
        } else if (type instanceof Unevaluated unevaluated) {
            return possibleMask(unevaluated.body());
        }
        JsonKind kind = type.kind();
        if (kind != null) {
            return mask(kind);
        }
        return type instanceof NeverType ? 0 : ALL;
    }

    private static <T> int inAny(List<T> members, ToIntFunction<T> maskOf) {
        int mask = 0;
        for (int i = 0; i < members.size(); i++) {
            mask |= maskOf.applyAsInt(members.get(i));
        }
        return mask;
    }

    private int meantMask(Type type) {
        if (type instanceof Implied implied) {
            return mask(implied.subject());
        } else if (type instanceof Reference reference) {
            return ofName(meantByName, reference.name());
        } else if (type instanceof Union union) {
            return inAny(union.members(), this::meantMask);
        } else if (type instanceof Unevaluated unevaluated) {
            return meantMask(unevaluated.body());
        }
        int possible = possibleMask(type);
        if (possible == ALL && type instanceof Intersection all) {
            int ofKeywords = inAny(all.members(), member -> {
                int kinds = meantMask(member);
                return kinds == ALL ? 0 : kinds;
            });
            return ofKeywords == 0 ? ALL : ofKeywords;
        }
        return possible;
    }

    /** All definitions are worked out once, dependencies first, so that a reference is one look-up. */
    private int ofName(Map<String, Integer> masks, String name) {
        JsonKind kind = graph.get(name).type().kind();
        if (kind != null) {
            return mask(kind);
        }
        if (!prepared) {
            prepare();
        }
        return masks.getOrDefault(name, ALL);
    }

    private void prepare() {
        prepared = true;
        for (List<String> group : InPlaceReferences.of(graph).groups()) {
            for (String member : group) {
                possibleByName.put(member, possibleMask(graph.get(member).type()));
                meantByName.put(member, meantMask(graph.get(member).type()));
            }
        }
    }

    private static int mask(JsonKind kind) {
        return switch (kind) {
            case OBJECT -> 1;
            case ARRAY -> 2;
            case STRING -> 4;
            case NUMBER -> 8;
            case BOOLEAN -> 16;
            case NULL -> 32;
        };
    }

    private static Set<JsonKind> toSet(int mask) {
        Set<JsonKind> kinds = EnumSet.allOf(JsonKind.class);
        kinds.removeIf(kind -> (mask & mask(kind)) == 0);
        return Collections.unmodifiableSet(kinds);
    }
}
