package dev.typeferry.pass;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns an intersection in an approximated graph into one type. A closed object is taken to admit the other parts'
 * properties, which is what authors mean, so the result may be wider than the intersection but is never narrower.
 */
public final class Merger {
    /** The most alternatives that intersected unions are multiplied out to. */
    private static final int MOST_ALTERNATIVES = 64;

    private final Graph graph;
    private final Job job;
    private final boolean closednessCounts;
    /** For each definition that was merged into another: its unions, and one merged type for its other parts. */
    private final Map<String, List<Type>> partsByName = new HashMap<>();

    public Merger(Graph graph, Job job) {
        this(graph, job, false);
    }

    /** With {@code closednessCounts}, it is reported where a closed object gains the other parts' properties. */
    public Merger(Graph graph, Job job, boolean closednessCounts) {
        this.closednessCounts = closednessCounts;
        this.graph = graph;
        this.job = job;
    }

    /**
     * A type that is no intersection. Where two parts have a property that cannot be merged without following a
     * reference, its type is an intersection again, so that merging recursive types ends.
     */
    public Type flatten(Intersection intersection) {
        return flatten(intersection.members(), intersection.meta(), MOST_ALTERNATIVES, 1);
    }

    /** Merges inline parts, none of which is a union or an intersection, into one type. */
    public Type meet(List<Type> parts, Meta meta) {
        return meet(parts, meta, 1);
    }

    private Type flatten(List<Type> members, Meta meta, int alternatives, int depth) {
        job.checkDepth(depth, meta.span());
        List<Type> restricting = Lists.filter(members, member -> !(member instanceof AnyType));
        if (restricting.size() == 1 && !(restricting.get(0) instanceof Intersection)) {
            return restricting.get(0).under(meta);
        }
        List<Type> parts = parts(restricting, meta.span());
        List<Type> plain = Lists.filter(parts, part -> !(part instanceof Union));
        for (Type part : parts) {
            if (part instanceof Union union && (depth == 1 || union.members().size() <= alternatives)) {
                return distribute(union, parts, meta, alternatives, depth);
            }
        }
        parts.stream()
                .filter(Union.class::isInstance)
                .forEach(union -> job.report(
                        Code.TYPE_WIDENED,
                        union.span(),
                        "This union is left out: with the others beside it, it makes too many combinations."));
        return meet(plain, meta, depth);
    }

    private Type distribute(Union union, List<Type> parts, Meta meta, int alternatives, int depth) {
        List<Type> branches = new ArrayList<>();
        for (Type member : union.members()) {
            List<Type> branch = Lists.map(parts, part -> Identity.same(part, union) ? member : part);
            branches.add(flatten(
                    branch,
                    Meta.at(member.span()),
                    alternatives / union.members().size(),
                    depth + 1));
        }
        return Simplifier.union(branches, meta);
    }

    /** The members with references followed and intersections opened, in their order and each once. */
    private List<Type> parts(List<Type> members, Span span) {
        Set<Type> seen = Identity.newSet();
        List<Type> parts = new ArrayList<>();
        for (Type member : flattened(members)) {
            for (Type part : member instanceof Reference reference ? partsOf(reference.name()) : List.of(member)) {
                job.expand(1, span, "Merging intersections");
                if (seen.add(part)) {
                    parts.add(part);
                }
            }
        }
        return parts;
    }

    private static List<Type> flattened(List<Type> members) {
        return Lists.filter(Types.partsOf(new Intersection(members, Meta.NONE)), part -> !(part instanceof AnyType));
    }

    /** Merges each base once, the deepest first, so that a long chain of subtypes needs neither recursion nor its square. */
    private List<Type> partsOf(String name) {
        Deque<String> open = new ArrayDeque<>(List.of(name));
        while (!open.isEmpty()) {
            Definition next = graph.get(open.element());
            List<Type> members = flattened(List.of(next.type().withoutAnnotations()));
            int waiting = open.size();
            members.stream()
                    .filter(member -> member instanceof Reference base && !partsByName.containsKey(base.name()))
                    .forEach(base -> open.push(((Reference) base).name()));
            if (open.size() == waiting && !partsByName.containsKey(open.pop())) {
                partsByName.put(next.name(), withPlainPartsMerged(parts(members, next.span()), next.span()));
            }
        }
        return Objects.requireNonNull(partsByName.get(name));
    }

    private List<Type> withPlainPartsMerged(List<Type> parts, Span span) {
        List<Type> plain = Lists.filter(parts, part -> !(part instanceof Union));
        List<Type> unions = Lists.filter(parts, Union.class::isInstance);
        return plain.size() < 2 ? parts : Lists.concat(List.of(meet(plain, Meta.at(span), 1)), unions);
    }

