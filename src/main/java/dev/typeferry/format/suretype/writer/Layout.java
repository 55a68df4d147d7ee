package dev.typeferry.format.suretype.writer;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides which types become builder chains and which go into one raw schema document, and names their constants.
 * Builders are constants that suretype inlines wherever they are used, so they can neither be cyclic nor be shared
 * without bound, and they cannot refer into a raw document.
 */
final class Layout {
    private static final long MOST_INLINED_NODES = 20_000;

    /** A type guard with such a name would hide a global function. */
    private static final Set<String> GLOBAL_FUNCTIONS = Set.of("isNaN", "isFinite");

    private final List<Definition> built = new ArrayList<>();
    private final List<Definition> raw = new ArrayList<>();
    private final Map<String, Long> inlinedNodes = new HashMap<>();
    private final Map<String, String> suffixes = new HashMap<>();

    Layout(Graph graph, boolean allRaw) {
        Dependencies dependencies = Dependencies.of(graph);
        for (List<String> group : dependencies.groups()) {
            Definition first = graph.get(group.get(0));
            long nodes = allRaw || dependencies.isCycle(group) ? Long.MAX_VALUE : inlinedNodes(first.type());
            if (nodes == Long.MAX_VALUE) {
                group.forEach(name -> raw.add(graph.get(name)));
            } else {
                inlinedNodes.put(first.name(), nodes);
                built.add(first);
            }
        }
        UniqueNames taken = new UniqueNames();
        graph.names().stream()
                .sorted(Comparator.comparing(name -> !name.equals(Words.capitalize(name))))
                .forEach(name -> suffixes.put(name, taken.claim(Words.capitalize(name))));
    }

    /** The types that are builder chains, each after those that it uses. */
    List<Definition> built() {
        return built;
    }

    List<Definition> raw() {
        return raw;
    }

    boolean isBuilt(String name) {
        return inlinedNodes.containsKey(name);
    }

    String schemaOf(String name) {
        return "schema" + suffixes.get(name);
    }

    String functionOf(String verb, String name) {
        String function = verb + suffixes.get(name);
        return GLOBAL_FUNCTIONS.contains(function) ? verb + "_" + suffixes.get(name) : function;
    }

    /** The size of a type with its references inlined, or the largest long if that cannot or must not be done. */
    private long inlinedNodes(Type type) {
        long[] own = {0};
        long[] referenced = {0};
        Types.traverse(type, node -> {
            own[0]++;
            referenced[0] += node instanceof Reference reference
                    ? inlinedNodes.getOrDefault(reference.name(), MOST_INLINED_NODES + 1)
                    : 0;
        });
        return referenced[0] > MOST_INLINED_NODES ? Long.MAX_VALUE : own[0] + referenced[0];
    }
}
