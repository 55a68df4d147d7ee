package dev.typeferry.format.typescript.writer;

import dev.typeferry.analysis.Members;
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
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Without an index signature, tsc refuses a literal with a member that its type does not name. So an object must name
 * the members that the schema plainly expects: those that only a branch of a condition declares, or else any at all.
 */
final class ExpectedMembers {
    private final Members members;
    private final Job job;
    private final UnaryOperator<Type> whole = this::completeWhole;

    private ExpectedMembers(Graph graph, Job job) {
        this.members = new Members(graph);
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
        List<Type> branches = all.members().stream()
                .flatMap(member -> Members.branchesOf(member).stream())
                .toList();
        Members.Parts hosts = members.possible(all.members());
        Members.Parts conditional = members.conditional(branches);
        if (!hosts.complete()
                || !conditional.complete()
                || hosts.objects().isEmpty()
                || Lists.any(
                        hosts.objects(),
                        host -> host.additional() != null || !host.patterns().isEmpty())) {
            return all;
        }
        Map<String, List<Property>> byName = conditional.properties();
        byName.keySet().removeAll(hosts.properties().keySet());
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
}
