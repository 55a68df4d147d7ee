package dev.typeferry.diff;

import dev.typeferry.analysis.inclusion.Answer;
import dev.typeferry.analysis.inclusion.ValueSet;
import dev.typeferry.diff.Change.Party;
import dev.typeferry.text.Code;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonPointers;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns findings into changes: looks for the values that show them, weighs them by role, and tells each once. */
final class Findings {
    static final Code NOT_COMPARABLE = Code.note("not-comparable", Severity.INFO);

    /** What makes a change the same as one that was met on another way. */
    private record Key(
            String code,
            Both<Span> spans,
            String last,
            @Nullable String argument,
            String wording) {}

    /** For each side, the pairs with a change that accounts for values which only that side accepts. */
    final Both<Set<Pair>> explained = Both.of(side -> new HashSet<>());

    /** For each side, a value of a pair that only that side accepts, where a change has found one. */
    final Both<Map<Pair, Answer>> witnesses = Both.of(side -> new HashMap<>());

    final Set<Pair> undecided = new HashSet<>();
    final Roles roles;

    private final ComparisonContext context;
    private final Map<Object, Change> changes = new LinkedHashMap<>();
    private final Set<Span> unsaid = new LinkedHashSet<>();

    Findings(ComparisonContext context, Roles roles) {
        this.context = context;
        this.roles = roles;
    }

    /** Adds a change, unless another part of the type masks it, so that both sides accept the same values. */
    boolean add(PairPlace place, Finding finding) {
        return add(
                place,
                null,
                finding,
                party -> place.parties().contains(party) ? roles.through(place.pair(), party) : null);
    }

    /** The same, where {@code through} gives the type or operation by which each party is concerned, if it is. */
    boolean add(
            PairPlace place, @Nullable String argument, Finding finding, Function<Party, @Nullable String> through) {
        Both<Answer> answers = Both.of(side -> witness(place, side, finding));
        Both<Boolean> shown =
                Both.of(side -> !answers.get(side).isNone() || showsWithoutWholeValue(place, side, finding));
        if (!finding.certain() && !shown.any(Boolean::booleanValue)) {
            return false;
        }
        for (Side side : Side.values()) {
            if (shown.get(side)) {
                explained.get(side).add(place.pair());
            }
            if (answers.get(side).isFound()) {
                witnesses.get(side).putIfAbsent(place.pair(), answers.get(side));
            }
        }
        Change change = describe(place, argument, finding, whomItBreaks(finding.impact(), shown, through), answers);
        changes.merge(keyOf(change, place.path(), finding), change, this::better);
        return true;
    }

    private static Map<Party, String> whomItBreaks(
            Impact impact, Both<Boolean> shown, Function<Party, @Nullable String> through) {
        Map<Party, String> breaks = new EnumMap<>(Party.class);
        for (Party party : Party.values()) {
            boolean hurts =
                    impact.on(party) != Severity.INFO && (shown.get(Impact.sideOf(party)) || !impact.byValues());
            String surface = hurts ? through.apply(party) : null;
            if (surface != null) {
                breaks.put(party, surface);
            }
        }
        return Collections.unmodifiableMap(breaks);
    }

    /** The party that is hurt most decides the severity, and gets the example if there is one for it. */
    private Change describe(
            PairPlace place,
            @Nullable String argument,
            Finding finding,
            Map<Party, String> breaks,
            Both<Answer> answers) {
        Optional<Party> worst = breaks.keySet().stream().min(Comparator.comparing(finding.impact()::on));
        Side telling = worst.map(Impact::sideOf).orElse(Side.NEW);
        Side side = answers.get(telling).isFound() ? telling : telling.other();
        Both<Span> spans = Both.of(
                each -> finding.spans().get(each).or(place.slices().get(each).span()));
        String name = place.pair().name();
        return new Change(
                name,
                JsonPointers.format(place.path()),
                argument,
                finding.code(),
                worst.map(finding.impact()::on).orElse(Severity.INFO),
                breaks,
                Wording.subject(name, place.path(), argument) + " "
                        + finding.wording().apply(nameOfOld(spans)) + ".",
                spans.old(),
                spans.next(),
                Examples.of(answers.get(side), side),
                ChangeIds.of(name, JsonPointers.format(place.path()), argument, finding.code(), finding.wording()));
    }

    private static Object keyOf(Change change, List<String> path, Finding finding) {
        Both<Span> spans = new Both<>(change.oldSpan(), change.newSpan());
        String last = path.isEmpty() || finding.spans().all(Span::isKnown) ? "" : path.get(path.size() - 1);
        return spans.all(Span::isKnown)
                ? new Key(
                        change.code(),
                        spans,
                        last,
                        change.argument(),
                        finding.wording().apply(""))
                : change.message();
    }

