package dev.typeferry.analysis;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NumberType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.tree.JsonKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Works out which kinds of value a type accepts whole and which it refuses whole. Unlike {@link Kinds} it sees through
 * negation: a {@code oneOf} of two schemas without a type refuses every string, because a string fits both.
 */
public final class KindVerdicts {

    /** The kinds of which a type may accept {@code some} values, and those of which it surely accepts {@code all}. */
    public record Accepted(KindSet some, KindSet all) {
        static final Accepted EVERYTHING = new Accepted(KindSet.ALL, KindSet.ALL);
        static final Accepted NOTHING = new Accepted(KindSet.NONE, KindSet.NONE);

        Accepted and(Accepted other) {
            return new Accepted(some.and(other.some), all.and(other.all));
        }

        Accepted or(Accepted other) {
            return new Accepted(some.or(other.some), all.or(other.all));
        }

        Accepted not() {
            return new Accepted(all.others(), some.others());
        }

        static Accepted allBut(JsonKind kind) {
            return new Accepted(KindSet.ALL, KindSet.of(kind).others());
        }
    }

    private final Map<String, Accepted> byName = new HashMap<>();
    private final Graph graph;

    public KindVerdicts(Graph graph) {
        this.graph = graph;
        for (List<String> group : InPlaceReferences.of(graph).groups()) {
            group.forEach(name -> byName.put(name, of(graph.get(name).type())));
        }
    }

    public Accepted ofAll(List<Type> types) {
        Accepted accepted = Accepted.EVERYTHING;
        for (Type type : types) {
            accepted = accepted.and(of(type));
        }
        return accepted;
    }

    public Accepted of(Type type) {
        JsonKind kind = type.kind();
        if (kind != null) {
            return new Accepted(KindSet.of(kind), isWholeKind(type) ? KindSet.of(kind) : KindSet.NONE);
        } else if (type instanceof Reference reference) {
            Accepted known = byName.get(reference.name());
            return known != null ? known : of(graph.get(reference.name()).type());
        } else if (type instanceof EnumType listed) {
            KindSet some = KindSet.ofValues(listed);
            return new Accepted(some, some.and(KindSet.of(JsonKind.NULL)));
        } else if (type instanceof Union union) {
            return union(union);
        } else if (type instanceof Intersection all) {
            return ofAll(all.members());
        } else if (type instanceof Implied implied) {
            return Accepted.allBut(implied.subject()).or(of(implied.body()));
        } else if (type instanceof Rule rule) {
            return rule(rule);
        }
        return type instanceof NeverType ? Accepted.NOTHING : Accepted.EVERYTHING;
    }

    private Accepted union(Union union) {
        Accepted once = Accepted.NOTHING;
        Accepted twice = Accepted.NOTHING;
        for (Type member : union.members()) {
            Accepted accepted = of(member);
            twice = twice.or(once.and(accepted));
            once = once.or(accepted);
        }
        return union.exclusive() ? once.and(twice.not()) : once;
    }

    private Accepted rule(Rule rule) {
        if (rule instanceof Rule.Not not) {
            return of(not.type()).not();
        } else if (rule instanceof Rule.Conditional conditional) {
            Accepted condition = of(conditional.condition());
            Accepted then = conditional.then() == null ? Accepted.EVERYTHING : of(conditional.then());
            Accepted otherwise = conditional.otherwise() == null ? Accepted.EVERYTHING : of(conditional.otherwise());
            return condition.not().or(then).and(condition.or(otherwise));
        }
        return Accepted.allBut(rule instanceof Rule.Contains ? JsonKind.ARRAY : JsonKind.OBJECT);
    }

    private static boolean isWholeKind(Type type) {
        if (!type.constraints().isEmpty()) {
            return false;
        } else if (type instanceof ObjectType object) {
            return object.properties().isEmpty() && object.alsoRequired().isEmpty() && object.isOpen();
        } else if (type instanceof ArrayType array) {
            return array.prefix().isEmpty() && array.restOrAny() instanceof AnyType;
        } else if (type instanceof NumberType number) {
            return !number.integer();
        }
        return !(type instanceof EnumType) || type.kind() == JsonKind.NULL;
    }
}
