package dev.typeferry.format.graphql.writer;

import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The types that the output declares: which definition each came from, and the work that is still to do on them. */
final class Declarations {
    private record Pending(Definition owner, Supplier<Declaration> lowering) {}

    private final Deque<Pending> sooner = new ArrayDeque<>();
    private final Deque<Pending> later = new ArrayDeque<>();
    private final Map<String, List<Declaration>> byOwner = new HashMap<>();
    private final List<Declaration> scalars = new ArrayList<>();

    /** Merged definitions come last, so that a type which they copy from a base is named after that base. */
    void addLater(Definition owner, Supplier<Declaration> lowering) {
        (owner.type() instanceof Intersection ? later : sooner).add(new Pending(owner, lowering));
    }

    void addScalar(Declaration scalar) {
        scalars.add(scalar);
    }

    /** Lowers what was asked for, and what that asks for in turn. */
    void finish() {
        while (!sooner.isEmpty() || !later.isEmpty()) {
            Pending next = sooner.isEmpty() ? later.remove() : sooner.remove();
            Declaration declaration = next.lowering().get();
            byOwner.computeIfAbsent(next.owner().name(), name -> new ArrayList<>())
                    .add(declaration);
        }
    }

    /** The scalars that stand for formats, and then each definition with the types that were written inside it. */
    List<Declaration> inOrder(Graph graph) {
        finish();
        List<Declaration> all = new ArrayList<>(scalars);
        Map<String, List<Declaration>> rest = new TreeMap<>(byOwner);
        for (Definition definition : graph.definitions()) {
            all.addAll(Objects.requireNonNullElse(rest.remove(definition.name()), List.of()));
        }
        rest.values().forEach(all::addAll);
        return all;
    }
}
