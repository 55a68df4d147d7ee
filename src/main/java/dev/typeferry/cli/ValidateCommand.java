package dev.typeferry.cli;

import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.reply.Replies;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.validate.TypeCheck;
import dev.typeferry.validate.Validation;
import dev.typeferry.validate.ValidationRequest;
import dev.typeferry.validate.Validator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Validates values against a type, or documents by themselves. */
@Command(
        name = "validate",
        customSynopsis = "typeferry validate [-s FILE [--type NAME]] [OPTIONS] GLOB...",
        description = {
            "Check JSON, YAML or Markdown's front matter against a type in any format, or without -s, type definitions by themselves.",
            "",
            "  typeferry validate -s pets.ts --type Pet 'data/*.yaml'",
            "  typeferry validate openapi.yaml",
            ""
        },
        sortOptions = false,
        footer = {"", "Exit codes: 0 all are valid; 1 one is not, or could not be checked; 2 bad usage."})
final class ValidateCommand implements Callable<Integer> {
    /** The options that bear on reading. A format's own say so in their first word. */
    static final List<Option<?>> OPTIONS = Lists.concat(
            List.of(CommonOptions.ROOT_NAME, CommonOptions.ROOT_TYPE, CommonOptions.MISSING_REF, CommonOptions.ACCESS),
            Lists.filter(Formats.OPTIONS, option -> option.description().startsWith("Reading")));

    private final Terminal terminal;

    @Parameters(paramLabel = "GLOB", arity = "1..*", description = "Files, folders or globs; '-' reads standard input.")
    private List<String> globs = new ArrayList<>();

    @CommandLine.Option(
            names = {"-s", "--schema"},
            paramLabel = "FILE",
            description = "The type definitions to validate against.")
    private @Nullable String schema;

    @CommandLine.Option(
            names = "--type",
            paramLabel = "NAME",
            description = "The type that each value should have. Default: the root schema, or the only type.")
    private @Nullable String type;

    @Mixin
    private final SourceFlags source = new SourceFlags();

    @Mixin
    private final CommonFlags common = new CommonFlags();

    @Spec
    private @Nullable CommandSpec spec;

    private final Set<String> reported = new HashSet<>();
    private int invalid;

    ValidateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (type != null && schema == null) {
            throw Cli.usage("--type needs the file that defines the type.", "Name it with -s.");
        }
        InputFiles inputs = common.inputs(terminal);
        Function<InputFile, Validation> work = work(inputs);
        Reporter reporter = common.reporter(terminal);
        InputFiles.Found found = inputs.find(globs, source.hidden(), null);
        reporter.print(found.errors());
        int refused = new Batch(common.limits(), terminal, reporter)
                .run(found.files(), work, (file, validation) -> show(file, validation, reporter));
        if (!found.files().isEmpty()) {
            reporter.summary(Reporter.counted(found.files().size() - invalid - refused, "file") + " valid"
                    + (invalid > 0 ? ", " + invalid + " invalid" : "")
                    + (refused > 0 ? ", " + refused + " not checked." : "."));
        }
        return invalid + refused + found.errors().size() == 0 ? Cli.OK : Cli.FAILED;
    }

    private Function<InputFile, Validation> work(InputFiles inputs) {
        Options options = OptionFlags.read(Objects.requireNonNull(spec), inputs::read);
        Function<List<InputFile>, Document> documents = source.documents(inputs);
        Validator validator = new Validator(common.limits());
        if (schema == null) {
            return file ->
                    validator.validate(new ValidationRequest(documents.apply(List.of(file)), options, null, null));
        }
        TypeCheck check = validator.prepare(documents.apply(List.of(inputs.named(schema))), options, type);
        return file -> check.validate(inputs.read(file));
    }

    /** What reading the definitions reported comes with every result, but is printed once. */
    private void show(InputFile file, Validation validation, Reporter reporter) {
        invalid += validation.ok() ? 0 : 1;
        if (common.json) {
            reporter.clearProgress();
            JsonObject reply = JsonObject.builder()
                    .put("file", file.name())
                    .putAll(Replies.validation(validation))
                    .build();
            terminal.out().print(reply + "\n");
            return;
        }
        reporter.print(validation.diagnostics().stream()
                .filter(diagnostic -> reported.add(diagnostic.toString()))
                .toList());
        reporter.print(file, validation.errors());
        if (common.verbose) {
            reporter.remark(
                    file.name() + ": " + Reporter.counted(validation.errors().size(), "error"));
        }
    }
}
