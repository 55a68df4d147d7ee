package dev.typeferry.diff;

import dev.typeferry.model.Definition;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Decides which old type is which new one. */
final class Pairing {
    /** The types that the sources name, in their order. */
    final Both<List<Definition>> named;

    final @Nullable Pair root;

    private final Both<Map<String, Pair>> byName = Both.of(side -> new HashMap<>());

    Pairing(Both<Version> versions, Map<String, String> rename, Job job) {
        named = versions.map(Version::named);
        Definition oldRoot = versions.old().root();
        Definition newRoot = versions.next().root();
        root = oldRoot == null || newRoot == null ? null : add(oldRoot, newRoot);
        rename.keySet().stream()
                .filter(name -> versions.old().graph().find(name) == null)
                .forEach(name -> job.report(
                        Code.NO_SUCH_TYPE, Span.NONE, "The old document has no type '" + name + "' to rename."));
        pairBy((side, type) -> side == Side.OLD ? rename.get(type.name()) : type.name());
        pairBy((side, type) -> type.name());
        pairBy((side, type) -> versions.get(side)
                .partOf(type)
                .map(part -> part.nameUnder(part.exchange().sharedLabel()))
                .orElse(null));
        if (!versions.map(Version::format).areEqual()) {
            pairBy((side, type) -> Words.pascalCase(type.name()).toLowerCase(Locale.ROOT));
        }
    }

    /** In the order of the new document. */
    List<Pair> pairs() {
        return named.next().stream()
                .map(definition -> of(Side.NEW, definition.name()))
                .filter(Objects::nonNull)
                .toList();
    }

    @Nullable
    Pair of(Side side, String name) {
        return byName.get(side).get(name);
    }

    List<Definition> unpaired(Side side) {
        return Lists.filter(named.get(side), definition -> of(side, definition.name()) == null);
    }

    private void pairBy(BiFunction<Side, Definition, @Nullable Object> keyOf) {
        matches(Both.of(this::unpaired), keyOf).forEach(match -> add(match.old(), match.next()));
    }

    /** The candidates whose key is theirs alone on each side, in the old side's order. */
    static <T> List<Both<T>> matches(Both<List<T>> candidates, BiFunction<Side, T, @Nullable Object> keyOf) {
        Both<Map<Object, List<T>>> byKey = Both.of(side -> new LinkedHashMap<>());
        for (Side side : Side.values()) {
            for (T candidate : candidates.get(side)) {
                Object key = keyOf.apply(side, candidate);
                if (key != null) {
                    byKey.get(side)
                            .computeIfAbsent(key, unused -> new ArrayList<>(1))
                            .add(candidate);
                }
            }
        }
        List<Both<T>> matches = new ArrayList<>();
        byKey.old().forEach((key, old) -> {
            List<T> next = byKey.next().getOrDefault(key, List.of());
            if (old.size() == 1 && next.size() == 1) {
                matches.add(new Both<>(old.get(0), next.get(0)));
            }
        });
        return matches;
    }

    private Pair add(Definition old, Definition next) {
        Pair pair = new Pair(old, next);
        byName.old().put(old.name(), pair);
        byName.next().put(next.name(), pair);
        return pair;
    }
}
