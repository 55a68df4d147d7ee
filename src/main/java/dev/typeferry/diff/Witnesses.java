package dev.typeferry.diff;

import dev.typeferry.analysis.inclusion.Answer;
import dev.typeferry.analysis.inclusion.Answer.Outcome;
import dev.typeferry.analysis.inclusion.ValueSet;
import dev.typeferry.diff.Change.Party;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks for the values that show findings, and tells whether those values get as far as the clients. */
final class Witnesses {
    /** A longer search through the users of a type takes the change to reach the clients. */
    private static final int MOST_USES = 200;

    /**
     * Whether one side has values at a place that the other refuses.
     *
     * @param whole such a value of the whole type, if one was found
     */
    record Evidence(Outcome outcome, @Nullable Answer whole) {}

    /** For each side, the pairs with a change that accounts for values which only that side accepts. */
    final Both<Set<Pair>> explained = Both.of(side -> new HashSet<>());

    /** For each side, a value of a pair that only that side accepts, where a change has found one. */
    final Both<Map<Pair, Answer>> found = Both.of(side -> new HashMap<>());

    private final ComparisonContext context;
    private final Roles roles;
    private final ExampleBudget budget = new ExampleBudget();

    private final Both<Map<Pair, Boolean>> differing = Both.of(side -> new HashMap<>());

    /** By the pair that is referred to, and then the one that refers to it. */
    private final Map<List<Pair>, List<PairPlace>> uses = new HashMap<>();

    Witnesses(ComparisonContext context, Roles roles) {
        this.context = context;
        this.roles = roles;
    }

    Evidence find(PairPlace place, Side side, Finding finding) {
        ValueSet focus = finding.focus().get(side);
        Pair pair = place.pair();
        if (focus.equals(ValueSet.NONE)) {
            return new Evidence(Outcome.NONE, null);
        } else if (budget.isSpent(pair.name()) && place.isInPlainSight(side, context)) {
            return new Evidence(place.findHere(side, focus, context).outcome(), null);
        }
        Answer whole = findWhole(place, side, focus, finding.impact().byValues());
        if (whole.isFound()) {
            budget.spend(pair.name(), whole.size());
            found.get(side).putIfAbsent(pair, whole);
            return new Evidence(Outcome.FOUND, whole);
        }
        return new Evidence(showsWithoutWholeValue(place, side, focus) ? Outcome.FOUND : whole.outcome(), null);
    }

    /**
     * In a union, a value that is sent has only declared members. Say that {@code Card} now refuses {@code {kind:
     * "gift"}}, and a new member takes that, with an optional {@code code: string}. Only a value such as {@code {kind:
     * "gift", code: 1}} is lost, and no old writer sends one.
     */
    private Answer findWhole(PairPlace place, Side side, ValueSet focus, boolean mustBeSent) {
        Answer any = place.findWhole(side, focus, false, context);
        if (!any.isFound() || !mustBeSent || !place.isInBranch()) {
            return any;
        }
        Answer declared = place.findWhole(side, focus, true, context);
        if (declared.isNone()) {
            explained.get(side).add(place.pair());
        }
        return declared.isNone() || declared.isFound() ? declared : any;
    }

    /** A type that requires itself has no finite value, and its changes count all the same. */
    private boolean showsWithoutWholeValue(PairPlace place, Side side, ValueSet focus) {
        ValueSet whole = context.values(side, place.pair().get(side).type());
        if (whole.equals(ValueSet.NONE) || !context.find(whole).isNone()) {
            return false;
        }
        ValueSet own = place.values().get(side);
        ValueSet here = context.sets.minus(focus, place.values().get(side.other()));
        return !here.equals(ValueSet.NONE)
                && (own.equals(whole)
                        || context.find(context.sets.and(here, own)).isFound());
    }

    /** Notes that a value at a place may be one of another pair. */
    void noteUse(PairPlace place, Pair used) {
        uses.computeIfAbsent(List.of(used, place.pair()), unused -> new ArrayList<>(1))
                .add(place);
    }

    /**
     * Whether the values that show a finding matter to a party. They do not if each way to them leads through a union
     * whose other members make up for them, or through a parameter whose text stays the same. All uses must be noted.
     */
    Outcome reach(Party party, PairPlace place, ValueSet focus) {
        return reach(party, place, focus, Identity.newSet());
    }

    private Outcome reach(Party party, PairPlace place, ValueSet focus, Set<PairPlace> seen) {
        Pair pair = place.pair();
        if (roles.isUsedAsItIs(pair, party) || seen.size() > MOST_USES) {
            return Outcome.FOUND;
        }
        Side side = Impact.sideOf(party);
        ValueSet values = place.wholeValues(side, focus, context);
        Outcome outcome = Outcome.NONE;
        for (Pair user : Lists.filter(context.usersOf(pair), each -> roles.isUsed(each, party))) {
            List<PairPlace> places = uses.get(List.of(pair, user));
            if (places == null && differs(user, side)) {
                return Outcome.FOUND;
            }
            for (PairPlace use : Objects.requireNonNullElse(places, List.<PairPlace>of())) {
                if (use.parties().contains(party) && seen.add(use)) {
                    PairPlace asPair = use.as(pair, context);
                    Outcome here = findWhole(asPair, side, values, true).outcome();
                    Outcome above = here == Outcome.NONE ? here : reach(party, asPair, values, seen);
                    if (above == Outcome.FOUND && here == Outcome.FOUND) {
                        return above;
                    }
                    outcome = above == Outcome.NONE ? outcome : Outcome.UNKNOWN;
                }
            }
        }
        return outcome;
    }

    /** Of the operations' parts that use a changed type, those that lose or gain values by it, or by anything else. */
    Set<String> touched(Party party, Set<String> parts) {
        if (parts.size() == 1 || !context.comparesOperations) {
            return parts;
        }
        Set<String> touched = new LinkedHashSet<>(parts);
        touched.removeIf(
                name -> !differs(Objects.requireNonNull(context.pairing.of(Side.NEW, name)), Impact.sideOf(party)));
        return touched.isEmpty() ? parts : touched;
    }

    private boolean differs(Pair pair, Side side) {
        return differing
                .get(side)
                .computeIfAbsent(
                        pair,
                        unused -> !PairPlace.of(pair, context)
                                .findHere(side, ValueSet.ALL, context)
                                .isNone());
    }
}