    private Type meet(List<Type> parts, Meta meta, int depth) {
        job.checkDepth(depth, meta.span());
        if (Lists.any(parts, NeverType.class::isInstance)) {
            return new NeverType(meta);
        }
        List<Type> joined = Scalars.meetAll(parts);
        if (joined.size() < 2) {
            return Intersection.of(joined, meta);
        }
        Optional<Type> listed =
                joined.stream().filter(EnumType.class::isInstance).findFirst();
        if (listed.isPresent()) {
            return onlyValues(listed.get(), joined).under(meta);
        }
        Meta merged = new Meta(meta.span(), Types.annotationsOfParts(new Intersection(joined, meta)));
        if (Lists.all(joined, ObjectType.class::isInstance)) {
            return objects(joined.stream().map(ObjectType.class::cast).toList(), merged, depth);
        }
        return Lists.all(joined, ArrayType.class::isInstance)
                ? joined.stream()
                        .map(ArrayType.class::cast)
                        .reduce((a, b) -> arrays(a, b, merged, depth))
                        .orElseThrow()
                : new NeverType(meta);
    }

    private Type onlyValues(Type listed, List<Type> parts) {
        Type values = listed;
        for (Type part : parts) {
            if (!Identity.same(part, listed)) {
                values = Scalars.filter(values, value -> Scalars.hasKindOf(part, value));
                if (!Scalars.isScalar(part) || Lists.any(part.constraints(), Unenforced::counts)) {
                    job.report(
                            Code.CONSTRAINT_NOT_ENFORCED,
                            part.span(),
                            "The listed values are not checked against the keywords beside them.");
                }
            }
        }
        return values;
    }

    private ArrayType arrays(ArrayType a, ArrayType b, Meta meta, int depth) {
        List<Type> prefix = IntStream.range(
                        0, Math.max(a.prefix().size(), b.prefix().size()))
                .mapToObj(i -> both(a.itemAt(i), b.itemAt(i), depth))
                .toList();
        return new ArrayType(
                prefix, either(a.rest(), b.rest(), depth), Scalars.join(a.constraints(), b.constraints()), meta);
    }

    private ObjectType objects(List<ObjectType> objects, Meta meta, int depth) {
        Map<String, Property> properties = new LinkedHashMap<>();
        List<ObjectType.PatternProperty> patterns = new ArrayList<>();
        Set<ObjectType.PatternProperty> seenPatterns = Identity.newSet();
        List<Constraint> constraints = List.of();
        Type additional = null;
        for (ObjectType object : objects) {
            job.expand(object.properties().size(), meta.span(), "Merging intersections");
            object.properties()
                    .forEach(property -> properties.merge(property.name(), property, (a, b) -> both(a, b, depth)));
            object.patterns().stream().filter(seenPatterns::add).forEach(patterns::add);
            constraints = Scalars.join(constraints, object.constraints());
            additional = either(additional, object.additional(), depth);
        }
        for (ObjectType object : objects) {
            if ((object.typesUnnamedMembers() || (closednessCounts && object.isClosed()))
                    && (object.properties().size() < properties.size()
                            || object.patterns().size() < patterns.size())) {
                job.report(
                        Code.CONSTRAINT_NOT_ENFORCED,
                        object.span(),
                        "What this object says of unnamed members is not applied to the members that are merged into it.");
            }
        }
        List<String> undeclared = objects.stream()
                .flatMap(object -> object.alsoRequired().stream())
                .distinct()
                .toList();
        undeclared.forEach(
                name -> properties.computeIfPresent(name, (unused, declared) -> declared.withRequired(true)));
        List<String> alsoRequired = Lists.filter(undeclared, name -> !properties.containsKey(name));
        return new ObjectType(List.copyOf(properties.values()), patterns, additional, alsoRequired, constraints, meta);
    }

    private Property both(Property a, Property b, int depth) {
        Property declaring = b.type() instanceof AnyType ? a : b;
        return declaring.withType(both(a.type(), b.type(), depth)).withRequired(a.required() || b.required());
    }

    private @Nullable Type either(@Nullable Type a, @Nullable Type b, int depth) {
        if (a == null || b == null) {
            return a == null ? b : a;
        }
        return both(a, b, depth);
    }

    private Type both(Type a, Type b, int depth) {
        if (Identity.same(a, b)) {
            return a;
        }
        Type simple = Simplifier.refinement(a, b);
        return simple instanceof Intersection all && Lists.all(all.members(), member -> member.kind() != null)
                ? meet(all.members(), all.meta(), depth + 1)
                : simple;
    }
}
