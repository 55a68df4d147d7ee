package dev.typeferry.diff;

import dev.typeferry.analysis.inclusion.Answer;
import dev.typeferry.analysis.inclusion.Answer.Outcome;
import dev.typeferry.analysis.inclusion.ValueSet;
import dev.typeferry.diff.Change.Party;
import dev.typeferry.diff.Comparison.Example;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects findings, and weighs each by the values that show it and by who sends or gets those. */
final class Findings {
    static final Code NOT_COMPARABLE = Code.note("not-comparable", Severity.INFO);
    static final Code NOT_COMPARED = Code.note("not-compared", Severity.WARNING);

    /** {@code through} gives the types or operations by which a party is concerned, and none if it is not. */
    private record Shown(
            PairPlace place,
            @Nullable String argument,
            Finding finding,
            Both<Witnesses.Evidence> evidence,
            Function<Party, Set<String>> through) {}

    final Set<Pair> undecided = new HashSet<>();
    final Roles roles;
    final Witnesses witnesses;

    private final ComparisonContext context;
    private final ChangeList changes;
    private final List<Shown> shown = new ArrayList<>();
    private final Set<Span> unsaid = new LinkedHashSet<>();

    Findings(ComparisonContext context, Roles roles) {
        this.context = context;
        this.roles = roles;
        this.witnesses = new Witnesses(context, roles);
        this.changes = new ChangeList(context);
    }

    /** Adds a change, unless another part of the type masks it, so that both sides accept the same values. */
    boolean add(PairPlace place, Finding finding) {
        return add(
                place,
                null,
                finding,
                party -> place.parties().contains(party) ? roles.through(place.pair(), party) : Set.of());
    }

    boolean add(PairPlace place, @Nullable String argument, Finding finding, Function<Party, Set<String>> through) {
        Both<Witnesses.Evidence> evidence = Both.of(side -> witnesses.find(place, side, finding));
        if (!finding.certain() && evidence.all(each -> each.outcome() == Outcome.NONE)) {
            return false;
        }
        for (Side side : Side.values()) {
            if (evidence.get(side).outcome() != Outcome.NONE) {
                witnesses.explained.get(side).add(place.pair());
            }
        }
        if (isUndecided(finding, evidence)) {
            undecided.add(place.pair());
        }
        return shown.add(new Shown(place, argument, finding, evidence, through));
    }

    /** Adds a change to an object as a whole. If it takes an undeclared member to show it, it is as closing the object. */
    void addForSent(PairPlace place, Finding finding) {
        if (!add(place.branch(ValueSet.ALL, place.slices(), true, context), finding)) {
            add(
                    place,
                    finding.withImpact(finding.focus().old().equals(ValueSet.NONE) ? Impact.HARMLESS : Impact.CLOSING));
        }
    }

    private static boolean isUndecided(Finding finding, Both<Witnesses.Evidence> evidence) {
        return !finding.certain() && evidence.all(each -> each.outcome() != Outcome.FOUND);
    }

    /** Notes that a declaration was added to a pair, which is tolerated in all its effects, also under {@code oneOf}. */
    void tolerate(Pair pair) {
        witnesses.explained.old().add(pair);
        witnesses.explained.next().add(pair);
    }

