package dev.typeferry.diff;

import dev.typeferry.diff.Change.Party;
import dev.typeferry.model.Hierarchy;
import dev.typeferry.text.Severity;
import java.util.HashSet;
import java.util.Set;

/** Finds the subtypes that a polymorphic base has gained or lost. It accepts any tag, so no value shows that. */
record SubtypeChanges(ComparisonContext context, Findings findings, Pair pair) {
    void find() {
        Hierarchy old = pair.old().hierarchy();
        Hierarchy next = pair.next().hierarchy();
        if (old != null && next != null) {
            compare(new Both<>(old, next));
        } else if ((old != null || next != null) && !context.isAcrossFormats() && findings.roles.isUsed(pair)) {
            findings.addUncompared(
                    "the discriminator",
                    pair.name(),
                    Both.of(side -> pair.get(side).span()));
        }
    }

    private void compare(Both<Hierarchy> hierarchies) {
        Both<String> tags = hierarchies.map(Hierarchy::property);
        if (!tags.areEqual()) {
            add(Finding.of("type-changed", Impact.BREAKING, Wording.instead("has its tag in", tags)));
        }
        for (Side side : Side.values()) {
            Hierarchy other = hierarchies.get(side.other());
            Set<String> otherNames = other.names();
            Set<String> otherTags = new HashSet<>();
            other.subtypes().forEach(subtype -> otherTags.addAll(subtype.tags()));
            Impact impact = side == Side.OLD
                    ? Impact.only(Party.WRITERS, Severity.ERROR)
                    : Impact.only(Party.READERS, Severity.WARNING);
            for (Hierarchy.Subtype subtype : hierarchies.get(side).subtypes()) {
                Pair paired = context.pairing.of(side, subtype.name());
                boolean isKept = paired != null
                        && otherNames.contains(paired.get(side.other()).name());
                if (!isKept && !otherTags.containsAll(subtype.tags())) {
                    add(Finding.of(Finding.code("member", side), impact, Wording.accepted(side, subtype.name())));
                }
            }
        }
    }

    private void add(Finding finding) {
        Roles roles = findings.roles;
        findings.add(
                PairPlace.withoutValues(pair),
                null,
                finding.certainIf(true),
                party -> roles.meetsSubtypes(pair, party) ? roles.through(pair, party) : Set.of());
    }
}
