package dev.typeferry.nominal;

import dev.typeferry.analysis.Tags;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.nominal.Choices.Choice;
import dev.typeferry.nominal.Choices.Member;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the tag of a union as the target's decoder reads it. */
final class TagSearch {
    private final Graph graph;
    private final Choices choices;
    private final Target target;
    private final Job job;
    private final Tags tags;

    TagSearch(Graph graph, Choices choices, Target target, Job job) {
        this.graph = graph;
        this.choices = choices;
        this.target = target;
        this.job = job;
        this.tags = new Tags(graph);
    }

    /** The tag that the source names, or else one that all members, or all but one, require. */
    Optional<Tags.Tag> find(Choice choice) {
        List<Type> types = choice.types();
        return Optional.ofNullable(choice.discriminator())
                .flatMap(name -> tags.find(
                                types, name, property -> property.name().equals(name) ? of(property) : List.of())
                        .or(() -> byNames(choice, name)))
                .or(() -> tags.find(
                        types, null, property -> property.required() && areTexts(property) ? of(property) : List.of()))
                .or(() -> tags.find(types, null, property -> property.required() ? of(property) : List.of()))
                .or(() -> tags.find(types, null, this::of)
                        .filter(tag -> lacking(choice.members(), tag).size() == 1))
                .filter(tag -> target.canName(tag.name()));
    }

    /** The members in groups with equal values of the tag, if that makes fewer but several. */
    Optional<List<List<Member>>> groups(Choice choice) {
        Stream<String> required = ((ObjectType) choice.members().get(0).type())
                .properties().stream()
                        .filter(property -> property.required() && !of(property).isEmpty())
                        .map(Property::name);
        return groups(choice, Objects.requireNonNullElse(choice.discriminator(), "type"))
                .or(() -> required.flatMap(name -> groups(choice, name).stream())
                        .max(Comparator.comparingInt(List::size)));
    }

    private Optional<List<List<Member>>> groups(Choice choice, String name) {
        Map<List<JsonValue>, List<Member>> groups = choice.members().stream()
                .collect(Collectors.groupingBy(member -> of(member, name), LinkedHashMap::new, Collectors.toList()));
        return groups.containsKey(List.<JsonValue>of())
                        || groups.size() == 1
                        || groups.size() == choice.members().size()
                ? Optional.empty()
                : Optional.of(List.copyOf(groups.values()));
    }

    /** The members whose values may come without the tag. */
    static List<Member> lacking(List<Member> members, Tags.Tag tag) {
        return Lists.filter(
                members,
                member -> member.property(tag.name()).filter(Property::required).isEmpty());
    }

    /** The values of a property as tags; none unless they are listed, and are scalars of one kind. */
    List<JsonValue> of(Property property) {
        Choice choice = choices.of(property.type());
        List<Type> types = choice.types();
        if (choice.nullable()
                || !Lists.all(
                        types,
                        type -> type instanceof EnumType
                                && type.kind() != null
                                && type.kind() == types.get(0).kind())) {
            return List.of();
        }
        List<JsonValue> values = types.stream()
                .flatMap(type -> ((EnumType) type).values().stream())
                .distinct()
                .toList();
        List<JsonValue> read = asTags(values.stream());
        return read.size() == values.size() ? read : List.of();
    }

    /** Those of some values that can be tags, as the decoder compares them. */
    List<JsonValue> asTags(Stream<? extends JsonValue> values) {
        return values.flatMap(value -> target.asTag(value).stream()).toList();
    }

    boolean areTexts(Property property) {
        return Lists.all(choices.of(property.type()).types(), type -> type.kind() == JsonKind.STRING);
    }

    void reportSelection(Choice choice, String tag) {
        job.report(
                Code.TYPE_ASSUMED,
                choice.span(),
                target.decoder() + " picks the subtype by '" + tag
                        + "', as the discriminator says, and refuses what does not fit that one.");
    }

    /** Under a discriminator, a named member that lists no value of its own is tagged by its name. */
    private Optional<Tags.Tag> byNames(Choice choice, String name) {
        List<List<JsonValue>> values = new ArrayList<>();
        Set<JsonValue> seen = new HashSet<>();
        for (Member member : choice.members()) {
            List<JsonValue> own = of(member, name);
            String owner = member.key().definition();
            if (owner != null) {
                JsonValue implicit = JsonString.of(graph.get(owner).implicitTag());
                own = own.isEmpty() || own.contains(implicit) ? List.of(implicit) : own;
            }
            if (own.isEmpty() || !Lists.all(own, value -> target.asTag(value).isPresent() && seen.add(value))) {
                return Optional.empty();
            }
            values.add(own);
        }
        reportSelection(choice, name);
        return Optional.of(new Tags.Tag(name, values));
    }

    List<JsonValue> of(Member member, String name) {
        return member.property(name).map(this::of).orElse(List.of());
    }
}
