package dev.typeferry.format.decap.form;

import dev.typeferry.analysis.Alternatives;
import dev.typeferry.analysis.Alternatives.Alternative;
import dev.typeferry.analysis.Tags;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The types of a variable-type list. Decap stores the name of an item's type in the item, under one key. */
public record Variants(String typeKey, Key key, Map<String, Alternative> byName) {
    /** Whether the source has the key, as a discriminator or as a constant in every type. */
    public enum Key {
        DECLARED,
        ADDED
    }

    public static final String DEFAULT_KEY = "type";

    /** The variants of a choice among two or more objects. */
    public static Optional<Variants> of(Alternatives.Choice choice, Alternatives alternatives, Graph graph) {
        List<Alternative> members = choice.members();
        if (members.size() < 2
                || members.stream().anyMatch(member -> propertiesOf(member).isEmpty())) {
            return Optional.empty();
        }
        List<Type> objects = members.stream().map(Alternative::type).toList();
        return discriminated(members, choice.discriminator(), graph)
                .or(() -> new Tags(graph)
                        .find(objects, DEFAULT_KEY, property -> constantOf(alternatives.of(property.type())))
                        .map(tag -> tagged(members, tag)))
                .or(() -> Optional.of(named(members)));
    }

    /** A variant for each value of a declared discriminator. A member that lists no value is selected by its name. */
    private static Optional<Variants> discriminated(List<Alternative> members, @Nullable String key, Graph graph) {
        if (key == null) {
            return Optional.empty();
        }
        Map<String, Alternative> byName = new LinkedHashMap<>();
        for (Alternative member : members) {
            List<JsonValue> values = new Tags(graph).valuesOf(member.type(), key);
            if (values.isEmpty() && member.name() != null) {
                values = List.of(JsonString.of(graph.get(member.name()).implicitTag()));
            }
            if (values.isEmpty()
                    || !Lists.all(
                            values,
                            value -> value instanceof JsonString tag
                                    && !tag.value().isEmpty()
                                    && byName.put(tag.value(), member) == null)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Variants(key, Key.DECLARED, byName));
    }

    private static Variants tagged(List<Alternative> members, Tags.Tag tag) {
        Map<String, Alternative> byName = new LinkedHashMap<>();
        for (int i = 0; i < members.size(); i++) {
            byName.put(((JsonString) tag.values().get(i).get(0)).value(), members.get(i));
        }
        return new Variants(tag.name(), Key.DECLARED, byName);
    }

    private static Variants named(List<Alternative> members) {
        Set<String> propertyNames = members.stream()
                .flatMap(member -> propertiesOf(member).stream())
                .map(Property::name)
                .collect(Collectors.toSet());
        String typeKey = DEFAULT_KEY;
        while (propertyNames.contains(typeKey)) {
            typeKey = "_" + typeKey;
        }
        UniqueNames names = new UniqueNames();
        Map<String, Alternative> byName = new LinkedHashMap<>();
        for (Alternative member : members) {
            String name = Optional.ofNullable(member.name())
                    .or(() -> Labels.title(member.annotations()))
                    .orElseGet(() -> firstRequired(propertiesOf(member)).name());
            byName.put(names.claim(Labels.slug(name)), member);
        }
        return new Variants(typeKey, Key.ADDED, byName);
    }

    private static Property firstRequired(List<Property> properties) {
        return properties.stream().filter(Property::required).findFirst().orElse(properties.get(0));
    }

    private static List<JsonValue> constantOf(Alternatives.Choice choice) {
        return choice.members().size() == 1
                        && choice.members().get(0).type() instanceof EnumType listed
                        && listed.members().size() == 1
                        && listed.members().get(0).value() instanceof JsonString tag
                        && !tag.value().isEmpty()
                ? List.of(tag)
                : List.of();
    }

    private static List<Property> propertiesOf(Alternative member) {
        return member.type() instanceof ObjectType object ? object.properties() : List.of();
    }
}
