package dev.typeferry.nominal;

import dev.typeferry.analysis.Alternatives;
import dev.typeferry.analysis.Tags;
import dev.typeferry.analysis.TypeKey;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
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
import dev.typeferry.nominal.Choices.Choice;
import dev.typeferry.nominal.Choices.Member;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the alternatives that a second discriminator tells apart: a Plant is a Tree by its habit, and a Tree is a
 * Conifer by its leaf. In the outer choice they are one member, which has nothing but their common tag.
 */
final class InnerUnions {
    /** The key of a member that stands for a choice. */
    record Inner(Choice choice) implements TypeKey {}

    private final Graph graph;
    private final Choices choices;
    private final TagSearch tags;
    private @Nullable Set<String> discriminators;

    InnerUnions(Graph graph, Choices choices, TagSearch tags) {
        this.graph = graph;
        this.choices = choices;
        this.tags = tags;
    }

    /** The choice that a member stands for, or that it is the base of, if the tag that led to it does not settle that. */
    Optional<Choice> behind(Member member, String tag, List<JsonValue> values) {
        if (member.key() instanceof Inner inner) {
            return Optional.of(inner.choice());
        }
        String name = member.key().definition();
        if (name == null) {
            return Optional.empty();
        }
        Hierarchy hierarchy = graph.get(name).hierarchy();
        boolean undecided = hierarchy != null
                && Lists.any(
                        hierarchy.subtypes(),
                        subtype -> !subtype.name().equals(name)
                                && !subtype.tags().isEmpty()
                                && (!hierarchy.property().equals(tag)
                                        || Lists.any(subtype.tags(), own -> values.contains(JsonString.of(own)))));
        return undecided ? Optional.of(choices.named(name)) : Optional.empty();
    }

    /** A named union as its source has it, if any of its members is a named union with another discriminator. */
    Optional<Choice> asWritten(Choice choice) {
        String owner = choice.owner();
        String tag = choice.discriminator();
        if (owner == null
                || tag == null
                || !(Alternatives.withoutNull(graph.get(owner).type()) instanceof Union union)) {
            return Optional.empty();
        }
        List<Member> members = new ArrayList<>();
        boolean anyInner = false;
        for (Type member : union.members()) {
            Choice inner = Tags.untagged(member, tag) instanceof Reference named ? choices.named(named.name()) : null;
            if (inner != null && hasOtherTag(inner, tag)) {
                members.add(standIn(inner, List.of(tagOf(member, inner, tag))));
                anyInner = true;
            } else {
                members.addAll(choices.of(member).members());
            }
        }
        return anyInner ? Optional.of(choice.withMembers(members)) : Optional.empty();
    }

    /** One member for several with the same tag, if a member that the source names as a discriminator differs among them. */
    Optional<Member> of(List<Member> group, Span span) {
        List<Property> shared = Lists.filter(
                ((ObjectType) group.get(0).type()).properties(), property -> agreeOn(property.name(), group));
        return discriminators().stream()
                .filter(name ->
                        Lists.all(group, member -> !tags.of(member, name).isEmpty()) && !agreeOn(name, group))
                .findFirst()
                .map(name -> standIn(choices.among(group, name, span), shared));
    }

    /** The members, with each that stands for a choice replaced by those of that choice. */
    static List<Member> spread(List<Member> members) {
        return members.stream()
                .flatMap(member ->
                        (member.key() instanceof Inner inner ? inner.choice().members() : List.of(member)).stream())
                .toList();
    }

    static Member standIn(Choice inner, List<Property> tags) {
        return new Member(ObjectType.of(tags, null, Meta.at(inner.span())), new Inner(inner));
    }

    private static boolean hasOtherTag(Choice inner, String tag) {
        return inner.members().size() > 1
                && Lists.all(inner.types(), ObjectType.class::isInstance)
                && inner.discriminator() != null
                && !tag.equals(inner.discriminator());
    }

    /** The tag that the mapping gives an inner union, or else the one that all its members have, or else its name. */
    private Property tagOf(Type member, Choice inner, String tag) {
        if (member instanceof Intersection mapped) {
            return ((ObjectType) mapped.members().get(1)).properties().get(0);
        } else if (agreeOn(tag, inner.members())) {
            return inner.members().get(0).property(tag).orElseThrow();
        }
        JsonString name = JsonString.of(graph.get(((Reference) member).name()).implicitTag());
        return new Property(tag, EnumType.constant(name, Meta.at(member.span())), true, member.span());
    }

    private boolean agreeOn(String name, List<Member> group) {
        List<JsonValue> first = tags.of(group.get(0), name);
        return !first.isEmpty()
                && Lists.all(group, member -> tags.of(member, name).equals(first));
    }

    private Set<String> discriminators() {
        if (discriminators == null) {
            Set<String> found = new LinkedHashSet<>();
            for (Definition definition : graph.definitions()) {
                Types.traverse(definition.type(), type -> {
                    if (type instanceof Union union && union.discriminator() != null) {
                        found.add(union.discriminator());
                    }
                });
            }
            discriminators = found;
        }
        return discriminators;
    }
}
