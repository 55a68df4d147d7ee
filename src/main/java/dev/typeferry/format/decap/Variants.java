package dev.typeferry.format.decap;

import dev.typeferry.format.decap.Alternatives.Alternative;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.tree.JsonString;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The types of a variable-type list. Decap stores the name of an item's type in the item, under one key.
 *
 * @param declared whether the key is a constant property that the source has in every type
 */
record Variants(String typeKey, boolean declared, Map<String, Alternative> byName) {
    static final String DEFAULT_KEY = "type";

    /** The variants of a choice among two or more objects. */
    static Optional<Variants> of(Alternatives.Choice choice, Alternatives alternatives) {
        List<Alternative> members = choice.members();
        if (members.size() < 2
                || members.stream().anyMatch(member -> propertiesOf(member).isEmpty())) {
            return Optional.empty();
        }
        Map<String, Map<String, Alternative>> byKey = new LinkedHashMap<>();
        for (Alternative member : members) {
            for (Property property : propertiesOf(member)) {
                Map<String, Alternative> tagged =
                        byKey.computeIfAbsent(property.name(), unused -> new LinkedHashMap<>());
                constantOf(alternatives.of(property.type())).ifPresent(tag -> tagged.put(tag, member));
            }
        }
        return byKey.entrySet().stream()
                .filter(key -> key.getValue().size() == members.size())
                .min(Comparator.comparing(key -> !key.getKey().equals(DEFAULT_KEY)))
                .map(key -> new Variants(key.getKey(), true, key.getValue()))
                .or(() -> Optional.of(named(members, byKey.keySet())));
    }

    private static Variants named(List<Alternative> members, Set<String> propertyNames) {
        String typeKey = DEFAULT_KEY;
        while (propertyNames.contains(typeKey)) {
            typeKey = "_" + typeKey;
        }
        UniqueNames names = new UniqueNames();
        Map<String, Alternative> byName = new LinkedHashMap<>();
        for (Alternative member : members) {
            String name = Optional.ofNullable(member.name())
                    .or(() -> Labels.title(member.annotations()))
                    .orElseGet(() -> mostTelling(propertiesOf(member)).name());
            byName.put(names.claim(Labels.slug(name)), member);
        }
        return new Variants(typeKey, false, byName);
    }

    private static Property mostTelling(List<Property> properties) {
        return properties.stream().filter(Property::required).findFirst().orElse(properties.get(0));
    }

    private static Optional<String> constantOf(Alternatives.Choice choice) {
        return choice.members().size() == 1
                        && choice.members().get(0).type() instanceof EnumType listed
                        && listed.members().size() == 1
                        && listed.members().get(0).value() instanceof JsonString tag
                        && !tag.value().isEmpty()
                ? Optional.of(tag.value())
                : Optional.empty();
    }

    private static List<Property> propertiesOf(Alternative member) {
        return member.type() instanceof ObjectType object ? object.properties() : List.of();
    }
}
