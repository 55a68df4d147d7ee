package dev.typeferry.cli;

import dev.typeferry.diff.Change;
import dev.typeferry.diff.Comparison;
import dev.typeferry.text.CodeFrame;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A comparison as a comment on a pull request: what matters most comes first, and what does not fit is counted. */
final class DiffMarkdown {
    /** GitHub takes 65,536 characters. This leaves room for the last counts, and for a team's own lines. */
    private static final int ROOM = 58_000;

    private static final int ROOM_FOR_WARNINGS = 15_000;
    private static final int DIAGNOSTICS_PER_CODE = 5;
    private static final int LONGEST_TEXT = 1000;
    private static final String TABLE = "| Severity | Change | Place |\n|---|---|---|\n";

    /** What could start markup, a link, a mention or an emoji, or end a cell. */
    private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>&|~$#@:!]|(?<=www)\\.");

    private final StringBuilder text = new StringBuilder();

    /** How many changes of each severity are not shown, and how many diagnostics. */
    private final Map<String, Integer> leftOut = new LinkedHashMap<>();

    private boolean full;

    private DiffMarkdown() {}

    static String of(Comparison comparison) {
        return new DiffMarkdown().write(comparison);
    }

    private String write(Comparison comparison) {
        List<Change> changes = comparison.changes();
        List<Change> accepted = Lists.filter(changes, change -> change.accepted() != null);
        List<Change> infos =
                Lists.filter(changes, change -> change.severity() == Severity.INFO && change.accepted() == null);
        // The notes about reading a side seldom bear on the verdict, and come by the hundred.
        List<Diagnostic> notes =
                Lists.filter(comparison.diagnostics(), each -> each.severity() == Severity.INFO && each.side() == null);

        text.append("**%s** %s\n".formatted(headline(comparison, !accepted.isEmpty()), DiffText.summary(comparison)));
        list(
                "Warnings from reading and comparing:",
                Lists.filter(comparison.diagnostics(), each -> each.severity() != Severity.INFO),
                ROOM_FOR_WARNINGS);
        table("", Lists.filter(changes, change -> change.severity() != Severity.INFO), "");
        table("Accepted:\n\n", accepted, "");
        list("Notes:", notes, ROOM);
        table(
                "<details><summary>" + Reporter.counted(infos.size(), "info") + "</summary>\n\n",
                infos,
                "\n</details>\n");
        if (!leftOut.isEmpty()) {
            text.append(leftOut.entrySet().stream()
                    .map(count -> Reporter.counted(count.getValue(), count.getKey()))
                    .collect(Collectors.joining(
                            ", ", "\n**Left out to fit a comment:** ", ". `--format json` has them all.\n")));
        }
        return text.toString();
    }

    private static String headline(Comparison comparison, boolean anyAccepted) {
        if (!comparison.conclusive()) {
            return (comparison.breaking() ? "Breaking changes. " : "") + DiffText.INCONCLUSIVE;
        } else if (comparison.breaking()) {
            return "Breaking changes.";
        }
        return anyAccepted ? "No breaking changes but those that are accepted." : "No breaking changes.";
    }

    /** A few of each code, so that no kind crowds out another. */
    private void list(String title, List<Diagnostic> diagnostics, int room) {
        Map<String, Integer> ofCode = new HashMap<>();
        String opening = "\n" + title + "\n\n";
        for (Diagnostic diagnostic : diagnostics) {
            String place = diagnostic.span().isKnown() ? " at " + code(DiffText.place(diagnostic.span())) : "";
            String item = opening + "- `" + diagnostic.code() + "`" + place + ": "
                    + code(DiffText.withSide(diagnostic).message()) + "\n";
            if (ofCode.merge(diagnostic.code(), 1, Integer::sum) <= DIAGNOSTICS_PER_CODE
                    && text.length() + item.length() <= room) {
                text.append(item);
                opening = "";
            } else {
                leftOut.merge("diagnostic", 1, Integer::sum);
            }
        }
    }

    /** After a change that does not fit, no milder one is shown. */
    private void table(String before, List<Change> changes, String after) {
        String opening = "\n" + before + TABLE;
        for (Change change : changes) {
            String row = full ? "" : opening + row(change);
            full = full || text.length() + row.length() > ROOM;
            if (full) {
                leftOut.merge(change.accepted() == null ? change.severity().id() : "accepted change", 1, Integer::sum);
            } else {
                text.append(row);
                opening = "";
            }
        }
        text.append(opening.isEmpty() ? after : "");
    }

    private static String row(Change change) {
        String effect = change.breaks().isEmpty() ? "" : "<br>" + DiffText.verb(change) + code(DiffText.whom(change));
        return "| %s | %s%s%s | %s<br>`%s`<br>id `%s` |\n"
                .formatted(
                        change.severity().id(),
                        code(change.message()),
                        change.accepted() == null ? effect : "<br>Accepted: " + code(change.accepted()),
                        foldedExample(change),
                        code(DiffText.place(DiffText.spanOf(change))),
                        change.code(),
                        change.id());
    }

    private static String foldedExample(Change change) {
        Comparison.Example example = change.example();
        return example == null
                ? ""
                : "<details><summary>Only " + example.acceptedBy().id() + " accepts</summary>"
                        + code(ShortExample.of(change, example.value())) + "</details>";
    }

    /** Users' text goes into a code element, since forges find links and mentions in plain text even if it is escaped. */
    private static String code(String text) {
        return "<code>"
                + SPECIAL.matcher(CodeFrame.printable(ShortExample.clipped(text, LONGEST_TEXT)))
                        .replaceAll(found -> "&#" + (int) found.group().charAt(0) + ";")
                + "</code>";
    }
}
