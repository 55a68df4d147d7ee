package dev.typeferry.format.graphql.writer;

import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.writer.shape.SdlShapes;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The types that the output declares: which definition each came from, and the work that is still to do on them. */
final class DeclarationQueue {
    private record Pending(int rank, int turn, Definition owner, Supplier<Declaration> lowering) {}

    private final SdlShapes shapes;

    /** Bases come first, so that an inline enum that Dog inherits from Pet is named PetStatus and not DogStatus. */
    private final Queue<Pending> waiting =
            new PriorityQueue<>(Comparator.comparingInt(Pending::rank).thenComparingInt(Pending::turn));

    private final Map<String, List<Declaration>> byOwner = new HashMap<>();
    private final List<Declaration> scalars = new ArrayList<>();
    private int turns;

    DeclarationQueue(SdlShapes shapes) {
        this.shapes = shapes;
    }

    void addLater(Definition owner, Supplier<Declaration> lowering) {
        waiting.add(new Pending(shapes.rank(owner), turns++, owner, lowering));
    }

    void addScalar(Declaration scalar) {
        scalars.add(scalar);
    }

    /** Lowers what was asked for, and what that asks for in turn. */
    private void finish() {
        while (!waiting.isEmpty()) {
            Pending next = waiting.remove();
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
