package dev.typeferry.cli;

import dev.typeferry.convert.Conversion;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.project.Allowed;
import dev.typeferry.project.CaseClashes;
import dev.typeferry.project.Overwrites;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.project.disk.Drafts;
import dev.typeferry.project.disk.OutputFile;
import dev.typeferry.reply.Replies;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Does with conversions what the user asked: prints, writes or checks them. Files are written only after the last
 * conversion, because only then is it known which files the inputs refer to.
 */
final class OutputWriter {
    enum Mode {
        WRITE,
        JSON,
        DRY_RUN,
        CHECK
    }

    record Settings(Mode mode, Options options, boolean force, boolean verbose) {}

    /** The files to write for one input, or for a project. */
    private record Result(InputFile input, int types, List<OutputFile> files) {}

    private final OutputPaths outputs;
    private final Settings settings;
    private final Allowed allowed;
    private final Terminal terminal;
    private final Reporter reporter;
    private final List<Result> results = new ArrayList<>();

    OutputWriter(OutputPaths outputs, Settings settings, Terminal terminal, Reporter reporter) {
        this.outputs = outputs;
        this.settings = settings;
        this.allowed = Allowed.by(settings.options());
        this.terminal = terminal;
        this.reporter = reporter;
    }

    void take(InputFile input, Conversion conversion, boolean printed) {
        int types = conversion.convertedTypes().size();
        // Operations may well have no named types.
        boolean isEmpty = types == 0
                && (!settings.options().get(CommonOptions.OPERATIONS)
                        || Lists.any(
                                conversion.diagnostics(), each -> each.code().equals(Code.NO_TYPES.id())));
        Path target = isSplit() ? outputs.folder() : outputs.of(input);
        List<OutputFile> files =
                printed || isEmpty ? List.of() : OutputFile.allOf(conversion, target, settings.options());
        results.add(new Result(input, types, files));
        reporter.clearProgress();
        if (settings.mode() == Mode.JSON) {
            terminal.out().print(Replies.conversion(conversion, settings.options()) + "\n");
            return;
        }
        reporter.print(input, allowed.removeFrom(conversion.diagnostics()));
        if (printed && !isEmpty && settings.mode() == Mode.WRITE) {
            terminal.out().print(conversion.data());
        }
        if (settings.verbose()) {
            String arrow = files.isEmpty() ? "" : " -> " + terminal.nameOf(target);
            List<String> left = conversion.notConvertedTypes();
            reporter.remark(input.name() + arrow + ": " + Reporter.counted(types, "type")
                    + (left.isEmpty() ? "" : "; not converted: " + String.join(", ", left)));
        }
    }

    private boolean isSplit() {
        return settings.options().get(CommonOptions.SPLIT);
    }

    /** Writes or checks the files, prints the summary, and tells whether all went well. */
    boolean finish(InputFiles inputs, int refused, Duration elapsed) {
        Map<Path, List<String>> inputsByOutput = new HashMap<>();
        CaseClashes caseClashes = new CaseClashes(terminal::nameOf);
        for (Result result : results) {
            for (OutputFile file : result.files()) {
                inputsByOutput
                        .computeIfAbsent(DiskPaths.real(file.path()), unused -> new ArrayList<>())
                        .add(result.input().name());
                reporter.print(allowed.removeFrom(caseClashes.add(file.path())));
            }
        }
        if (settings.mode() == Mode.WRITE) {
            Drafts.removeBeside(inputsByOutput.keySet());
        }
        int types = 0;
        int done = 0;
        int failed = refused;
        for (Result result : results) {
            try {
                result.files().forEach(file -> refuseConflict(result.input(), file.path(), inputs, inputsByOutput));
                writeOrCheck(result.files());
                types += result.types();
                done += isSplit() ? Math.max(1, result.files().size()) : 1;
            } catch (Refusal refusal) {
                reporter.print(refusal.diagnostics());
                failed++;
            }
        }
        reporter.summary(summary(types, done, failed, elapsed));
        return failed == 0;
    }

    private void refuseConflict(InputFile input, Path file, InputFiles inputs, Map<Path, List<String>> inputsByOutput) {
        String start = "The output of " + input.name() + " would ";
        if (inputs.contains(file)) {
            throw Refusal.of(
                    Refusal.Kind.UNPROCESSABLE,
                    OutputFile.CONFLICT,
                    start + "replace " + terminal.nameOf(file) + ", which is an input.",
                    "Choose another folder with -o" + (isSplit() ? "." : ", or another extension with -O."));
        }
        List<String> others = new ArrayList<>(inputsByOutput.getOrDefault(DiskPaths.real(file), List.of()));
        others.remove(input.name());
        if (!others.isEmpty()) {
            throw Refusal.of(
                    Refusal.Kind.UNPROCESSABLE,
                    OutputFile.CONFLICT,
                    start + "go to " + terminal.nameOf(file) + ", as would that of " + others.get(0) + ".",
                    "Rename one of them, convert them into different folders, or read them together with --split.");
        }
    }

    private void writeOrCheck(List<OutputFile> files) {
        List<OutputFile> stale = Lists.filter(files, file -> !file.isCurrent());
        List<Diagnostic> errors = stale.stream().flatMap(this::errorsOfStale).toList();
        if (!errors.isEmpty()) {
            throw new Refusal(Refusal.Kind.UNPROCESSABLE, errors);
        } else if (settings.mode() == Mode.WRITE) {
            stale.forEach(file -> file.write(terminal.nameOf(file.path())));
        }
    }

    private Stream<Diagnostic> errorsOfStale(OutputFile file) {
        String name = terminal.nameOf(file.path());
        if (settings.mode() == Mode.CHECK) {
            return file.stale(name, "Run the same command without --check.").diagnostics().stream();
        }
        return settings.force() ? Stream.empty() : Overwrites.objection(file, name).stream();
    }

    private String summary(int types, int done, int failed, Duration elapsed) {
        String files = Reporter.counted(done, "file");
        double seconds = Math.round(elapsed.toMillis() / 100.0) / 10.0;
        String work = settings.mode() == Mode.CHECK
                ? files + " up to date"
                : "Converted " + Reporter.counted(types, "type") + " in " + files + " in " + seconds + " s";
        return work
                + (failed > 0 ? "; " + failed + " failed" : "")
                + (settings.mode() == Mode.DRY_RUN ? "; nothing was written." : ".");
    }
}
