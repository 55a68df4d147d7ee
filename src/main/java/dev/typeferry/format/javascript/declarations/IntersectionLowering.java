package dev.typeferry.format.javascript.declarations;

import dev.typeferry.analysis.KindSet;
import dev.typeferry.analysis.Kinds;
import dev.typeferry.analysis.Members;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.NullType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.pass.Merger;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Merges an intersection's inline members and keeps the rest: {@code A & {x} & {y}} gives {@code A & {x, y}}. */
final class IntersectionLowering {
    /** tsc multiplies intersected unions out, slowly, and gives up at 100,000 members. */
    private static final int MOST_COMBINATIONS = 1024;

    private static final int DEEPEST_COUNTED = 16;

    private final Graph graph;
    private final Members analysis;
    private final Kinds kinds;
    private final Job job;
    private final Merger merger;
    private final Map<String, Integer> combinationsByName = new HashMap<>();

    IntersectionLowering(Graph graph, Kinds kinds, Job job) {
        this.graph = graph;
        this.analysis = new Members(graph);
        this.kinds = kinds;
        this.job = job;
        this.merger = new Merger(graph, job);
    }

    Type lower(Intersection intersection) {
        KindSet possible = kinds.possible(intersection);
        if (possible.isEmpty()) {
            return new NeverType(intersection.meta());
        } else if (possible.equals(KindSet.of(JsonKind.NULL))) {
            return new NullType(intersection.meta());
        }
        // Annotations can stand only before the whole.
        Meta meta = new Meta(intersection.span(), Types.annotationsOfParts(intersection));
        List<Type> members = new ArrayList<>(Types.partsOf(intersection));
        members.removeIf(AnyType.class::isInstance);
        members.replaceAll(member -> onlyKinds(member.withoutAnnotations(), possible));
        if (!Lists.all(members, this::isClosedAndEmpty)) {
            members.replaceAll(
                    member -> isClosedAndEmpty(member) ? Types.allOfKind(JsonKind.OBJECT, member.meta()) : member);
        }
        if (!possible.contains(JsonKind.OBJECT) && !Lists.any(members, Reference.class::isInstance)) {
            return merger.flatten(new Intersection(members, meta));
        }
        List<Type> inPlace = Lists.filter(members, member -> member.kind() != null || member instanceof EnumType);
        List<Type> parts = new ArrayList<>(Lists.filter(members, Reference.class::isInstance));
        if (!inPlace.isEmpty()) {
            Type own = merger.meet(inPlace, Meta.at(inPlace.get(0).span()));
            parts.add(
                    own instanceof ObjectType object
                            ? withoutRestated(withInheritedTypes(object, parts), members)
                            : own);
        }
        parts.addAll(Lists.filter(members, Union.class::isInstance));
        List<Type> kept = bounded(parts);
        if (kept.size() > 1 && Lists.any(kept, part -> hasOtherKinds(part, possible))) {
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    meta.span(),
                    "TypeScript may admit more than this intersection of different kinds does.");
        }
        return Intersection.of(kept, meta);
    }

    /** Leaves out a union's members that the other parts rule out: {@code Bus & (object | null)} gives {@code Bus & object}. */
    private Type onlyKinds(Type part, KindSet possible) {
        if (!(part instanceof Union union)) {
            return part;
        }
        List<Type> kept =
                Lists.filter(union.members(), member -> kinds.possible(member).overlaps(possible));
        return kept.size() == 1 && !(kept.get(0) instanceof Intersection) ? kept.get(0) : union.withMembers(kept);
    }

    /** To tsc a string may fit an object type too, but null never does. */
    private boolean hasOtherKinds(Type part, KindSet possible) {
        return !possible.containsAll(kinds.possible(part).withoutNull());
    }

    /** Generators close every part of an allOf, and mean inheritance. An empty part would forbid the others' members. */
    private boolean isClosedAndEmpty(Type part) {
        return graph.resolve(part) instanceof ObjectType object
                && object.isClosed()
                && object.properties().isEmpty()
                && object.patterns().isEmpty();
    }

    /** {@code {kind: string} & (Cat | Dog)} needs no {@code kind} if both require it as a string. */
    private ObjectType withoutRestated(ObjectType own, List<Type> others) {
        List<Type> unions = Lists.filter(others, other -> graph.resolve(other) instanceof Union);
        return own.withProperties(Lists.filter(
                own.properties(), property -> !Lists.any(unions, union -> isImpliedBy(union, property))));
    }

    private boolean isImpliedBy(Type union, Property property) {
        job.tick();
        Type type = property.type();
        return (type instanceof AnyType || type instanceof StringType)
                && DocComments.hasNoComment(type)
                && analysis.requires(
                        union,
                        other -> other.name().equals(property.name())
                                && kinds.possible(type).containsAll(kinds.possible(other.type())));
    }

    /** A property that is declared again takes its base's "required", and as much of its base's type as it leaves open. */
    private ObjectType withInheritedTypes(ObjectType own, List<Type> bases) {
        Map<String, Property> inherited = new HashMap<>();
        for (Type base : bases) {
            Members.Parts parts = analysis.of(base);
            if (parts.areObjects()) {
                parts.properties().forEach((name, declared) -> inherited.put(name, declared.get(declared.size() - 1)));
            }
        }
        return own.withProperties(Lists.map(own.properties(), property -> {
            Property base = inherited.get(property.name());
            if (base == null) {
                return property;
            }
            return property.withType(withInherited(property.type(), base.type()))
                    .withRequired(property.required() || base.required());
        }));
    }

    /** {@code {minItems: 1}} over a list of strings is {@code string[]}, not {@code unknown[]}. */
    private Type withInherited(Type own, Type inherited) {
        Type base = own instanceof ArrayType ? graph.resolve(inherited) : inherited;
        // Lowering a copy of an intersection may copy this very property again, without end.
        if (!isVague(own) || base instanceof AnyType || Types.any(base, Intersection.class::isInstance)) {
            return own;
        } else if (own instanceof AnyType) {
            return base.under(own.meta());
        }
        // An object that declares no member has an index signature, which the inherited members make needless.
        Type added = own instanceof ObjectType object
                ? ObjectType.of(object.properties(), null, object.meta()).withConstraints(object.constraints())
                : own;
        JsonKind kind = own.kind();
        return kind != null && kinds.possible(base).contains(kind)
                ? new Intersection(List.of(base, added.withoutAnnotations()), own.meta())
                : own;
    }

    /** Whether a type would be written with {@code unknown} in it. */
    private static boolean isVague(Type type) {
        if (type instanceof ArrayType array) {
            return array.prefix().isEmpty() && isVague(array.restOrAny());
        } else if (type instanceof ObjectType object) {
            return object.isOpen()
                    && (object.properties().isEmpty()
                            || Lists.any(object.properties(), property -> isVague(property.type())));
        }
        return type instanceof AnyType;
    }

    private List<Type> bounded(List<Type> parts) {
        List<Type> kept = new ArrayList<>();
        long product = 1;
        for (Type part : parts) {
            int size = combinations(part, 0);
            if (product > 1 && size > 1 && product * size > MOST_COMBINATIONS) {
                job.report(
                        Code.TYPE_WIDENED,
                        part.span(),
                        "This union is left out: with the others beside it, it makes more combinations than tsc can take.");
            } else {
                product *= size;
                kept.add(part);
            }
        }
        return kept;
    }

    private int combinations(Type type, int references) {
        if (type instanceof Reference reference && references < DEEPEST_COUNTED) {
            Integer known = combinationsByName.get(reference.name());
            int count = known != null
                    ? known
                    : combinations(graph.get(reference.name()).type(), references + 1);
            combinationsByName.put(reference.name(), count);
            return count;
        }
        long count = 1;
        if (type instanceof Union union) {
            count = 0;
            for (Type member : union.members()) {
                count += combinations(member, references);
            }
        } else if (type instanceof Intersection all) {
            for (Type member : all.members()) {
                count = Math.min(count * combinations(member, references), MOST_COMBINATIONS);
            }
        }
        return (int) Math.max(1, Math.min(count, MOST_COMBINATIONS));
    }
}
