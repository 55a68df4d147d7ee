package dev.typeferry.convert;

import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The text of the definitions, and of the types in operations, that a selection has left out. What was reported there no longer concerns the result. */
final class PrunedText {
    /** For each source: by where a definition that was left out starts, where it ends. None overlaps another. */
    private final Map<Source, NavigableMap<Integer, Integer>> pruned = new HashMap<>();

    PrunedText(Graph whole, Graph kept) {
        Map<Source, NavigableMap<Integer, Integer>> inUse = new HashMap<>();
        kept.types()
                .forEach(type -> Types.traverse(
                        type,
                        node -> rangesOf(node.span(), inUse)
                                .put(node.span().start(), node.span().end())));
        Stream<Span> leftOut = whole.definitions().stream()
                .filter(definition -> kept.find(definition.name()) == null)
                .map(Definition::span);
        Stream.concat(leftOut, whole.typesBesideDefinitions().stream().map(Type::span))
                .sorted(Comparator.comparingInt(Span::start))
                .forEach(span -> {
                    // A kept type may be made of a part of this text, as through a YAML alias.
                    boolean used = !rangesOf(span, inUse)
                            .subMap(span.start(), span.end())
                            .isEmpty();
                    if (span.isKnown() && !used && !contains(span)) {
                        rangesOf(span, pruned).put(span.start(), span.end());
                    }
                });
    }

    boolean contains(Span span) {
        Map.Entry<Integer, Integer> around = rangesOf(span, pruned).floorEntry(span.start());
        return around != null && span.end() <= around.getValue() && span.end() > span.start();
    }

    private static NavigableMap<Integer, Integer> rangesOf(
            Span span, Map<Source, NavigableMap<Integer, Integer>> bySource) {
        return bySource.computeIfAbsent(span.source(), unused -> new TreeMap<>());
    }
}
