package dev.typeferry.analysis;

import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells when no value can fit two members of a union, so that {@code oneOf} means no more than {@code anyOf}. */
public final class Disjointness {
    private final Graph graph;
    private final Kinds kinds;
    private final Tags tags;

    public Disjointness(Graph graph, Kinds kinds) {
        this.graph = graph;
        this.kinds = kinds;
        this.tags = new Tags(graph);
    }

    /** Whether the members differ in kind, in their listed values or in a tag. False means only that it cannot tell. */
    public boolean holds(List<Type> members) {
        Map<JsonKind, List<Type>> byKind = new EnumMap<>(JsonKind.class);
        for (Type member : members) {
            for (JsonKind kind : kinds.possible(member).toList()) {
                byKind.computeIfAbsent(kind, unused -> new ArrayList<>()).add(member);
            }
        }
        return byKind.entrySet().stream()
                .allMatch(rivals -> rivals.getValue().size() == 1
                        || (rivals.getKey() == JsonKind.OBJECT
                                && tags.find(rivals.getValue(), null).isPresent())
                        || listDifferentValues(rivals.getValue()));
    }

    private boolean listDifferentValues(List<Type> members) {
        Set<JsonValue> seen = new HashSet<>();
        return Lists.all(
                members,
                member -> graph.resolve(member) instanceof EnumType listed && Lists.all(listed.values(), seen::add));
    }
}
