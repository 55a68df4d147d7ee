package dev.typeferry.cli;

import dev.typeferry.convert.Conversion;
import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.reply.Replies;
import dev.typeferry.text.Code;
import dev.typeferry.text.Refusal;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonPrinter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Does with conversions what the user asked: prints, writes or checks them. Files are written only after the last
 * conversion, because only then is it known which files the inputs refer to.
 */
final class OutputWriter {
    static final Code STALE = Code.error("output-stale");

    enum Mode {
        WRITE,
        JSON,
        DRY_RUN,
        CHECK
    }

    record Settings(Mode mode, boolean sourceMap, boolean verbose) {}

    /** The files to write for one input, by their paths. */
    private record Result(InputFile input, int types, Map<Path, String> texts) {}

    private final OutputFiles outputs;
    private final Settings settings;
    private final Terminal terminal;
    private final Reporter reporter;
    private final List<Result> results = new ArrayList<>();

    OutputWriter(OutputFiles outputs, Settings settings, Terminal terminal, Reporter reporter) {
        this.outputs = outputs;
        this.settings = settings;
        this.terminal = terminal;
        this.reporter = reporter;
    }

    void take(InputFile input, Conversion conversion, boolean printed) {
        int types = conversion.convertedTypes().size();
        Map<Path, String> texts = printed || types == 0 ? Map.of() : texts(outputs.of(input), conversion);
        results.add(new Result(input, types, texts));
        reporter.clearProgress();
        if (settings.mode() == Mode.JSON) {
            terminal.out().print(Replies.conversion(conversion, settings.sourceMap()) + "\n");
            return;
        }
        reporter.print(input, conversion.diagnostics());
        if (printed && types > 0 && settings.mode() == Mode.WRITE) {
            terminal.out().print(conversion.data());
        }
        if (settings.verbose()) {
            String target = texts.isEmpty() ? "" : " -> " + terminal.nameOf(outputs.of(input));
            List<String> left = conversion.notConvertedTypes();
            reporter.remark(input.name() + target + ": " + Reporter.counted(types, "type")
                    + (left.isEmpty() ? "" : "; not converted: " + String.join(", ", left)));
        }
    }

    private Map<Path, String> texts(Path file, Conversion conversion) {
        Map<Path, String> texts = new LinkedHashMap<>(Map.of(file, conversion.data()));
        if (settings.sourceMap()) {
            JsonArray mappings =
                    JsonArray.of(Replies.conversion(conversion, true).items("sourceMap"));
            texts.put(file.resolveSibling(file.getFileName() + ".map.json"), JsonPrinter.document(mappings));
        }
        return texts;
    }

    /** Writes or checks the files, prints the summary, and tells whether all went well. */
    boolean finish(InputFiles inputs, int refused, Duration elapsed) {
        Map<Path, List<String>> inputsByOutput = new HashMap<>();
        for (Result result : results) {
            result.texts()
                    .keySet()
                    .forEach(file -> inputsByOutput
                            .computeIfAbsent(OutputFiles.realPath(file), unused -> new ArrayList<>())
                            .add(result.input().name()));
        }
        int types = 0;
        int failed = refused;
        for (Result result : results) {
            try {
                result.texts().keySet().forEach(file -> refuseConflict(result.input(), file, inputs, inputsByOutput));
                result.texts().forEach(this::writeOrCheck);
                types += result.types();
            } catch (Refusal refusal) {
                reporter.print(refusal.diagnostics());
                failed++;
            }
        }
        reporter.summary(summary(types, results.size() + refused - failed, failed, elapsed));
        return failed == 0;
    }

    private void refuseConflict(InputFile input, Path file, InputFiles inputs, Map<Path, List<String>> inputsByOutput) {
        String start = "The output of " + input.name() + " would ";
        if (inputs.contains(file)) {
            throw Refusal.of(
                    Refusal.Kind.UNPROCESSABLE,
                    OutputFiles.CONFLICT,
                    start + "replace " + terminal.nameOf(file) + ", which is an input.",
                    "Choose another folder with -o, or another extension with -O.");
        }
        List<String> others = new ArrayList<>(inputsByOutput.getOrDefault(OutputFiles.realPath(file), List.of()));
        others.remove(input.name());
        if (!others.isEmpty()) {
            throw Refusal.of(
                    Refusal.Kind.UNPROCESSABLE,
                    OutputFiles.CONFLICT,
                    start + "go to " + terminal.nameOf(file) + ", as would that of " + others.get(0) + ".",
                    "Rename one of them, or convert them into different folders.");
        }
    }

    private void writeOrCheck(Path file, String text) {
        if (settings.mode() == Mode.DRY_RUN || OutputFiles.holds(file, text)) {
            return;
        }
        String name = terminal.nameOf(file);
        if (settings.mode() == Mode.CHECK) {
            String message = name + (Files.exists(file) ? " is out of date." : " is missing.");
            throw Refusal.of(Refusal.Kind.UNPROCESSABLE, STALE, message, "Run the same command without --check.");
        }
        try {
            OutputFiles.write(file, text);
        } catch (IOException failure) {
            String message = "Cannot write " + name + ": " + DiskFiles.reason(failure) + ".";
            throw Refusal.of(Refusal.Kind.UNPROCESSABLE, OutputFiles.NOT_WRITABLE, message, null);
        }
    }

    private String summary(int types, int done, int failed, Duration elapsed) {
        String files = Reporter.counted(done, "file");
        String work = settings.mode() == Mode.CHECK
                ? files + " up to date"
                : String.format(
                        Locale.ROOT,
                        "Converted %s in %s in %.1f s",
                        Reporter.counted(types, "type"),
                        files,
                        elapsed.toMillis() / 1000.0);
        return work
                + (failed > 0 ? "; " + failed + " failed" : "")
                + (settings.mode() == Mode.DRY_RUN ? "; nothing was written." : ".");
    }
}
