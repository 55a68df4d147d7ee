package dev.typeferry.pass;

import dev.typeferry.model.Annotations;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.NullType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Applies {@code readOnly} and {@code writeOnly}: a request has no read-only members, a response no write-only ones. */
public final class MemberAccess {
    private final Graph graph;
    private final Predicate<Annotations> marked;
    /** Whether marked members are left out, rather than made optional. */
    private final boolean omits;

    private final Job job;
    private boolean copying;

    private MemberAccess(Graph graph, CommonOptions.Access side, boolean omits, Job job) {
        this.graph = graph;
        this.marked = side == CommonOptions.Access.REQUEST ? Annotations::readOnly : Annotations::writeOnly;
        this.omits = omits;
        this.job = job;
    }

    /** The graph without the members that a request, or a response, does not have. */
    public static Graph omit(Graph graph, CommonOptions.Access side, Job job) {
        MemberAccess access = new MemberAccess(graph, side, true, job);
        return access.anyMarked() ? graph.mapTypes(type -> access.rewrite(type, Set.of())) : graph;
    }

    /** What leaves those members out of one type of a graph. */
    public static UnaryOperator<Type> omitting(Graph graph, CommonOptions.Access side, Job job) {
        MemberAccess access = new MemberAccess(graph, side, true, job);
        return type -> access.rewrite(type, Set.of());
    }

    /** The graph with those members optional in some definitions. The types that their members refer to stay as they are. */
    public static Graph makeOptional(Graph graph, Set<String> definitions, CommonOptions.Access side, Job job) {
        MemberAccess access = new MemberAccess(graph, side, false, job);
        if (definitions.isEmpty() || !access.anyMarked()) {
            return graph;
        }
        return graph.mapDefinitions(definition -> definitions.contains(definition.name())
                ? definition.withType(access.rewrite(definition.type(), access.markedNames(definition.type())))
                : definition);
    }

    private boolean anyMarked() {
        return graph.anyType(type -> marked.test(type.annotations()));
    }

    /** Rewrites a type, given the names that the other parts of an {@code allOf} around it have marked. */
    private Type rewrite(Type type, Set<String> inherited) {
        job.tick();
        if (type instanceof Reference) {
            return needsCopy(type, inherited) ? copy(type, inherited) : type;
        } else if (type instanceof Implied implied) {
            return new Implied(rewrite(implied.body(), inherited), type.meta());
        } else if (type instanceof Rule.Conditional rule) {
            return type.mapChildren(
                    child -> Identity.same(child, rule.condition()) ? child : rewrite(child, inherited));
        } else if (type instanceof Rule.Not) {
            return type;
        }
        Set<String> names = markedNames(type);
        names.addAll(inherited);
        if (type instanceof ObjectType object) {
            return without(names, object).mapChildren(child -> rewrite(child, Set.of()));
        } else if (type instanceof Union union) {
            // The members that are gone may have been all that kept the alternatives apart.
            boolean overlap = union.exclusive()
                    && union.discriminator() == null
                    && Lists.any(union.members(), member -> !markedNames(member).isEmpty());
            return (overlap ? union.inclusive() : union).mapChildren(member -> rewrite(member, names));
        }
        boolean inPlace = type instanceof Intersection || type instanceof Rule.Dependent;
        return type.mapChildren(child -> rewrite(
                child,
                inPlace || (type instanceof Unevaluated rest && Identity.same(child, rest.body())) ? names : Set.of()));
    }

    private ObjectType without(Set<String> names, ObjectType object) {
        if (names.isEmpty()) {
            return object;
        }
        List<Property> properties = omits
                ? Lists.filter(object.properties(), property -> !names.contains(property.name()))
                : Lists.map(
                        object.properties(),
                        property -> names.contains(property.name()) ? property.withRequired(false) : property);
        List<String> alsoRequired = Lists.filter(object.alsoRequired(), name -> !names.contains(name));
        return object.withProperties(properties).withAlsoRequired(alsoRequired);
    }

    /** Whether a named base will still have a member that its subtype marks. */
    private boolean needsCopy(Type reference, Set<String> names) {
        if (names.isEmpty() || copying) {
            return false;
        }
        Set<String> left = new HashSet<>(names);
        if (omits) {
            left.removeAll(markedNames(reference));
        }
        return Lists.any(
                partsOf(reference),
                part -> Implied.unwrap(part) instanceof ObjectType object
                        && (!Collections.disjoint(left, object.requiredNames())
                                || (omits
                                        && Lists.any(
                                                object.properties(), property -> left.contains(property.name())))));
    }

    private Type copy(Type reference, Set<String> names) {
        copying = true;
        List<Type> parts = Lists.map(partsOf(reference), part -> rewrite(part.withoutAnnotations(), names));
        copying = false;
        Type copy = Intersection.of(parts, reference.meta());
        Types.traverse(copy, node -> job.expand(1, reference.span(), "Copying a base without its marked members"));
        return copy;
    }

    private Set<String> markedNames(Type type) {
        Set<String> names = new HashSet<>();
        for (Type part : partsOf(type)) {
            if (Implied.unwrap(part) instanceof ObjectType object) {
                object.properties().stream().filter(this::isMarked).forEach(property -> names.add(property.name()));
            }
        }
        return names;
    }

    private boolean isMarked(Property property) {
        return Lists.any(inPlace(property.type(), true), type -> marked.test(type.annotations()));
    }

    /** What a value must all fit: the type itself, or the members of its intersections, behind any references. */
    private List<Type> partsOf(Type type) {
        return Lists.filter(inPlace(type, false), part -> !(part instanceof Reference || part instanceof Intersection));
    }

    /** A type and all that it is an alias or an intersection of; with {@code nullable}, also the X of "X or null". */
    private List<Type> inPlace(Type type, boolean nullable) {
        List<Type> found = new ArrayList<>(1);
        Set<String> seen = new HashSet<>();
        Deque<Type> open = new ArrayDeque<>(List.of(type));
        while (!open.isEmpty()) {
            job.tick();
            Type next = open.pop();
            found.add(next);
            if (next instanceof Reference reference && seen.add(reference.name())) {
                open.push(graph.get(reference.name()).type());
            } else if (next instanceof Intersection all) {
                for (int i = all.members().size() - 1; i >= 0; i--) {
                    open.push(all.members().get(i));
                }
            } else if (nullable && next instanceof Union union) {
                List<Type> values = Lists.filter(union.members(), member -> !(member instanceof NullType));
                if (values.size() == 1) {
                    open.push(values.get(0));
                }
            }
        }
        return found;
    }
}
