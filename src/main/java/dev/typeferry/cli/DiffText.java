package dev.typeferry.cli;

import dev.typeferry.diff.Change;
import dev.typeferry.diff.Comparison;
import dev.typeferry.diff.Side;
import dev.typeferry.text.CodeFrame;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Position;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A comparison for a terminal or a log, with each change in the form that editors and CI services link. */
final class DiffText {
    static final String INCONCLUSIVE = "Inconclusive: the documents could not be compared in full.";

    private DiffText() {}

    /** Accepted changes are shown like warnings, so that none is forgotten. */
    static boolean isShown(Change change, Severity least) {
        return (change.accepted() == null ? change.severity() : Severity.WARNING).compareTo(least) <= 0;
    }

    static String of(Comparison comparison, Severity least, boolean withIds) {
        StringBuilder text = new StringBuilder();
        for (Change change : Lists.filter(comparison.changes(), each -> isShown(each, least))) {
            String line = place(spanOf(change)) + ": " + change.severity().id() + ": " + change.message() + " ["
                    + change.code() + "]" + (withIds ? " (id " + change.id() + ")" : "");
            text.append(CodeFrame.printable(line)).append('\n');
            String effect = effect(change);
            text.append(effect.isEmpty() ? "" : "  " + CodeFrame.printable(effect) + "\n");
        }
        return text + lastLine(comparison);
    }

    static String lastLine(Comparison comparison) {
        return (comparison.conclusive() ? "" : INCONCLUSIVE + " ") + summary(comparison) + "\n";
    }

    /** In the new text, unless that has no better place than its start for what is gone. */
    static Span spanOf(Change change) {
        return change.newSpan().end() == 0 ? change.oldSpan() : change.newSpan();
    }

    static String place(Span span) {
        Position start = span.startPosition();
        return Objects.toString(span.source().label(), "stdin") + ":" + start.line() + ":" + start.column();
    }

    /** A diagnostic whose message tells which document it is about. */
    static Diagnostic withSide(Diagnostic diagnostic) {
        return diagnostic.side() == null
                ? diagnostic
                : diagnostic.withMessage("In the " + diagnostic.side() + " document: " + diagnostic.message());
    }

    static String summary(Comparison comparison) {
        List<Comparison.Relation> relations = comparison.types().stream()
                .map(Comparison.Entry::relation)
                .filter(relation -> relation != Comparison.Relation.ADDED && relation != Comparison.Relation.REMOVED)
                .toList();
        int accepted = Lists.filter(comparison.changes(), change -> change.accepted() != null)
                .size();
        return "%s, %s, %s%s. %s compared, %d undecided."
                .formatted(
                        Reporter.counted(comparison.count(Severity.ERROR), "error"),
                        Reporter.counted(comparison.count(Severity.WARNING), "warning"),
                        Reporter.counted(comparison.count(Severity.INFO), "info"),
                        accepted == 0 ? "" : " (" + accepted + " accepted)",
                        Reporter.counted(relations.size(), "type"),
                        Collections.frequency(relations, Comparison.Relation.UNKNOWN));
    }

    /** Such as {@code writers and readers of Order}. */
    static String whom(Change change) {
        boolean oneSurface = Set.copyOf(change.breaks().values()).size() == 1;
        return change.breaks().entrySet().stream()
                .map(party -> party.getKey().id() + (oneSurface ? "" : " of " + party.getValue()))
                .collect(Collectors.joining(
                        oneSurface ? " and " : ", and ",
                        "",
                        oneSurface
                                ? " of " + change.breaks().values().iterator().next()
                                : ""));
    }

    static String verb(Change change) {
        return change.severity() == Severity.ERROR ? "Breaks " : "May break ";
    }

    /** Whom a change breaks and with which value, or why it was accepted. It may be empty. */
    static String effect(Change change) {
        if (change.accepted() != null) {
            return "Accepted: " + change.accepted();
        }
        String whom = change.breaks().isEmpty() ? "" : verb(change) + whom(change);
        Comparison.Example example = change.example();
        // That an open object now takes any value under a name that it has dropped is true, and beside the point.
        if (example == null
                || (change.code().equals("property-removed")
                        && change.severity() == Severity.WARNING
                        && example.acceptedBy() == Side.NEW)) {
            return whom;
        }
        String value = ShortExample.of(change, example.value());
        boolean sent = example.acceptedBy() == Side.OLD;
        if (change.breaks().containsKey(sent ? Change.Party.WRITERS : Change.Party.READERS)) {
            return whom + (sent ? ", who may still send " : ", who may now get ") + value;
        }
        return (whom.isEmpty() ? "" : whom + ". ") + "Only the "
                + example.acceptedBy().id() + " document accepts " + value;
    }
}
