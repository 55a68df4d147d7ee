package dev.typeferry.cli;

import dev.typeferry.convert.Document;
import dev.typeferry.diff.Comparison;
import dev.typeferry.diff.Differ;
import dev.typeferry.diff.Side;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.project.Failures;
import dev.typeferry.reply.DiffReplies;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Source;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Compares two documents, and fails if a change breaks their users. */
@Command(
        name = "diff",
        customSynopsis = "typeferry diff [OPTIONS] OLD NEW",
        description = {
            "Compare two documents by meaning, in any two formats, and show a value for each change.",
            "",
            "  typeferry diff origin/main:api.yaml api.yaml",
            "  typeferry diff web/api.ts openapi.yaml",
            "  typeferry diff openapi.yaml src/main/java",
            ""
        },
        sortOptions = false,
        footer = {
            "",
            "Exit codes: 0 no change is as grave as --fail-on; 1 one is; 2 bad usage, a side cannot be read, or"
                    + " the comparison is inconclusive."
        })
final class DiffCommand implements Callable<Integer> {
    static final List<Option<?>> OPTIONS = Lists.concat(
            List.of(CommonOptions.DIFF_ROLE, CommonOptions.RENAME, CommonOptions.INCLUDE, CommonOptions.EXCLUDE),
            ValidateCommand.OPTIONS);

    enum Layout {
        TEXT,
        JSON,
        MARKDOWN,
        SARIF,
        GITHUB
    }

    enum Threshold {
        ERROR,
        WARNING,
        INFO,
        NEVER;

        int exitCode(Comparison comparison) {
            if (this == NEVER) {
                return Cli.OK;
            } else if (!comparison.conclusive()) {
                return Cli.BAD_USAGE;
            }
            Severity mildest = Severity.valueOf(name());
            return Lists.any(comparison.changes(), change -> change.severity().compareTo(mildest) <= 0)
                    ? Cli.FAILED
                    : Cli.OK;
        }
    }

    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "OLD",
            description =
                    "What the clients go by: a file, a folder, REVISION:PATH from git, or '-' for standard input.")
    private String old = "";

    @Parameters(index = "1", paramLabel = "NEW", description = "What they will meet.")
    private String next = "";

    @CommandLine.Option(
            names = "--format",
            paramLabel = "CHOICE",
            description = "One of text, json, markdown, sarif, github. Default: text.")
    private Layout layout = Layout.TEXT;

    @CommandLine.Option(
            names = "--fail-on",
            paramLabel = "CHOICE",
            description = "The mildest change that fails: error, warning, info or never. Default: error.")
    private Threshold threshold = Threshold.ERROR;

    @Mixin
    private final AcceptFlags acceptance = new AcceptFlags();

    @Mixin
    private final SourceFlags source = new SourceFlags();

    @Mixin
    private final CommonFlags common = new CommonFlags();

    @Spec
    private @Nullable CommandSpec spec;

    DiffCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Reporter reporter = common.reporter(terminal);
        try {
            return run(reporter);
        } catch (RuntimeException | OutOfMemoryError failure) {
            // Whatever goes wrong must not look like a finding.
            reporter.print(Lists.map(Failures.asRefusal(failure).diagnostics(), DiffText::withSide));
            return Cli.BAD_USAGE;
        }
    }

    private int run(Reporter reporter) {
        // Standard input is mostly another version of the other file, and so has its format and its neighbours.
        if (common.stdinName == null) {
            common.stdinName =
                    DiffSide.pathOf(old.equals(InputFiles.STANDARD_INPUT) ? next : old, terminal.directory());
        }
        InputFiles inputs = common.inputs(terminal);
        AcceptedFile accepted = acceptance.open(terminal.directory(), common.limits());
        Options options = OptionFlags.read(Objects.requireNonNull(spec), inputs::read)
                .with(CommonOptions.DIFF_ACCEPTED, accepted == null ? Map.of() : accepted.reasons());
        try (DiffSide oldSide = new DiffSide(old, terminal.directory(), inputs);
                DiffSide newSide = new DiffSide(next, terminal.directory(), inputs)) {
            Document oldDocument = oldSide.read(source);
            Document newDocument = newSide.read(source);
            Comparison comparison = new Differ(common.limits()).compare(oldDocument, newDocument, options);
            comparison = with(oldSide.filesSharedWith(newSide), comparison);
            if (accepted != null) {
                comparison = acceptance.update(accepted, with(accepted.diagnostics(), comparison), reporter);
            }
            print(comparison, newDocument.source(), reporter);
            return threshold.exitCode(comparison);
        }
    }

    private static Comparison with(List<Diagnostic> more, Comparison comparison) {
        return new Comparison(comparison.types(), comparison.changes(), Lists.concat(more, comparison.diagnostics()));
    }

    /** Two versions of a document mostly have the same faults, and only the new one can be mended. */
    private static Comparison withoutEchoes(Comparison comparison) {
        Set<String> ofNew = comparison.diagnostics().stream()
                .filter(each -> Side.NEW.id().equals(each.side()))
                .map(Diagnostic::message)
                .collect(Collectors.toSet());
        return new Comparison(
                comparison.types(),
                comparison.changes(),
                Lists.filter(
                        comparison.diagnostics(),
                        each -> !(Side.OLD.id().equals(each.side()) && ofNew.contains(each.message()))));
    }

    private void print(Comparison whole, Source newSide, Reporter reporter) {
        Layout chosen = common.json ? Layout.JSON : layout;
        Comparison comparison = chosen == Layout.JSON ? whole : withoutEchoes(whole);
        if (chosen != Layout.JSON) {
            reporter.print(Lists.map(comparison.diagnostics(), DiffText::withSide));
            reporter.countRepeatedNotes();
        }
        Severity least = common.leastShown();
        String report = switch (chosen) {
            case TEXT -> DiffText.of(comparison, least, least == Severity.INFO || acceptance.namesFile());
            case JSON -> DiffReplies.comparison(comparison) + "\n";
            case MARKDOWN -> DiffMarkdown.of(comparison);
            case SARIF -> DiffSarif.of(comparison, new Annotations(newSide, terminal.directory()));
            case GITHUB -> DiffGitHub.of(comparison, new Annotations(newSide, terminal.directory()), least);
        };
        terminal.out().print(report);
    }
}
