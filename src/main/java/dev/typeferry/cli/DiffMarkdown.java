package dev.typeferry.cli;

import dev.typeferry.diff.Change;
import dev.typeferry.diff.Comparison;
import dev.typeferry.text.CodeFrame;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A comparison as a table for a pull request, with the examples folded. */
final class DiffMarkdown {
    /** What could start markup, a link, a mention or an emoji, or end a cell. */
    private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>&|~$#@:!]");

    private DiffMarkdown() {}

    static String of(Comparison comparison) {
        StringBuilder text =
                new StringBuilder("**" + (comparison.breaking() ? "Breaking changes." : "No breaking changes.") + "** "
                        + DiffText.summary(comparison) + "\n");
        if (!comparison.changes().isEmpty()) {
            text.append("\n| Severity | Change | Concerns | Place | Example |\n|---|---|---|---|---|\n");
        }
        for (Change change : comparison.changes()) {
            text.append("| %s | %s `%s` | %s | %s | %s |\n"
                    .formatted(
                            change.severity().id(),
                            code(change.message()),
                            change.code(),
                            code(DiffText.whom(change)),
                            code(DiffText.place(change)),
                            folded(change.example())));
        }
        return text.toString();
    }

    private static String folded(Comparison.@Nullable Example example) {
        return example == null
                ? ""
                : "<details><summary>Only " + example.acceptedBy().id() + " accepts</summary>"
                        + code(DiffText.spelled(example.value())) + "</details>";
    }

    /** Users' text goes into a code element, since forges find links and mentions in plain text even if it is escaped. */
    private static String code(String text) {
        return text.isEmpty()
                ? ""
                : "<code>"
                        + SPECIAL.matcher(CodeFrame.printable(text))
                                .replaceAll(found -> "&#" + (int) found.group().charAt(0) + ";")
                        + "</code>";
    }
}
