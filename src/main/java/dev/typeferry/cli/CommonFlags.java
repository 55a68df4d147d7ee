package dev.typeferry.cli;

import dev.typeferry.text.Limits;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Spelling;
import java.nio.charset.Charset;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command: what it prints, and what it may spend. */
final class CommonFlags {
    private static final int LAST = 100;
    private static final int DEEPEST = 50_000;

    @Option(
            names = "--json",
            order = LAST,
            description = "Print each result as the service's JSON reply, on one line of standard output.")
    boolean json;

    @Option(
            names = {"-v", "--verbose"},
            order = LAST,
            description =
                    "Print every warning, notes such as constraints that the target cannot enforce, and counts per file.")
    boolean verbose;

    @Option(
            names = {"-q", "--quiet"},
            order = LAST,
            description = "Print only errors.")
    private boolean quiet;

    @Option(names = "--color", negatable = true, order = LAST, description = "Default: on in a terminal.")
    private @Nullable Boolean colour;

    @Option(
            names = "--stdin-name",
            paramLabel = "FILE",
            order = LAST,
            description = "The file that standard input stands for, in messages and for relative references.")
    @Nullable
    String stdinName;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = LAST,
            description = "The inputs' encoding, such as windows-1251, GBK or Shift_JIS. Default: UTF-8 or UTF-16.")
    private @Nullable String encoding;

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
            names = {"-h", "--help"},
            usageHelp = true,
            order = LAST,
            description = "Print this help.")
    boolean help;

    Limits limits() {
        if (maxBytes <= 0 || maxDepth <= 0 || maxSeconds <= 0 || maxExpansion <= 0 || maxDepth > DEEPEST) {
            throw Cli.usage("Each limit must be more than 0, and --max-depth at most " + DEEPEST + ".", null);
        }
        return new Limits(maxBytes, maxDepth, Duration.ofSeconds(maxSeconds), maxExpansion);
    }

    Reporter reporter(Terminal terminal) {
        Severity least = quiet ? Severity.ERROR : verbose ? Severity.INFO : Severity.WARNING;
        return new Reporter(terminal, colour != null ? colour : terminal.interactive(), least);
    }

    InputFiles inputs(Terminal terminal) {
        return new InputFiles(terminal, stdinName, charset(), limits());
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw Cli.usage(
                    "The encoding '" + encoding + "' is not known.",
                    Spelling.didYouMean(
                                    String.valueOf(encoding),
                                    Charset.availableCharsets().keySet())
                            .orElse("Name it as IANA does, such as windows-1251, GBK or Shift_JIS."));
        }
    }
}
