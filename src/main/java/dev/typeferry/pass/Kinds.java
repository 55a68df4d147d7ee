package dev.typeferry.pass;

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
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out which kinds of JSON value a type can accept, and which its author plainly meant. */
public final class Kinds {
    private static final int ALL = (1 << JsonKind.values().length) - 1;

    private final Graph graph;
    private final Map<String, Integer> possibleByName = new HashMap<>();
    private final Map<String, Integer> meantByName = new HashMap<>();
    private boolean prepared;

    public Kinds(Graph graph) {
        this.graph = graph;
    }

    /** The kinds of which the type may accept values. It accepts none of any other. */
    public Set<JsonKind> possible(Type type) {
        return toSet(possibleMask(type));
    }

    /** The possible kinds; or, where nothing limits those, the kinds that its keywords speak of. */
    Set<JsonKind> meant(Type type) {
        return toSet(meantMask(type));
    }

    private int possibleMask(Type type) {
        JsonKind kind = type.kind();
        if (kind != null) {
            return mask(kind);
        } else if (type instanceof EnumType listed) {
            return listed.members().stream()
                    .mapToInt(member -> mask(member.value().kind()))
                    .reduce(0, (a, b) -> a | b);
        } else if (type instanceof Reference reference) {
            return ofName(possibleByName, reference.name());
        } else if (type instanceof Union union) {
            return union.members().stream().mapToInt(this::possibleMask).reduce(0, (a, b) -> a | b);
        } else if (type instanceof Intersection all) {
            return all.members().stream().mapToInt(this::possibleMask).reduce(ALL, (a, b) -> a & b);
        } else if (type instanceof Unevaluated unevaluated) {
            return possibleMask(unevaluated.body());
        }
        return type instanceof NeverType ? 0 : ALL;
    }

    private int meantMask(Type type) {
        if (type instanceof Implied implied) {
            return mask(implied.subject());
        } else if (type instanceof Reference reference) {
            return ofName(meantByName, reference.name());
        } else if (type instanceof Union union) {
            return union.members().stream().mapToInt(this::meantMask).reduce(0, (a, b) -> a | b);
        } else if (type instanceof Unevaluated unevaluated) {
            return meantMask(unevaluated.body());
        }
        int possible = possibleMask(type);
        if (possible == ALL && type instanceof Intersection all) {
            int spokenOf = all.members().stream()
                    .mapToInt(this::meantMask)
                    .filter(kinds -> kinds != ALL)
                    .reduce(0, (a, b) -> a | b);
            return spokenOf == 0 ? ALL : spokenOf;
        }
        return possible;
    }

    /** Definitions are worked out with those that they stand on first, so that a reference is one look-up. */
    private int ofName(Map<String, Integer> masks, String name) {
        JsonKind kind = graph.get(name).type().kind();
        if (kind != null) {
            return mask(kind);
        }
        if (!prepared) {
            prepared = true;
            for (List<String> group : Cycles.inPlace(graph).groups()) {
                for (String member : group) {
                    possibleByName.put(member, possibleMask(graph.get(member).type()));
                    meantByName.put(member, meantMask(graph.get(member).type()));
                }
            }
        }
        return masks.getOrDefault(name, ALL);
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
        Set<JsonKind> kinds = EnumSet.noneOf(JsonKind.class);
        for (JsonKind kind : JsonKind.values()) {
            if ((mask & mask(kind)) != 0) {
                kinds.add(kind);
            }
        }
        return kinds;
    }
}
