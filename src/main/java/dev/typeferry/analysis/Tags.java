package dev.typeferry.analysis;

import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the constant properties by which the members of a union can be told apart. */
public final class Tags {
    /**
     * A property whose value tells which member of a union an object is.
     *
     * @param values for each member in turn, the values that stand for it
     */
    public record Tag(String name, List<List<JsonValue>> values) {}

    private final Graph graph;
    private final Members members;

    public Tags(Graph graph) {
        this.graph = graph;
        this.members = new Members(graph);
    }

    /** Undoes what a discriminator's mapping added: {@code Cat & {kind: "cat"}} gives {@code Cat}. Other types stay. */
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

    /** The values that a property of a type is limited to; none if it is not known to be limited to a list. */
    public List<JsonValue> valuesOf(Type type, String name) {
        return shortestLists(type, property -> property.name().equals(name) ? listed(property) : List.of())
                .getOrDefault(name, List.of());
    }

    /** A required property that has listed values in every member and none in two: the preferred one, or else the first. */
    public Optional<Tag> find(List<Type> union, @Nullable String preferred) {
        return find(union, preferred, property -> property.required() ? listed(property) : List.of());
    }

    /** As above, for a target with its own rule for the values of a tag. A property without values is no tag. */
    public Optional<Tag> find(
            List<Type> union, @Nullable String preferred, Function<Property, List<JsonValue>> valuesOf) {
        Map<String, List<List<JsonValue>>> candidates = new LinkedHashMap<>();
        shortestLists(union.get(0), valuesOf)
                .forEach((name, values) -> candidates.put(name, new ArrayList<>(List.of(values))));
        for (int i = 1; i < union.size() && !candidates.isEmpty(); i++) {
            Map<String, List<JsonValue>> own = shortestLists(
                    union.get(i),
                    property -> candidates.containsKey(property.name()) ? valuesOf.apply(property) : List.of());
            candidates.keySet().retainAll(own.keySet());
            candidates.forEach((name, values) -> values.add(own.get(name)));
        }
        return candidates.entrySet().stream()
                .filter(candidate -> areDistinct(candidate.getValue()))
                .min(Comparator.comparing(candidate -> !candidate.getKey().equals(preferred)))
                .map(candidate -> new Tag(candidate.getKey(), candidate.getValue()));
    }

    private static boolean areDistinct(List<List<JsonValue>> lists) {
        Set<JsonValue> seen = new HashSet<>();
        return Lists.all(lists, values -> Lists.all(values, seen::add));
    }

    List<JsonValue> listed(Property property) {
        return graph.resolve(property.type()) instanceof EnumType listed ? listed.values() : List.of();
    }

    /** Each part can only narrow a property, so the answer holds even if some parts are unknown. */
    private Map<String, List<JsonValue>> shortestLists(Type type, Function<Property, List<JsonValue>> valuesOf) {
        Map<String, List<JsonValue>> lists = new LinkedHashMap<>();
        for (ObjectType object : members.of(type).objects()) {
            for (Property property : object.properties()) {
                List<JsonValue> values = valuesOf.apply(property);
                if (!values.isEmpty()) {
                    lists.merge(property.name(), values, (a, b) -> a.size() <= b.size() ? a : b);
                }
            }
        }
        return lists;
    }
}
