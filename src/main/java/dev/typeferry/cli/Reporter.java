package dev.typeferry.cli;

import dev.typeferry.project.RepeatedNotes;
import dev.typeferry.text.CodeFrame;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes to standard error: diagnostics of at least some severity, a line of progress, and remarks. */
final class Reporter {
    private static final String ERASE_LINE = "\r\u001B[K";

    /** More warnings of one kind about one file would bury the others, so only {@code --verbose} prints them. */
    private static final int WARNINGS_PER_CODE = 10;

    private static final Pattern SET_OPTION = Pattern.compile("(?<=^Set )[a-z]++[A-Z]\\w*+");
    private static final Map<String, String> FOR_THE_COMMAND = Map.of(
            "typeferry.limits.", "--",
            "with 'from'", "with --from-type",
            "with 'type'", "with --type",
            "with 'rootType'", "with --root-type",
            "to 'allow'", "to --allow",
            "declare its charset", "name its encoding with --encoding",
            "send the file that does in 'files'", "name the file that does with --with",
            "send the file in 'files'", "name the file with --with",
            "Send the file that it names along with the document", "Correct the path, or name the file with --with");

    private final Terminal terminal;
    private final CodeFrame style;
    private final Severity least;
    private final Set<String> unshownWarnings = new LinkedHashSet<>();
    private final boolean groupsNotes;
    private final RepeatedNotes repeatedNotes = new RepeatedNotes();
    private int unshownNotes;
    private boolean progressShown;

    Reporter(Terminal terminal, boolean coloured, Severity least, boolean groupsNotes) {
        this.terminal = terminal;
        this.style = coloured ? CodeFrame.COLOURED : CodeFrame.PLAIN;
        this.least = least;
        this.groupsNotes = groupsNotes;
    }

    void print(List<Diagnostic> diagnostics) {
        printAsWorded(Lists.map(diagnostics, each -> each.withHint(Reporter::withFlags)));
    }

    void printAsWorded(List<Diagnostic> diagnostics) {
        Map<String, Integer> warnings = new HashMap<>();
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.severity().compareTo(least) > 0) {
                unshownNotes += diagnostic.severity() == Severity.INFO ? 1 : 0;
            } else if (diagnostic.severity() == Severity.WARNING
                    && least == Severity.WARNING
                    && warnings.merge(diagnostic.code(), 1, Integer::sum) > WARNINGS_PER_CODE) {
                unshownWarnings.add(diagnostic.code());
            } else if (!groupsNotes || !repeatedNotes.absorbs(diagnostic)) {
                write(style.render(diagnostic) + (diagnostic.span().isKnown() ? "\n" : ""));
            }
        }
    }

    /** Prints what was said about one of many files, naming the file where a diagnostic has no place. */
    void print(InputFile file, List<Diagnostic> diagnostics) {
        print(diagnostics.stream()
                .map(each -> each.span().isKnown() || each.message().contains(file.name())
                        ? each
                        : each.withMessage(file.name() + ": " + each.message()))
                .toList());
    }

    /** Hints name the service's settings and fields; here they are flags. */
    private static String withFlags(String hint) {
        return SET_OPTION
                .matcher(Words.replaceAll(hint, FOR_THE_COMMAND))
                .replaceAll(option -> "--" + Words.kebabCase(option.group()));
    }

    /** A line that {@code --quiet} leaves out. */
    void remark(String line) {
        if (least != Severity.ERROR) {
            write(CodeFrame.printable(line) + "\n");
        }
    }

    /** Counts the notes that were left out because they are like others. */
    void countRepeatedNotes() {
        repeatedNotes.counts("Add --all-notes to see them.").forEach(count -> write(style.render(count)));
    }

    void summary(String line) {
        countRepeatedNotes();
        List<String> unshown = new ArrayList<>();
        if (!unshownWarnings.isEmpty()) {
            unshown.add("more warnings (" + String.join(", ", unshownWarnings) + ")");
        }
        if (unshownNotes > 0) {
            unshown.add(counted(unshownNotes, "note"));
        }
        remark(unshown.isEmpty() ? line : line + " Add -v to see " + String.join(" and ", unshown) + ".");
    }

    /** In a terminal the line is redrawn in place; in a log each call adds one. */
    void progress(int done, int total) {
        String line = done + " of " + total + " files done";
        if (!terminal.interactive()) {
            remark(line);
        } else if (least != Severity.ERROR) {
            write(line);
            progressShown = true;
        }
    }

    /** Erases the progress line, before other output. */
    void clearProgress() {
        write("");
    }

    private void write(String text) {
        terminal.err().print(progressShown ? ERASE_LINE + text : text);
        terminal.err().flush();
        progressShown = false;
    }

    static String counted(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
