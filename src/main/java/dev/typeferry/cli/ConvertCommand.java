package dev.typeferry.cli;

import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Spelling;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Converts files, with typeconv's flags. */
@Command(
        name = "typeferry",
        customSynopsis = {"typeferry [-f FORMAT] -t FORMAT [OPTIONS] GLOB...", "       typeferry COMMAND [--help]"},
        description = {
            "",
            "Converts type definitions from one format to another.",
            "",
            "  typeferry -f ts -t gql -o out 'types/**/*.ts'",
            "  typeferry -t ts - < user.json",
            ""
        },
        sortOptions = false,
        versionProvider = ConvertCommand.Version.class,
        footer = {"", "Exit codes: 0 done; 1 a file failed, none matched, or an output is stale; 2 bad usage."})
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "GLOB",
            description = "Files, folders or globs; '!GLOB' leaves files out, and '-' reads standard input.")
    private List<String> globs = new ArrayList<>();

    @Option(
            names = {"-t", "--to-type"},
            paramLabel = "FORMAT",
            completionCandidates = FormatChoices.Targets.class,
            description = "The format to write: ${COMPLETION-CANDIDATES}.")
    private @Nullable String to;

    @Option(
            names = {"-o", "--output-directory"},
            paramLabel = "DIR",
            description = "Where to write, mirroring the inputs' folders. Default: beside each input.")
    private @Nullable String outputDirectory;

    @Option(
            names = {"-O", "--output-extension"},
            paramLabel = "EXT",
            description = "The outputs' extension, or '-' to print them. Default: the format's own.")
    private @Nullable String outputExtension;

    @Option(names = "--dry-run", description = "Convert, but write nothing.")
    private boolean dryRun;

    @Option(names = "--check", description = "Write nothing, and exit with 1 if an output is missing or stale.")
    private boolean check;

    @Option(names = "--force", description = "Also replace files that are not marked as generated.")
    private boolean force;

    @Mixin
    private final SourceFlags source = new SourceFlags();

    @Mixin
    private final CommonFlags common = new CommonFlags();

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Print the version.")
    boolean version;

    @Spec
    private @Nullable CommandSpec spec;

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        long started = System.nanoTime();
        InputFiles inputs = common.inputs(terminal);
        Format target = target();
        Options asked = OptionFlags.read(Objects.requireNonNull(spec), inputs::read);
        checkUsage(asked);
        Function<List<InputFile>, Document> documents = source.documents(inputs);
        Path directory = outputDirectory == null ? null : DiskPaths.resolve(terminal.directory(), outputDirectory);
        Reporter reporter = common.reporter(terminal);
        InputFiles.Found found = inputs.find(globs, source.hidden(), directory);
        reporter.print(found.errors());
        boolean linked = found.files().size() > 1 && Formats.claiming(source.format(), asked) != null;
        Options options = linked && !printsAll() ? withFileForEach(asked) : asked;
        boolean application = isApplication(found.files(), options);
        boolean together = linked || application || options.get(CommonOptions.SPLIT);
        if (found.files().isEmpty() || (together && !found.errors().isEmpty())) {
            return Cli.FAILED;
        }

        Converter converter = new Converter(common.limits());
        OutputWriter writer = new OutputWriter(
                new OutputPaths(
                        application ? found.files().subList(0, 1) : found.files(),
                        directory,
                        stem -> fileName(application ? "api" : stem, target, options)),
                new OutputWriter.Settings(mode(), options, force, common.verbose),
                terminal,
                reporter);
        // The first input of a project stands for them all.
        int refused = new Batch(common.limits(), terminal, reporter)
                .run(
                        together ? found.files().subList(0, 1) : found.files(),
                        file -> converter.convert(
                                documents.apply(together ? asProject(found.files()) : List.of(file)), target, options),
                        (file, conversion) -> writer.take(file, conversion, isPrinted(file, application)));
        boolean written = writer.finish(inputs, refused, Duration.ofNanos(System.nanoTime() - started));
        return written && found.errors().isEmpty() ? Cli.OK : Cli.FAILED;
    }

    /** An application has one output, which belongs beside none of its sources. */
    private boolean isApplication(List<InputFile> files, Options options) {
        boolean isOneFile =
                files.size() == 1 && globs.get(0).endsWith(files.get(0).name());
        boolean application = !isOneFile
                && !options.get(CommonOptions.SPLIT)
                && Formats.areApplication(files.stream().map(InputFile::name).toList(), options);
        if (application) {
            checkPrinting(outputDirectory == null, options);
        }
        return application;
    }

    /** Queries share fragments, so they are read together. Each input still gets an output of its own. */
    private Options withFileForEach(Options asked) {
        if (outputExtension != null) {
            throw Cli.usage(
                    "The outputs of several GraphQL documents name each other, so their extension cannot be chosen.",
                    "Leave out -O, or print them as one text with '-O -'.");
        }
        return asked.with(CommonOptions.SPLIT, true);
    }

    /** The outputs' paths come from the inputs' names, so none is named by its absolute path. */
    private List<InputFile> asProject(List<InputFile> files) {
        return Lists.map(
                files,
                file -> new InputFile(
                        file.path(), DiskPaths.nameIn(terminal.directory(), file.path()), file.isStandardInput()));
    }

    private Format target() {
        if (to == null) {
            throw Cli.usage(
                    "Name the format to write with -t.",
                    globs.stream()
                            .findFirst()
                            .flatMap(word -> Spelling.didYouMean(word, Cli.SUBCOMMANDS))
                            .orElse("'typeferry --help' lists the formats and options."));
        }
        return Formats.named(to);
    }

    private void checkUsage(Options options) {
        if (globs.stream().allMatch(glob -> glob.startsWith("!"))) {
            throw Cli.usage("Name the files to convert, or '-' for standard input.", null);
        }
        if (outputExtension != null && !outputExtension.matches("\\.?[^./\\\\][^/\\\\]*")) {
            throw Cli.usage("'" + outputExtension + "' is not a file extension.", "Choose the folder with -o.");
        }
        if (outputExtension != null && !outputExtension.equals("-") && options.get(CommonOptions.SPLIT)) {
            throw Cli.usage(
                    "The files of --split name each other, so their extension cannot be chosen.", "Leave out -O.");
        }
        checkPrinting(printsAll() || (outputDirectory == null && globs.contains(InputFiles.STANDARD_INPUT)), options);
    }

    private void checkPrinting(boolean prints, Options options) {
        if (check && prints) {
            throw Cli.usage("--check compares files, but this output would be printed.", "Choose a folder with -o.");
        }
        if (prints && !common.json && options.get(CommonOptions.SOURCE_MAP)) {
            throw Cli.usage("A printed output has no file to put a source map beside.", "Add --json to print both.");
        }
    }

    private boolean printsAll() {
        return common.json || "-".equals(outputExtension);
    }

    private boolean isPrinted(InputFile file, boolean application) {
        return printsAll() || ((application || file.isStandardInput()) && outputDirectory == null);
    }

    private String fileName(String stem, Format target, Options options) {
        String extension = outputExtension == null
                ? target.fileType().apply(options).extension()
                : outputExtension.replaceFirst("^\\.", "");
        return target.requireWriter().fileNaming().stem(stem, options) + "." + extension;
    }

    private OutputWriter.Mode mode() {
        if (check) {
            return OutputWriter.Mode.CHECK;
        }
        return dryRun ? OutputWriter.Mode.DRY_RUN : common.json ? OutputWriter.Mode.JSON : OutputWriter.Mode.WRITE;
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Version.class.getPackage().getImplementationVersion();
            return new String[] {"Typeferry " + Objects.toString(version, "(development build)")};
        }
    }
}
