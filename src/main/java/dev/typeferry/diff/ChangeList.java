package dev.typeferry.diff;

import dev.typeferry.diff.Change.Party;
import dev.typeferry.diff.Comparison.Example;
import dev.typeferry.model.Definition;
import dev.typeferry.schemacheck.Phrases;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonPointers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Tells each change once, however many ways lead to it, and puts the gravest first. */
final class ChangeList {
    private static final int MOST_NAMED = 3;

    private final ComparisonContext context;
    private final Map<Object, List<Draft>> drafts = new LinkedHashMap<>();

    /** How many changes have had each first id, as the same change in two members of a union has. */
    private final Map<String, Integer> namesakes = new HashMap<>();

    ChangeList(ComparisonContext context) {
        this.context = context;
    }

    /** @param hasOwnPlaces whether its spans are its own, and not those of something around it */
    void add(Draft draft, boolean hasOwnPlaces) {
        List<String> path = draft.subject().path();
        Object where = draft.spans().any(Span::isKnown)
                ? Arrays.asList(
                        draft.spans(),
                        hasOwnPlaces || path.isEmpty() ? null : path.get(path.size() - 1),
                        draft.subject().argument())
                : draft.subject();
        drafts.computeIfAbsent(List.of(draft.code(), draft.wording().facts(), where), unused -> new ArrayList<>(1))
                .add(draft);
    }

    /** The types of the changes that have examples. */
    List<String> typesWithExamples() {
        return drafts.values().stream()
                .flatMap(List::stream)
                .filter(draft -> draft.example() != null)
                .map(draft -> draft.subject().type())
                .distinct()
                .toList();
    }

    List<Change> changes(Examples examples) {
        Comparator<Draft> order = Comparator.comparing(Draft::severity)
                .thenComparing(
                        draft -> Objects.toString(draft.spans().next().source().name(), ""))
                .thenComparingInt(draft -> draft.spans().next().start());
        return drafts.values().stream()
                .map(this::joined)
                .sorted(order)
                .map(draft -> change(draft, examples))
                .toList();
    }

    /** The gravest, or else the one under the type whose text holds it, with an example, and with the shortest path. */
    private Draft joined(List<Draft> ways) {
        Draft best = Collections.min(
                ways,
                Comparator.comparing(Draft::severity)
                        .thenComparing(draft -> !standsInItsType(draft))
                        .thenComparing(draft -> draft.example() == null)
                        .thenComparingInt(draft ->
                                JsonPointers.format(draft.subject().path()).length())
                        .thenComparing(draft -> draft.subject().toString()));
        if (ways.size() == 1) {
            return best;
        }
        Map<Party, Set<String>> breaks = new EnumMap<>(Party.class);
        Lists.concat(List.of(best), Lists.filter(ways, way -> way.severity() == best.severity()))
                .forEach(way -> way.breaks()
                        .forEach((party, names) -> breaks.computeIfAbsent(party, unused -> new LinkedHashSet<>())
                                .addAll(names)));
        return new Draft(
                best.subject(), best.code(), best.wording(), best.spans(), best.severity(), breaks, best.example());
    }

    private boolean standsInItsType(Draft draft) {
        Definition definition = context.graph(Side.NEW).find(draft.subject().type());
        Span type = definition == null ? Span.NONE : definition.span();
        Span place = draft.spans().next();
        return type.source().equals(place.source()) && type.start() <= place.start() && place.end() <= type.end();
    }

    private Change change(Draft draft, Examples examples) {
        Draft.Subject subject = draft.subject();
        Example example = examples.confirmed(subject.type(), draft.example());
        String cause = example != null && draft.wording().lacksCause() ? examples.causeOf(subject.type(), example) : "";
        Map<Party, String> breaks = new EnumMap<>(Party.class);
        draft.breaks().forEach((party, names) -> breaks.put(party, listing(names)));
        return new Change(
                subject.type(),
                JsonPointers.format(subject.path()),
                subject.argument(),
                draft.code(),
                draft.severity(),
                Collections.unmodifiableMap(breaks),
                subject + " "
                        + draft.wording()
                                .sentence()
                                .apply(nameOfOld(draft.spans().old())) + "." + cause,
                draft.spans().old(),
                draft.spans().next(),
                example,
                draft.id(namesakes.merge(draft.id(1), 1, Integer::sum)),
                null);
    }

    /** A single further name is given, not counted. */
    private static String listing(Set<String> names) {
        int most = names.size() == MOST_NAMED + 1 ? names.size() : MOST_NAMED;
        return Phrases.list(names.stream(), names.size(), most, "and");
    }

    /** Two versions of one file are told apart by words, and two files by their names. */
    private String nameOfOld(Span span) {
        String file = span.source().label();
        if (!context.isAcrossFormats()) {
            return "the old version";
        }
        return file == null
                ? "the old document"
                : file + ":" + span.startPosition().line();
    }
}
