package dev.typeferry.cli;

import dev.typeferry.convert.Document;
import dev.typeferry.diff.Comparison;
import dev.typeferry.diff.Differ;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.project.Failures;
import dev.typeferry.reply.DiffReplies;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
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
            "  typeferry diff web/api.ts openapi.yaml",
            "  typeferry diff openapi.yaml src/main/java",
            "  git show main:api.yaml | typeferry diff - api.yaml",
            ""
        },
        sortOptions = false,
        footer = {
            "",
            "Exit codes: 0 no change is as grave as --fail-on; 1 one is; 2 bad usage, or a side cannot be read."
        })
final class DiffCommand implements Callable<Integer> {
    static final List<Option<?>> OPTIONS = Lists.concat(
            List.of(CommonOptions.DIFF_ROLE, CommonOptions.RENAME, CommonOptions.INCLUDE, CommonOptions.EXCLUDE),
            ValidateCommand.OPTIONS);

    enum Layout {
        TEXT,
        JSON,
        MARKDOWN
    }

    enum Threshold {
        ERROR,
        WARNING,
        INFO,
        NEVER
    }

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "OLD", description = "What the clients go by; '-' reads standard input.")
    private String old = "";

    @Parameters(index = "1", paramLabel = "NEW", description = "What they will meet.")
    private String next = "";

    @CommandLine.Option(
            names = "--format",
            paramLabel = "CHOICE",
            description = "One of text, json, markdown. Default: text.")
    private Layout layout = Layout.TEXT;

    @CommandLine.Option(
            names = "--fail-on",
            paramLabel = "CHOICE",
            description = "The mildest change that fails: error, warning, info or never. Default: error.")
    private Threshold threshold = Threshold.ERROR;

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
        Comparison comparison;
        try {
            comparison = compare();
        } catch (RuntimeException | OutOfMemoryError failure) {
            // Whatever goes wrong must not look like a finding.
            reporter.print(Lists.map(Failures.asRefusal(failure).diagnostics(), DiffCommand::withSide));
            return Cli.BAD_USAGE;
        }
        if (common.json || layout == Layout.JSON) {
            terminal.out().print(DiffReplies.comparison(comparison) + "\n");
        } else {
            reporter.print(Lists.map(comparison.diagnostics(), DiffCommand::withSide));
            reporter.countRepeatedNotes();
            terminal.out()
                    .print(
                            layout == Layout.MARKDOWN
                                    ? DiffMarkdown.of(comparison)
                                    : DiffText.of(comparison, common.leastShown()));
        }
        boolean fails = threshold != Threshold.NEVER
                && Lists.any(
                        comparison.changes(),
                        change -> change.severity().compareTo(Severity.valueOf(threshold.name())) <= 0);
        return fails ? Cli.FAILED : Cli.OK;
    }

    private Comparison compare() {
        // Standard input is mostly another version of the other file, and so has its format and its neighbours.
        if (common.stdinName == null) {
            common.stdinName = old.equals(InputFiles.STANDARD_INPUT) ? next : old;
        }
        InputFiles inputs = common.inputs(terminal);
        Options options = OptionFlags.read(Objects.requireNonNull(spec), inputs::read);
        Function<List<InputFile>, Document> documents = source.documents(inputs);
        return new Differ(common.limits())
                .compare(documents.apply(filesOf(old, inputs)), documents.apply(filesOf(next, inputs)), options);
    }

    /** The files of a folder are read together. */
    private List<InputFile> filesOf(String side, InputFiles inputs) {
        InputFile named = inputs.named(side);
        return !named.isStandardInput() && Files.isDirectory(named.path())
                ? inputs.findAll(List.of(side), source.hidden())
                : List.of(named);
    }

    private static Diagnostic withSide(Diagnostic diagnostic) {
        return diagnostic.side() == null
                ? diagnostic
                : diagnostic.withMessage("In the " + diagnostic.side() + " document: " + diagnostic.message());
    }
}
