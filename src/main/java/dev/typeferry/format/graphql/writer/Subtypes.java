package dev.typeferry.format.graphql.writer;

import dev.typeferry.analysis.Members;
import dev.typeferry.analysis.Tags;
import dev.typeferry.analysis.TypeKey;
import dev.typeferry.format.graphql.syntax.Conventions;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Hierarchy;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.pass.Merger;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.tree.JsonKind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Prepares the subtypes in an approximated graph. Each becomes an object of its own, and names as its bases the
 * polymorphic types that it extends, which are then written as interfaces.
 */
final class Subtypes {
    private final Graph graph;
    private final Members members;
    private final Merger merger;
    private final Job job;
    private final Map<String, Optional<ObjectType>> objects = new HashMap<>();
    private final Map<String, Definition> changed = new HashMap<>();
    private final Map<String, Definition> concreteBases = new HashMap<>();
    private final UniqueNames names = new UniqueNames();

    private Subtypes(Graph graph, Job job) {
        this.graph = graph;
        this.members = new Members(graph);
        this.merger = new Merger(graph, job);
        this.job = job;
        graph.names().forEach(names::reserve);
    }

    static Graph declare(Graph graph, Job job) {
        Subtypes pass = new Subtypes(graph, job);
        graph.definitions().forEach(definition -> Types.traverse(definition.type(), pass::keepMembersApart));
        // The topmost base has the most subtypes. It comes last, so that its fields' types are those of all below it.
        graph.definitions().stream()
                .filter(definition -> definition.hierarchy() != null)
                .sorted(Comparator.comparing(base ->
                        Objects.requireNonNull(base.hierarchy()).subtypes().size()))
                .forEach(base -> pass.implement(base, Objects.requireNonNull(base.hierarchy())));
        return graph.withDefinitions(graph.definitions().stream()
                .flatMap(definition -> Stream.concat(
                        Stream.of(pass.changed.getOrDefault(definition.name(), definition)),
                        Stream.ofNullable(pass.concreteBases.get(definition.name()))))
                .toList());
    }

    /**
     * GraphQL has no aliases, so in {@code Card | Cash} the base would take the place of a Cash that adds nothing to it.
     * That is right for a mere second name, but not for a subtype: one with a tag, with allOf, or with a sibling here.
     */
    private void keepMembersApart(Type type) {
        if (!(type instanceof Union union)) {
            return;
        }
        Map<String, List<TypeKey>> partsByMember = new HashMap<>();
        for (Type member : union.members()) {
            if (Tags.untagged(member, Objects.toString(union.discriminator())) instanceof Reference named) {
                partsByMember.put(
                        named.name(),
                        members.of(named).objects().stream()
                                .filter(Subtypes::hasFields)
                                .map(TypeKey::of)
                                .distinct()
                                .toList());
            }
        }
        Map<TypeKey, Integer> sharers = new HashMap<>();
        partsByMember.values().forEach(parts -> parts.forEach(part -> sharers.merge(part, 1, Integer::sum)));
        partsByMember.forEach((name, parts) -> {
            Type body = graph.get(name).type();
            boolean isSubtype = union.discriminator() != null
                    || body instanceof Intersection
                    || Lists.all(parts, part -> sharers.getOrDefault(part, 0) > 1);
            if (isSubtype && !parts.isEmpty() && !Types.any(body, Subtypes::hasFields)) {
                objectOf(name)
                        .ifPresent(object -> changed.put(name, graph.get(name).withType(object)));
            }
        });
    }

    private static boolean hasFields(Type type) {
        return type instanceof ObjectType object && !object.properties().isEmpty();
    }

