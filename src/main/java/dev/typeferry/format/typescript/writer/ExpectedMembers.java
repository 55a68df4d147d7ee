package dev.typeferry.format.typescript.writer;

import dev.typeferry.model.AnyType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.PlainTypes;
import dev.typeferry.model.Property;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.pass.Simplifier;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Without an index signature, tsc refuses a literal with a member that its type does not name. So an object must name
 * the members that the schema plainly expects: those that only a branch of a condition declares, or else any at all.
 */
final class ExpectedMembers {
    /** How many parts of a type are searched for its members, so that a long chain of bases does not cost its square. */
    private static final int MOST_PARTS = 256;

    private final Graph graph;
    private final Job job;
    private final UnaryOperator<Type> whole = this::completeWhole;

    private ExpectedMembers(Graph graph, Job job) {
        this.graph = graph;
        this.job = job;
    }

    static Graph apply(Graph graph, Job job) {
        return graph.mapTypes(new ExpectedMembers(graph, job).whole);
    }

    private Type completeWhole(Type type) {
        return complete(type, true);
    }

    private Type completePart(Type type) {
        return complete(type, false);
    }

    private Type complete(Type type, boolean standsAlone) {
        if (PlainTypes.is(type) || type instanceof Rule) {
            return type;
        } else if (type instanceof Intersection all) {
            return withBranchMembers(all.mapChildren(this::completePart));
        } else if (type instanceof Union) {
            return type.mapChildren(standsAlone ? whole : this::completePart);
        }
        Type shape = PlainTypes.mapOtherChildren(type, type instanceof Unevaluated ? this::completePart : whole);
        return standsAlone
                        && shape instanceof ObjectType object
                        && object.properties().isEmpty()
                        && !object.alsoRequired().isEmpty()
                        && object.additional() == null
                ? new ObjectType(
                        List.of(),
                        object.patterns(),
                        new AnyType(Meta.at(type.span())),
                        object.alsoRequired(),
                        object.constraints(),
                        type.meta())
                : shape;
    }

    private Type withBranchMembers(Intersection all) {
        if (!Lists.any(all.members(), Rule.class::isInstance)) {
            return all;
        }
        List<Type> branches =
                all.members().stream().flatMap(ExpectedMembers::branchesOf).toList();
        List<ObjectType> hosts = branches.isEmpty() ? List.of() : objectsOf(all.members(), false);
        if (hosts.isEmpty()
                || hosts.stream()
                        .anyMatch(host ->
                                host.additional() != null || !host.patterns().isEmpty())) {
            return all;
        }
        Map<String, List<Property>> byName = objectsOf(branches, true).stream()
                .flatMap(branch -> branch.properties().stream())
                .collect(Collectors.groupingBy(Property::name, LinkedHashMap::new, Collectors.toList()));
        hosts.forEach(host -> host.properties().forEach(declared -> byName.remove(declared.name())));
        if (byName.isEmpty()) {
            return all;
        }
        Meta meta = Meta.at(all.span());
        Type optional = new Implied(
                ObjectType.of(byName.values().stream().map(this::eitherOf).toList(), null, meta), meta);
        return new Intersection(Lists.concat(all.members(), List.of(optional)), all.meta());
    }

    private Property eitherOf(List<Property> declarations) {
        Property first = declarations.get(0);
        List<Type> types = declarations.stream()
                .map(declaration -> declaration.type().withoutAnnotations())
                .toList();
        types.forEach(type -> Types.traverse(type, node -> job.expand(1, first.span(), "Members of conditions")));
        return first.withRequired(false)
                .withType(Simplifier.union(types, first.type().meta()));
    }

    private static Stream<Type> branchesOf(Type type) {
        if (type instanceof Rule.Conditional rule) {
            return Stream.concat(Stream.ofNullable(rule.then()), Stream.ofNullable(rule.otherwise()));
        }
        return type instanceof Rule.Dependent rule ? Stream.of(rule.then()) : Stream.empty();
    }

    /** The objects that some types are made of; none if there are too many to tell. */
    private List<ObjectType> objectsOf(List<Type> types, boolean intoBranches) {
        List<ObjectType> objects = new ArrayList<>();
        Deque<Type> open = new ArrayDeque<>(types);
        for (int seen = -types.size(); !open.isEmpty(); seen++) {
            Type next = graph.resolve(open.remove());
            if (seen > MOST_PARTS) {
                return List.of();
            } else if (Implied.unwrap(next) instanceof ObjectType object) {
                objects.add(object);
            } else if (next instanceof Intersection || next instanceof Union) {
                next.forEachChild(open::add);
            } else if (next instanceof Unevaluated unevaluated) {
                open.add(unevaluated.body());
            } else if (intoBranches) {
                branchesOf(next).forEach(open::add);
            }
        }
        return objects;
    }
}
