package dev.typeferry.analysis;

import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.text.Lists;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The references that describe a value itself and not a part of it: {@code B} in {@code A = B | C[]}, but not {@code C}. */
public final class InPlaceReferences {
    private InPlaceReferences() {}

    public static Dependencies of(Graph graph) {
        List<String> composite =
                Lists.filter(graph.names(), name -> graph.get(name).type().kind() == null);
        return new Dependencies(composite, name -> names(graph.get(name).type()));
    }

    public static Set<String> names(Type type) {
        if (type.kind() != null) {
            return Set.of();
        }
        Set<String> names = new LinkedHashSet<>();
        map(type, reference -> {
            names.add(reference.name());
            return reference;
        });
        return names;
    }

    public static Type map(Type type, Function<Reference, Type> change) {
        if (type instanceof Reference reference) {
            return change.apply(reference);
        } else if (type instanceof Unevaluated rest) {
            return new Unevaluated(map(rest.body(), change), rest.properties(), rest.items(), rest.meta());
        }
        boolean inPlace = type instanceof Union
                || type instanceof Intersection
                || type instanceof Rule.Not
                || type instanceof Rule.Conditional
                || type instanceof Rule.Dependent;
        return inPlace ? type.mapChildren(child -> map(child, change)) : type;
    }
}
