package dev.typeferry.cli;

import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.project.BuildFileSchema;
import dev.typeferry.project.Generator;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a project's build file, once or whenever its inputs change. */
@Command(
        name = "generate",
        description = "Run the conversions in typeferry.yaml.",
        sortOptions = false,
        footer = {"", "Exit codes: 0 done; 1 a conversion failed, or with --check an output is wrong; 2 bad usage."})
final class GenerateCommand implements Callable<Integer> {
    /** Polling works alike on every system, also where no events come, as in a container's mounted folder. */
    private static final long LEAST_PAUSE_MILLIS = 40;

    /** In a large project the pauses grow, so that watching takes a tenth of a processor at most. */
    private static final int PAUSE_PER_LOOK = 10;

    /** An editor may empty a file before it writes it. */
    private static final long SETTLING_MILLIS = 15;

    private final Terminal terminal;

    @Option(
            names = {"-c", "--config"},
            paramLabel = "FILE",
            description = "The build file. Default: typeferry.yaml.")
    private @Nullable String config;

    @Option(
            names = "--check",
            description = "Write nothing, and exit with 1 if an output is missing, stale or left over.")
    private boolean check;

    @Option(
            names = {"-w", "--watch"},
            description = "Keep running, and convert again what a change affects.")
    private boolean watch;

    @Option(names = "--force", description = "Also replace files that are not known to be generated.")
    private boolean force;

    @Option(names = "--schema", description = "Print the build file's JSON Schema, for editors.")
    private boolean schema;

    @Mixin
    private final RunFlags flags = new RunFlags();

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (schema) {
            terminal.out().print(BuildFileSchema.text());
            return Cli.OK;
        } else if (check && watch) {
            throw Cli.usage("--check and --watch do not go together.", null);
        }
        Generator generator = new Generator(buildFile(), flags.limits());
        boolean ok = run(generator);
        if (watch) {
            watch(generator);
        }
        return ok || watch ? Cli.OK : Cli.FAILED;
    }

    private Path buildFile() {
        List<String> names = config != null ? List.of(config) : Generator.BUILD_FILES;
        return names.stream()
                .map(name -> DiskPaths.resolve(terminal.directory(), name))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        Refusal.Kind.UNPROCESSABLE,
                        DiskFiles.UNREADABLE,
                        "There is no file " + names.get(0) + ".",
                        "A build file looks like this: conversions: [{inputs: api.yaml, to: ts, output: src/api.ts}]"));
    }

    private void watch(Generator generator) {
        flags.reporter(terminal).remark("Watching for changes. Press Ctrl+C to stop.");
        try {
            while (true) {
                long started = System.nanoTime();
                if (generator.hasChanged()) {
                    Thread.sleep(SETTLING_MILLIS);
                    run(generator);
                } else {
                    Thread.sleep(Math.max(LEAST_PAUSE_MILLIS, PAUSE_PER_LOOK * millisSince(started)));
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean run(Generator generator) {
        long started = System.nanoTime();
        Generator.Report report =
                generator.run(check ? Generator.Mode.CHECK : force ? Generator.Mode.FORCE : Generator.Mode.WRITE);
        Reporter reporter = flags.reporter(terminal);
        reporter.printAsWorded(namedFromHere(report));
        if (flags.verbose) {
            report.written().forEach(file -> reporter.remark("Wrote " + terminal.nameOf(file)));
        }
        report.removed().forEach(file -> reporter.remark("Removed " + terminal.nameOf(file)));
        reporter.summary(summary(report, millisSince(started)));
        return report.ok();
    }

    /** An editor that opens a place takes its path from the working folder, which need not be the build file's. */
    private List<Diagnostic> namedFromHere(Generator.Report report) {
        Map<Source, Source> renamed = new HashMap<>();
        return Lists.map(report.diagnostics(), old -> {
            Span span = old.span();
            String name = span.source().name();
            if (name == null) {
                return old;
            }
            Source source = renamed.computeIfAbsent(
                    span.source(),
                    original -> Source.of(
                            terminal.nameOf(report.folder().resolve(name).normalize()), original.text()));
            return old.at(source.span(span.start(), span.end()));
        });
    }

    private String summary(Generator.Report report, long millis) {
        long errors = report.diagnostics().stream()
                .filter(each -> each.severity() == Severity.ERROR)
                .count();
        return (check ? "" : Reporter.counted(report.written().size(), "file") + " written, ")
                + (report.removed().isEmpty() ? "" : report.removed().size() + " removed, ")
                + (check ? Reporter.counted(report.upToDate(), "file") : report.upToDate()) + " up to date"
                + (errors == 0 ? "" : "; " + Reporter.counted((int) errors, "error"))
                + " (" + millis + " ms).";
    }

    private static long millisSince(long nanos) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - nanos);
    }
}
