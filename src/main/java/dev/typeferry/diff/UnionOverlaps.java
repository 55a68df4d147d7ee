package dev.typeferry.diff;

import dev.typeferry.analysis.inclusion.ValueSet;
import dev.typeferry.diff.UnionChanges.Member;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Finds the values that a {@code oneOf} refuses because they fit two of its members.
 *
 * @param side the side that accepts them
 */
record UnionOverlaps(Walk walk, PairPlace place, JsonKind kind, Side side) {
    /** Each member is put against each, so the rest are left to the comparison of the whole types. */
    private static final int MOST_PAIRS = 10_000;

    /** @param members those of the {@code oneOf} */
    void find(List<Both<Member>> matches, List<Member> members, Span union) {
        ComparisonContext context = walk.context;
        if ((long) matches.size() * members.size() > MOST_PAIRS) {
            return;
        }
        ValueSet several = context.sets.or(members.stream().map(Member::values).toList());
        if (!place.findHere(side, several, context).isFound()) {
            return;
        }
        // Whatever else overlaps has members that its own type does not declare, and nobody sends those.
        walk.findings.witnesses.explained.get(side).add(place.pair());
        Set<Member> paired = Identity.newSet();
        matches.forEach(match -> paired.add(match.get(side.other())));
        IdentityHashMap<Member, Member> told = new IdentityHashMap<>();
        for (Both<Member> match : matches) {
            Member kept = match.get(side.other());
            PairPlace branch = place.branch(ValueSet.ALL.only(kind), match.map(Member::slice), true, context);
            ValueSet sent = context.sets.minus(
                    context.sets.and(match.old().values(), match.next().values()),
                    branch.withUndeclared(side, context));
            for (Member rival : members) {
                boolean isNews = !Identity.same(rival, kept) && !Identity.same(told.get(rival), kept);
                if (isNews && add(kept, rival, paired.contains(rival), sent, union)) {
                    told.put(kept, rival);
                    break;
                }
            }
        }
    }

    private boolean add(Member kept, Member rival, boolean isPaired, ValueSet sent, Span union) {
        String overlap =
                (isPaired || rival.name() == null ? "" : side == Side.OLD ? "the new member " : "the former member ")
                        + rival.describe(kind) + " overlaps " + kept.describe(kind);
        Wording wording = new Wording(
                side.id() + " " + rival.describe(kind) + " " + kept.describe(kind),
                old -> side == Side.OLD
                        ? "refuses values that " + old + " accepts: " + overlap
                                + ", and oneOf takes no value that fits both"
                        : "accepts values that the oneOf of " + old + " refuses, since " + overlap + " there");
        return walk.findings.add(
                place,
                Finding.of("constraint-changed", Impact.CHOICES, wording)
                        .shownBy(side, walk.context.sets.and(sent, rival.values()))
                        .at(Both.of(side, union, rival.slice().span())));
    }
}