    /**
     * A whole value that shows a finding. In a union, it should have only declared members. Say that {@code Card} now
     * refuses {@code {kind: "gift"}}, and a new member takes that, with an optional {@code code: string}. Only a value
     * such as {@code {kind: "gift", code: 1}} is lost, and no old writer sends one.
     */
    private Answer witness(PairPlace place, Side side, Finding finding) {
        ValueSet focus = finding.focus().get(side);
        Answer any = place.findWhole(side, focus, false, context);
        if (!any.isFound() || !finding.impact().byValues() || !place.isInBranch()) {
            return any;
        }
        Answer declared = place.findWhole(side, focus, true, context);
        if (declared.isNone()) {
            explained.get(side).add(place.pair());
        }
        return declared.isNone() || declared.isFound() ? declared : any;
    }

    /** A type that requires itself has no finite value, and its changes count all the same. */
    private boolean showsWithoutWholeValue(PairPlace place, Side side, Finding finding) {
        ValueSet focus = finding.focus().get(side);
        ValueSet whole = context.values(side, place.pair().get(side).type());
        if (focus.equals(ValueSet.NONE)
                || whole.equals(ValueSet.NONE)
                || !context.find(whole).isNone()) {
            return false;
        }
        ValueSet own = place.values().get(side);
        ValueSet here = context.sets.minus(focus, place.values().get(side.other()));
        return !here.equals(ValueSet.NONE)
                && (own.equals(whole)
                        || context.find(context.sets.and(here, own)).isFound());
    }

    /** The graver one, or else the one under the type whose text holds it, with an example, and with the shorter path. */
    private Change better(Change first, Change second) {
        Comparator<Change> order = Comparator.comparing(Change::severity)
                .thenComparing(change -> !standsInItsType(change))
                .thenComparing(change -> change.example() == null)
                .thenComparingInt(change -> change.path().length());
        return order.compare(first, second) <= 0 ? first : second;
    }

    private boolean standsInItsType(Change change) {
        Span type = context.graph(Side.NEW).get(change.type()).span();
        Span place = change.newSpan();
        return type.source().equals(place.source()) && type.start() <= place.start() && place.end() <= type.end();
    }

    /** Notes that a declaration was added to a pair, which is tolerated in all its effects, also under {@code oneOf}. */
    void tolerate(Pair pair) {
        explained.old().add(pair);
        explained.next().add(pair);
    }

    void addUndecided(PairPlace place, UnaryOperator<String> wording) {
        undecided.add(place.pair());
        add(place, Finding.of("undecided", Impact.DOUBTFUL, wording).certainIf(true));
    }

    /** Adds a type or an operation that only one side has. To gain one breaks nobody. */
    void addLone(Side side, String name, String subject, Severity ifLost, List<Party> parties, Both<Span> spans) {
        add(
                name,
                Finding.code(subject, side),
                side == Side.OLD ? ifLost : Severity.INFO,
                parties,
                spans,
                Wording.declared(side));
    }

    /** Adds a change to a whole type or operation, which no value can show. */
    void add(
            String name,
            String code,
            Severity severity,
            Collection<Party> parties,
            Both<Span> spans,
            UnaryOperator<String> wording) {
        Map<Party, String> breaks = new EnumMap<>(Party.class);
        if (severity != Severity.INFO) {
            parties.forEach(party -> breaks.put(party, name));
        }
        String message = name + " " + wording.apply(nameOfOld(spans)) + ".";
        changes.put(
                message,
                new Change(
                        name,
                        "",
                        null,
                        code,
                        severity,
                        Collections.unmodifiableMap(breaks),
                        message,
                        spans.old(),
                        spans.next(),
                        null,
                        ChangeIds.of(name, "", null, code, wording)));
    }

    /** Notes something that one side says and the other format cannot. */
    void addUnsaid(Span span) {
        unsaid.add(span);
    }

    List<Change> changes() {
        if (!unsaid.isEmpty()) {
            context.job.report(
                    NOT_COMPARABLE,
                    Span.NONE,
                    "In " + unsaid.size() + (unsaid.size() == 1 ? " place" : " places")
                            + ", one side says what the other's format cannot, such as a bound, an integer or a closed object. That is no change.");
        }
        return changes.values().stream()
                .sorted(Comparator.comparing(Change::severity)
                        .thenComparing(change ->
                                Objects.toString(change.newSpan().source().name(), ""))
                        .thenComparingInt(change -> change.newSpan().start()))
                .toList();
    }

    /** Two versions of one file are told apart by words, and two files by their names. */
    private String nameOfOld(Both<Span> spans) {
        String file = spans.old().source().name();
        if (!context.isAcrossFormats()) {
            return "the old version";
        }
        return file == null
                ? "the old document"
                : file + ":" + spans.old().startPosition().line();
    }
}
