package dev.typeferry.diff;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns the changes that a team has accepted into infos. */
public final class AcceptedChanges {
    static final Code UNUSED = Code.note("acceptance-unused", Severity.INFO);

    private AcceptedChanges() {}

    /** The comparison with these changes accepted, which are given as reasons by id. */
    public static Comparison apply(Map<String, String> reasons, Comparison comparison) {
        List<Change> changes = comparison.changes().stream()
                .map(change -> reasons.containsKey(change.id()) ? change.acceptedFor(reasons.get(change.id())) : change)
                .sorted(Comparator.comparing(Change::severity))
                .toList();
        Map<String, String> unused = new LinkedHashMap<>(reasons);
        changes.forEach(change -> unused.remove(change.id()));
        Job notes = new Job(Limits.DEFAULT);
        unused.forEach((id, reason) -> notes.report(
                UNUSED,
                Span.NONE,
                "No change has the accepted id " + id + " (" + reason + ").",
                "Remove it once no comparison needs it."));
        return new Comparison(comparison.types(), changes, Lists.concat(comparison.diagnostics(), notes.diagnostics()));
    }
}
