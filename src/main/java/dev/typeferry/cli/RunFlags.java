package dev.typeferry.cli;

import dev.typeferry.text.Limits;
import dev.typeferry.text.Severity;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command: what it prints, and what it may spend. */
class RunFlags {
    static final int LAST = 100;
    private static final int DEEPEST = 50_000;

    @Option(
            names = {"-v", "--verbose"},
            order = LAST,
            description =
                    "Print every warning, notes such as constraints that the target cannot enforce, and counts per file.")
    boolean verbose;

    @Option(
            names = "--all-notes",
            order = LAST,
            description = "Print every note. -v prints three of a kind, and counts the rest.")
    private boolean allNotes;

    @Option(
            names = {"-q", "--quiet"},
            order = LAST,
            description = "Print only errors.")
    private boolean quiet;

    @Option(names = "--color", negatable = true, order = LAST, description = "Default: on in a terminal.")
    private @Nullable Boolean colour;

    @Option(names = "--max-request-bytes", paramLabel = "N", order = LAST, description = "Limit on each file's size.")
    private long maxBytes = Limits.DEFAULT.maxRequestBytes();

    @Option(names = "--max-depth", paramLabel = "N", order = LAST, description = "Limit on nesting.")
    private int maxDepth = Limits.DEFAULT.maxDepth();

    @Option(names = "--max-time", paramLabel = "SECONDS", order = LAST, description = "Limit on the work per file.")
    private int maxSeconds = (int) Limits.DEFAULT.maxTime().toSeconds();

    @Option(
            names = "--max-expansion",
            paramLabel = "N",
            order = LAST,
            description = "Limit on the nodes that aliases, generics and inlining add.")
    private int maxExpansion = (int) Limits.DEFAULT.maxExpansion();

    @Option(
            names = "--max-output",
            paramLabel = "N",
            order = LAST,
            description = "Limit on the characters that a conversion writes.")
    private long maxOutput = Limits.DEFAULT.maxOutput();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = LAST,
            description = "Print this help.")
    boolean help;

    Limits limits() {
        if (maxBytes <= 0
                || maxDepth <= 0
                || maxSeconds <= 0
                || maxExpansion <= 0
                || maxOutput <= 0
                || maxDepth > DEEPEST) {
            throw Cli.usage("Each limit must be more than 0, and --max-depth at most " + DEEPEST + ".", null);
        }
        return new Limits(maxBytes, maxDepth, Duration.ofSeconds(maxSeconds), maxExpansion, maxOutput);
    }

    Severity leastShown() {
        return quiet ? Severity.ERROR : verbose || allNotes ? Severity.INFO : Severity.WARNING;
    }

    Reporter reporter(Terminal terminal) {
        return new Reporter(terminal, colour != null ? colour : terminal.interactive(), leastShown(), !allNotes);
    }
}
