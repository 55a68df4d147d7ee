package dev.typeferry.diff;

import dev.typeferry.analysis.inclusion.Answer;
import dev.typeferry.analysis.inclusion.ValueSet;
import dev.typeferry.diff.Comparison.Entry;
import dev.typeferry.diff.Comparison.Example;
import dev.typeferry.diff.Comparison.Relation;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Works out how each pair's sets of values relate. */
final class Relations {
    private final ComparisonContext context;

    /** For each pair that may differ, a value that only the old side has, and one that only the new side has. */
    private final Map<Pair, Both<Answer>> answers = new HashMap<>();

    Relations(ComparisonContext context) {
        this.context = context;
        for (Pair pair : context.changed) {
            Both<ValueSet> values = PairPlace.of(pair, context).values();
            answers.put(pair, Both.of(side -> context.find(context.only(side, values))));
        }
    }

    /** Where the search over a whole type gave up, the narrower one for a change may have found a value. */
    void complete(Both<Map<Pair, Answer>> witnesses) {
        answers.replaceAll((pair, found) -> Both.of(side -> found.get(side).isFound()
                ? found.get(side)
                : witnesses.get(side).getOrDefault(pair, found.get(side))));
    }

    /**
     * Adds a change where values were lost or gained and no change says why, as under {@code not},
     * and where a relation stays unknown. Each is told under the innermost type.
     */
    void explainTheRest(Findings findings) {
        Set<Pair> undecided = withUsers(findings.undecided, new HashSet<>());
        Both<Set<Pair>> explained = findings.witnesses.explained.map(pairs -> withUsers(pairs, new HashSet<>()));
        for (Pair pair : context.changed) {
            Both<Answer> found = Objects.requireNonNull(answers.get(pair));
            PairPlace place = PairPlace.of(pair, context);
            for (Side side : Side.values()) {
                if (found.get(side).isFound()
                        && !context.eitherSaysLess()
                        && !explained.get(side).contains(pair)
                        && !undecided.contains(pair)) {
                    findings.addForSent(
                            place,
                            Finding.of("constraint-changed", Impact.VALUES, Wording.otherValues(side, null))
                                    .shownBy(side, ValueSet.ALL));
                    withUsers(Set.of(pair), explained.get(side));
                }
            }
            if (relationOf(found) == Relation.UNKNOWN && !undecided.contains(pair)) {
                findings.addUndecided(
                        place,
                        new Wording(
                                "",
                                old -> "could not be proven to accept the same values as in " + old
                                        + ", or other ones"));
                withUsers(Set.of(pair), undecided);
            }
        }
    }

    private Set<Pair> withUsers(Set<Pair> start, Set<Pair> reached) {
        Deque<Pair> open = new ArrayDeque<>(start);
        while (!open.isEmpty()) {
            Pair pair = open.remove();
            if (reached.add(pair)) {
                open.addAll(context.usersOf(pair));
            }
        }
        return reached;
    }

    /** The new document's types in their order, and then those that only the old one has. */
    List<Entry> entries(Examples examples) {
        List<Entry> entries = new ArrayList<>();
        for (Definition definition : context.pairing.named.next()) {
            Pair pair = context.pairing.of(Side.NEW, definition.name());
            if (isWorthListing(Side.NEW, definition) || (pair != null && isWorthListing(Side.OLD, pair.old()))) {
                entries.add(
                        pair != null
                                ? entry(pair, examples)
                                : new Entry(definition.name(), null, Relation.ADDED, List.of()));
            }
        }
        context.pairing.unpaired(Side.OLD).stream()
                .filter(definition -> isWorthListing(Side.OLD, definition))
                .forEach(definition -> entries.add(new Entry(definition.name(), null, Relation.REMOVED, List.of())));
        return List.copyOf(entries);
    }

    /** Leaves out an operation's empty parameters, and a media type that only refers to its body. */
    private boolean isWorthListing(Side side, Definition definition) {
        Version version = context.versions.get(side);
        OperationPart part = version.partOf(definition).orElse(null);
        if (part != null && part.slot().equals(OperationPart.PARAMETERS)) {
            return !Types.ownProperties(definition.type()).isEmpty();
        }
        return !(definition.type() instanceof Reference body && version.parts().containsKey(body.name()));
    }

    private Entry entry(Pair pair, Examples examples) {
        String oldName =
                pair.old().name().equals(pair.name()) ? null : pair.old().name();
        Both<Answer> found = answers.get(pair);
        if (found == null) {
            return new Entry(pair.name(), oldName, Relation.SAME, List.of());
        }
        List<Example> shown = !pair.equals(context.pairing.root)
                ? List.of()
                : Arrays.stream(Side.values())
                        .flatMap(side -> Stream.ofNullable(Examples.of(found.get(side), side)))
                        .filter(example -> examples.holds(pair, example))
                        .toList();
        return new Entry(pair.name(), oldName, relationOf(found), shown);
    }

    private static Relation relationOf(Both<Answer> found) {
        if (found.any(answer -> answer.outcome() == Answer.Outcome.UNKNOWN)) {
            return Relation.UNKNOWN;
        } else if (found.old().isFound()) {
            return found.next().isFound() ? Relation.DIFFERENT : Relation.NARROWER;
        }
        return found.next().isFound() ? Relation.WIDER : Relation.SAME;
    }
}
