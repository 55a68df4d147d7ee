package dev.typeferry.cli;

import dev.typeferry.diff.Change;
import dev.typeferry.diff.Comparison;
import dev.typeferry.diff.Side;
import dev.typeferry.text.CodeFrame;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Position;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonValue;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A comparison for a terminal or a log, with each change in the form that editors and CI services link. */
final class DiffText {
    private static final int LONGEST_EXAMPLE = 100;

    private DiffText() {}

    static String of(Comparison comparison, Severity least) {
        StringBuilder text = new StringBuilder();
        for (Change change :
                Lists.filter(comparison.changes(), each -> each.severity().compareTo(least) <= 0)) {
            String line = place(change) + ": " + change.severity().id() + ": " + change.message() + " [" + change.code()
                    + "]";
            text.append(CodeFrame.printable(line)).append('\n');
            String effect = effect(change);
            text.append(effect.isEmpty() ? "" : "  " + CodeFrame.printable(effect) + "\n");
        }
        return text + summary(comparison) + "\n";
    }

    /** In the new text, unless that has no better place than its start for what is gone. */
    static String place(Change change) {
        Span span = change.newSpan().end() == 0 ? change.oldSpan() : change.newSpan();
        Position start = span.startPosition();
        return Objects.toString(span.source().name(), "stdin") + ":" + start.line() + ":" + start.column();
    }

    static String summary(Comparison comparison) {
        List<Comparison.Relation> relations = comparison.types().stream()
                .map(Comparison.Entry::relation)
                .filter(relation -> relation != Comparison.Relation.ADDED && relation != Comparison.Relation.REMOVED)
                .toList();
        return "%s, %s, %s. %s compared, %d undecided."
                .formatted(
                        Reporter.counted(comparison.count(Severity.ERROR), "error"),
                        Reporter.counted(comparison.count(Severity.WARNING), "warning"),
                        Reporter.counted(comparison.count(Severity.INFO), "info"),
                        Reporter.counted(relations.size(), "type"),
                        Collections.frequency(relations, Comparison.Relation.UNKNOWN));
    }

    /** Such as {@code writers and readers of Order}. */
    static String whom(Change change) {
        boolean oneSurface = Set.copyOf(change.breaks().values()).size() == 1;
        return change.breaks().entrySet().stream()
                .map(party -> party.getKey().id() + (oneSurface ? "" : " of " + party.getValue()))
                .collect(Collectors.joining(
                        " and ",
                        "",
                        oneSurface
                                ? " of " + change.breaks().values().iterator().next()
                                : ""));
    }

    private static String effect(Change change) {
        String whom = change.breaks().isEmpty()
                ? ""
                : (change.severity() == Severity.ERROR ? "Breaks " : "May break ") + whom(change);
        Comparison.Example example = change.example();
        if (example == null) {
            return whom;
        }
        String value =
                shortened(example.value(), JsonPointers.parse(change.path()).orElse(List.of()));
        boolean sent = example.acceptedBy() == Side.OLD;
        if (change.breaks().containsKey(sent ? Change.Party.WRITERS : Change.Party.READERS)) {
            return whom + (sent ? ", who may still send " : ", who may now get ") + value;
        }
        return (whom.isEmpty() ? "" : whom + ". ") + "Only the "
                + example.acceptedBy().id() + " document accepts " + value;
    }

    /** A long value keeps only what lies on a path. */
    private static String shortened(JsonValue value, List<String> path) {
        String whole = spelled(value);
        if (whole.length() <= LONGEST_EXAMPLE) {
            return whole;
        } else if (!path.isEmpty()) {
            List<String> rest = path.subList(1, path.size());
            String step = path.get(0);
            if (value instanceof JsonObject object) {
                JsonMember member = step.equals("*") && !object.has(step)
                        ? object.members().get(object.members().size() - 1)
                        : object.member(step);
                return member == null
                        ? "{…} without " + JsonPrinter.quote(step)
                        : "{" + JsonPrinter.quote(member.key()) + ": " + shortened(member.value(), rest)
                                + (object.members().size() > 1 ? ", …}" : "}");
            } else if (value instanceof JsonArray array && array.items().size() == 1) {
                return "[" + shortened(array.items().get(0), rest) + "]";
            }
        }
        return whole.substring(0, whole.offsetByCodePoints(0, LONGEST_EXAMPLE / 2)) + "…";
    }

    /** JSON on one line, with spaces. */
    static String spelled(JsonValue value) {
        if (value instanceof JsonObject object) {
            return object.members().stream()
                    .map(member -> JsonPrinter.quote(member.key()) + ": " + spelled(member.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof JsonArray array
                ? array.items().stream().map(DiffText::spelled).collect(Collectors.joining(", ", "[", "]"))
                : value.toString();
    }
}
