package dev.typeferry.nominal;

import dev.typeferry.model.Graph;
import dev.typeferry.model.Type;
import dev.typeferry.pass.Naming;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Knows which shapes have a name in the output, and which of them are still to be written. */
final class Declarations {
    /** A shape that has a name. Its place is that of the type itself. */
    record Pending(Shape shape, Place place) {}

    private final Graph graph;
    private final TypeNames names;
    private final IdentityHashMap<Shape, String> byShape = new IdentityHashMap<>();
    private final Deque<Pending> pending = new ArrayDeque<>();

    Declarations(Graph graph, TypeNames names) {
        this.graph = graph;
        this.names = names;
    }

    boolean has(Shape shape) {
        return byShape.containsKey(shape);
    }

    /** The name of a shape. If it has none yet, it gets its definition's, or else one from its place. */
    String nameOf(Shape shape, Place place) {
        String name = byShape.get(shape);
        if (name == null) {
            String owner = shape.owner();
            name = owner != null ? names.declare(graph.get(owner)) : names.claim(place.typeName());
            byShape.put(shape, name);
            // Named types wait their turn, so that a base names the types that its subtypes inherit.
            if (owner == null || !shape.form().needsName()) {
                pending.add(new Pending(shape, Place.of(owner != null ? name : place.home(), name)));
            }
        }
        return name;
    }

    /** What stands inside a named list is named after the list, wherever that is used. */
    Place placeOf(Shape shape, Place use) {
        String owner = shape.owner();
        return owner == null ? use : Place.of(names.of(owner), names.of(owner));
    }

    /** A type that refers to the names that the output has for the definitions. */
    Type withDeclaredNames(Type type) {
        return Naming.relink(type, names::of);
    }

    @Nullable
    Pending next() {
        return pending.poll();
    }
}
