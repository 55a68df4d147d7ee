package dev.typeferry.analysis;

import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the constant properties by which the members of a union can be told apart. */
public final class Tags {
    /** How many parts of a type are looked at, which keeps a long chain of bases from costing its square. */
    private static final int MOST_PARTS = 32;

    private final Graph graph;

    public Tags(Graph graph) {
        this.graph = graph;
    }

    /** The reference of a member that a discriminator's mapping has narrowed; any other member as it is. */
    public static Type untagged(Type member, String tag) {
        boolean narrowed = member instanceof Intersection all
                && all.members().size() == 2
                && all.members().get(0) instanceof Reference
                && all.members().get(1) instanceof ObjectType carrier
                && carrier.isOpen()
                && carrier.properties().size() == 1
                && carrier.properties().get(0).name().equals(tag)
                && carrier.properties().get(0).type() instanceof EnumType;
        return narrowed ? ((Intersection) member).members().get(0).under(member.meta()) : member;
    }

    /** The values that a property of a type is limited to; none if it is not limited to a list. */
    public List<JsonValue> valuesOf(Type type, String property) {
        return of(type, candidate -> candidate.name().equals(property)).getOrDefault(property, List.of());
    }

    /** Whether some required property has listed values in every member, and none of them in two. */
    public boolean tellApart(List<Type> members) {
        Map<String, Set<JsonValue>> seen = new HashMap<>();
        of(members.get(0), Property::required).forEach((name, values) -> seen.put(name, new HashSet<>(values)));
        for (int i = 1; i < members.size() && !seen.isEmpty(); i++) {
            Map<String, List<JsonValue>> tags =
                    of(members.get(i), property -> property.required() && seen.containsKey(property.name()));
            seen.entrySet().removeIf(entry -> {
                List<JsonValue> values = tags.get(entry.getKey());
                return values == null || !Lists.all(values, entry.getValue()::add);
            });
        }
        return !seen.isEmpty();
    }

    private Map<String, List<JsonValue>> of(Type type, Predicate<Property> wanted) {
        Map<String, List<JsonValue>> tags = new HashMap<>();
        Deque<Type> open = new ArrayDeque<>(List.of(type));
        for (int parts = 0; parts < MOST_PARTS && !open.isEmpty(); parts++) {
            Type part = graph.resolve(open.remove());
            if (part instanceof Intersection all) {
                open.addAll(all.members());
            } else if (Implied.unwrap(part) instanceof ObjectType object) {
                for (Property property : object.properties()) {
                    if (wanted.test(property) && graph.resolve(property.type()) instanceof EnumType listed) {
                        tags.merge(property.name(), listed.values(), (a, b) -> a.size() <= b.size() ? a : b);
                    }
                }
            }
        }
        return tags;
    }
}
