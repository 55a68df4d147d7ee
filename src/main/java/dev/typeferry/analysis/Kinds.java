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
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out which kinds of JSON value a type can accept, and which its author plainly meant. */
public final class Kinds {
    private final Graph graph;
    private final Map<String, KindSet> possibleByName = new HashMap<>();
    private final Map<String, KindSet> meantByName = new HashMap<>();
    private boolean prepared;

    public Kinds(Graph graph) {
        this.graph = graph;
    }

    /** The kinds of which the type may accept values. It accepts none of any other. */
    public KindSet possible(Type type) {
        if (type instanceof Reference reference) {
            return ofName(possibleByName, reference.name());
        } else if (type instanceof EnumType listed) {
            return KindSet.ofValues(listed);
        } else if (type instanceof Union union) {
            return KindSet.inAny(union.members(), this::possible);
        } else if (type instanceof Intersection all) {
            return KindSet.inEach(all.members(), this::possible);
        } else if (type instanceof Unevaluated unevaluated) {
            return possible(unevaluated.body());
        }
        JsonKind kind = type.kind();
        if (kind != null) {
            return KindSet.of(kind);
        }
        return type instanceof NeverType ? KindSet.NONE : KindSet.ALL;
    }

    /** As {@link #possible}, but a schema without a type means the kinds of its keywords: {@code minLength} means string. */
    public KindSet meant(Type type) {
        if (type instanceof Implied implied) {
            return KindSet.of(implied.subject());
        } else if (type instanceof Reference reference) {
            return ofName(meantByName, reference.name());
        } else if (type instanceof Union union) {
            return KindSet.inAny(union.members(), this::meant);
        } else if (type instanceof Unevaluated unevaluated) {
            return meant(unevaluated.body());
        }
        KindSet possible = possible(type);
        if (possible.equals(KindSet.ALL) && type instanceof Intersection all) {
            KindSet ofKeywords = KindSet.inAny(all.members(), member -> {
                KindSet kinds = meant(member);
                return kinds.equals(KindSet.ALL) ? KindSet.NONE : kinds;
            });
            return ofKeywords.isEmpty() ? KindSet.ALL : ofKeywords;
        }
        return possible;
    }

    /** All definitions are worked out once, dependencies first, so that a reference is one look-up. */
    private KindSet ofName(Map<String, KindSet> known, String name) {
        JsonKind kind = graph.get(name).type().kind();
        if (kind != null) {
            return KindSet.of(kind);
        }
        if (!prepared) {
            prepare();
        }
        return known.getOrDefault(name, KindSet.ALL);
    }

    private void prepare() {
        prepared = true;
        for (List<String> group : InPlaceReferences.of(graph).groups()) {
            for (String member : group) {
                possibleByName.put(member, possible(graph.get(member).type()));
                meantByName.put(member, meant(graph.get(member).type()));
            }
        }
    }
}