    private void implement(Definition base, Hierarchy hierarchy) {
        ObjectType inherited = objectOf(base.name()).orElse(null);
        List<String> subtypes = hierarchy.names().stream()
                .filter(name -> !name.equals(base.name()) && inherited != null && canImplement(name, base))
                .toList();
        if (inherited == null || subtypes.isEmpty()) {
            return;
        }
        subtypes.forEach(name -> changed.put(name, inherit(current(name), base, inherited, hierarchy.property())));
        subtypes.forEach(name -> concreteBases.computeIfPresent(
                name, (unused, concrete) -> inherit(concrete, base, inherited, hierarchy.property())));
        if (hierarchy.names().contains(base.name())) {
            // An interface has no values of its own, so the base's need a type.
            concreteBases.put(
                    base.name(),
                    new Definition(
                            names.claim(base.name() + "Object"),
                            inherited,
                            Definition.Role.NONE,
                            List.of(base.name()),
                            base.span()));
        }
    }

    private boolean canImplement(String name, Definition base) {
        Members.Parts own = members.of(graph.get(name).type());
        Set<TypeKey> parts = own.objects().stream().map(TypeKey::of).collect(Collectors.toSet());
        boolean extendsIt = Lists.all(
                members.of(base.type()).objects(),
                part -> part.properties().isEmpty() || parts.contains(TypeKey.of(part)));
        if (!extendsIt || objectOf(name).isEmpty()) {
            job.report(
                    Conventions.INTERFACE_DROPPED,
                    graph.get(name).span(),
                    name + " is written without 'implements " + base.name() + "', because "
                            + (own.complete()
                                    ? "it is not an object that extends it."
                                    : "its chain of bases is too long to check."));
            return false;
        }
        return true;
    }

    /** GraphQL lets a subtype narrow a field only to non-null or to an object's subtype, so it gets the base's type. */
    private Definition inherit(Definition subtype, Definition base, ObjectType inherited, String tag) {
        Map<String, Property> promised = new HashMap<>();
        inherited.properties().forEach(property -> promised.put(property.name(), property));
        job.expand(promised.size(), subtype.span(), "Inheriting fields");
        ObjectType object = (ObjectType) subtype.type();
        List<Property> properties = Lists.map(object.properties(), own -> {
            Property field = promised.get(own.name());
            if (field == null || TypeKey.of(own.type()).equals(TypeKey.of(field.type()))) {
                return own;
            } else if (own.name().equals(tag)) {
                job.report(
                        Code.CONSTRAINT_NOT_ENFORCED,
                        base.span(),
                        "GraphQL cannot enforce which values of " + base.name() + "." + tag
                                + " go with which subtype.");
            } else if (!addsNothing(own.type(), field.type())) {
                job.report(
                        Code.CONSTRAINT_NOT_ENFORCED,
                        own.span(),
                        "GraphQL cannot enforce that " + subtype.name() + "." + own.name() + " is narrower than in "
                                + base.name() + ".");
            }
            return own.withType(field.type().withMeta(own.type().meta()));
        });
        return subtype.withType(object.withProperties(properties))
                .withBases(Lists.concat(subtype.bases(), List.of(base.name())));
    }

    /** Whether a scalar property is only declared again, with another description or as required. */
    private static boolean addsNothing(Type own, Type inherited) {
        return own.kind() != null
                && !(own instanceof ObjectType)
                && own.withMeta(Meta.NONE).equals(inherited.withMeta(Meta.NONE));
    }

    private Definition current(String name) {
        return changed.getOrDefault(
                name, graph.get(name).withType(objectOf(name).orElseThrow()));
    }

    /** A definition with all that it extends merged into one object, if it is one. */
    private Optional<ObjectType> objectOf(String name) {
        return objects.computeIfAbsent(name, unused -> {
            Type type = graph.get(name).type();
            Type anyObject = Types.allOfKind(JsonKind.OBJECT, Meta.at(type.span()));
            Type merged = type instanceof ObjectType
                    ? type
                    : merger.flatten(new Intersection(List.of(type, anyObject), type.meta()));
            return merged instanceof ObjectType object && !object.properties().isEmpty()
                    ? Optional.of(object)
                    : Optional.empty();
        });
    }
}
