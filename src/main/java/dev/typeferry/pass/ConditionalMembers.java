package dev.typeferry.pass;

import dev.typeferry.analysis.Members;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Declares the members that only a {@code then}, an {@code else} or a dependent schema has, as optional ones. */
public final class ConditionalMembers {
    private final Members members;
    private final Predicate<ObjectType> takesMembers;
    private final Job job;

    /** An intersection gets the members only if every object in it passes {@code takesMembers}. */
    public ConditionalMembers(Graph graph, Predicate<ObjectType> takesMembers, Job job) {
        this.members = new Members(graph);
        this.takesMembers = takesMembers;
        this.job = job;
    }

    /** Declares them in every open object, for a target in which an undeclared member cannot be reached. */
    public static Graph apply(Graph graph, Job job) {
        ConditionalMembers pass = new ConditionalMembers(graph, ObjectType::isOpen, job);
        return graph.mapTypes(pass::rewrite);
    }

    private Type rewrite(Type type) {
        if (type instanceof Rule) {
            return type;
        }
        Type rewritten = type.mapChildren(this::rewrite);
        return rewritten instanceof Intersection all ? declare(all) : rewritten;
    }

    /** The intersection with one more part that declares them. If its parts are too many to tell, it stays. */
    public Intersection declare(Intersection all) {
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
                || !Lists.all(hosts.objects(), takesMembers)) {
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
