package dev.typeferry.diff;

import dev.typeferry.model.Definition;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Decides which old type is which new one. */
final class Pairing {
    static final Code NOTHING_PAIRED = Code.note("nothing-paired", Severity.WARNING);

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
        pairBy((side, name) -> side == Side.OLD ? rename.get(name) : name);
        pairBy((side, name) -> name);
        pairBy((side, name) -> versions.get(side).partOf(name).isPresent() ? Routes.withoutPlaceholders(name) : null);
        if (!versions.map(Version::format).areEqual()) {
            pairBy((side, name) -> Words.pascalCase(name).toLowerCase(Locale.ROOT));
            if (byName.old().isEmpty()) {
                job.report(
                        NOTHING_PAIRED,
                        Span.NONE,
                        "No type has the same name in both documents, so nothing was compared.",
                        "Give old types their new names with 'rename'.");
            }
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

    /** Pairs the types left over whose key is theirs alone on each side. */
    private void pairBy(BiFunction<Side, String, @Nullable String> keyOf) {
        Both<Map<String, List<Definition>>> byKey = Both.of(side -> new HashMap<>());
        for (Side side : Side.values()) {
            for (Definition definition : unpaired(side)) {
                String key = keyOf.apply(side, definition.name());
                if (key != null) {
                    byKey.get(side)
                            .computeIfAbsent(key, unused -> new ArrayList<>(1))
                            .add(definition);
                }
            }
        }
        byKey.old().forEach((key, old) -> {
            List<Definition> next = byKey.next().getOrDefault(key, List.of());
            if (old.size() == 1 && next.size() == 1) {
                add(old.get(0), next.get(0));
            }
        });
    }

    private Pair add(Definition old, Definition next) {
        Pair pair = new Pair(old, next);
        byName.old().put(old.name(), pair);
        byName.next().put(next.name(), pair);
        return pair;
    }
}