    void addUndecided(PairPlace place, Wording wording) {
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
                Wording.declared(side, name));
    }

    /** Adds a change to a whole type or operation, which no value can show. */
    void add(String name, String code, Severity severity, List<Party> parties, Both<Span> spans, Wording wording) {
        Map<Party, Set<String>> breaks = new EnumMap<>(Party.class);
        if (severity != Severity.INFO) {
            parties.forEach(party -> breaks.put(party, Set.of(name)));
        }
        Both<Span> places = Both.of(side -> spans.get(side).or(context.startOf(side)));
        changes.add(
                new Draft(new Draft.Subject(name, List.of(), null), code, wording, places, severity, breaks, null),
                true);
    }

    /** Notes something that one side says and the other format cannot. */
    void addUnsaid(Span span) {
        unsaid.add(span);
    }

    /** Tells that something differs which is not compared, once for each place. */
    void addUncompared(String what, String owner, Both<Span> spans) {
        reportUncompared(what, "In " + owner + ", " + what + " differs, and is not compared.", spans);
    }

    void reportUncompared(String what, String message, Both<Span> spans) {
        Side side = spans.next().isKnown() ? Side.NEW : Side.OLD;
        context.notes
                .get(side)
                .reportOnce(
                        NOT_COMPARED,
                        List.of(what, spans),
                        spans.get(side),
                        message,
                        "See for yourself whether that breaks clients.");
    }

    /** Weighs all that was found, once the walks are done. */
    ChangeList weigh() {
        if (!unsaid.isEmpty()) {
            context.job.report(
                    NOT_COMPARABLE,
                    Span.NONE,
                    "In " + unsaid.size() + (unsaid.size() == 1 ? " place" : " places")
                            + ", one side says what the other's format cannot, such as a bound, an integer or a closed object. That is no change.");
        }
        // Last to first, a type comes after its users, and need not follow their ways to the operations again.
        Draft[] drafts = new Draft[shown.size()];
        for (int i = drafts.length - 1; i >= 0; i--) {
            drafts[i] = weigh(shown.get(i));
        }
        for (int i = 0; i < drafts.length; i++) {
            changes.add(drafts[i], shown.get(i).finding.spans().all(Span::isKnown));
        }
        return changes;
    }

    /** The party that is hurt most decides the severity, and gets the example if there is one for it. */
    private Draft weigh(Shown shown) {
        Finding finding = shown.finding;
        Map<Party, Set<String>> breaks = new EnumMap<>(Party.class);
        Severity severity = Severity.INFO;
        Side telling = Side.NEW;
        boolean isSure = !isUndecided(finding, shown.evidence);
        for (Party party : Party.values()) {
            Set<String> through = finding.impact().on(party) == Severity.INFO ? Set.of() : shown.through.apply(party);
            Outcome hurt = through.isEmpty() ? Outcome.NONE : hurts(party, shown);
            if (hurt != Outcome.NONE) {
                breaks.put(party, finding.impact().byValues() ? witnesses.touched(party, through) : through);
                Severity own = hurt == Outcome.FOUND ? finding.impact().on(party) : Severity.WARNING;
                if (own.compareTo(severity) < 0) {
                    severity = own;
                    telling = Impact.sideOf(party);
                    isSure = hurt == Outcome.FOUND;
                }
            }
        }
        PairPlace place = shown.place;
        return new Draft(
                new Draft.Subject(place.pair().name(), place.path(), shown.argument),
                isUndecided(finding, shown.evidence) ? "undecided" : finding.code(),
                isSure
                        ? finding.wording()
                        : finding.wording().followedBy(". Whether that breaks a client was not decided"),
                Both.of(side ->
                        finding.spans().get(side).or(place.slices().get(side).span())),
                severity,
                breaks,
                exampleOf(shown, shown.evidence.get(telling).whole() != null ? telling : telling.other()));
    }

    /** An error needs a value or a fact. */
    private Outcome hurts(Party party, Shown shown) {
        Finding finding = shown.finding;
        if (!finding.impact().byValues()) {
            return isUndecided(finding, shown.evidence) ? Outcome.UNKNOWN : Outcome.FOUND;
        }
        Side side = Impact.sideOf(party);
        Outcome here = shown.evidence.get(side).outcome();
        Outcome outcome = here == Outcome.FOUND
                ? witnesses.reach(party, shown.place, finding.focus().get(side))
                : here;
        return outcome == Outcome.FOUND && isReadInPart(shown.place, side) ? Outcome.UNKNOWN : outcome;
    }

    /** A scalar with a malformed keyword may never have accepted the value that shows a change. */
    private boolean isReadInPart(PairPlace place, Side side) {
        ValueSet values = place.values().get(side);
        return !values.mayHave(JsonKind.OBJECT)
                && !values.mayHave(JsonKind.ARRAY)
                && Lists.any(
                        place.slices().get(side).types(),
                        type -> context.versions
                                .get(side)
                                .unread()
                                .lacksKeyword(context.graph(side).resolve(type)));
    }

    private @Nullable Example exampleOf(Shown shown, Side side) {
        Answer whole = shown.evidence.get(side).whole();
        OperationPart part = context.partOf(shown.place.pair(), Side.NEW);
        return whole == null || (part != null && !part.isAsDeclared()) ? null : Examples.of(whole, side);
    }
}
