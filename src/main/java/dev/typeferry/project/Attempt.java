package dev.typeferry.project;

import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.option.Options;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.project.disk.OutputFile;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What came of converting a task's inputs. It holds until one of the files that it looked at changes.
 *
 * @param outputs empty if it failed
 */
record Attempt(
        TaskInputs inputs,
        TrackedFiles files,
        List<OutputFile> outputs,
        List<Diagnostic> diagnostics,
        Allowed allowed,
        Optional<Path> javaSourceRoot) {

    static Attempt of(Task task, TaskInputs inputs, Path folder, Limits limits, Charset javaEncoding) {
        BuildFile.Step step = task.step();
        TrackedFiles files =
                new TrackedFiles(folder, limits, step.encoding() == null ? null : Encodings.named(step.encoding()));
        if (!inputs.errors().isEmpty()) {
            return failure(inputs, files, inputs.errors());
        }
        try {
            Path output = task.output(folder);
            Options options = task.options(output, name -> files.read(DiskPaths.resolve(folder, name)));
            Document document = new Document(
                    inputs.entries().stream().map(files::read).toList(),
                    step.from() == null ? null : Formats.named(step.from()),
                    files.related(inputs.supplied().stream().map(files::read).toList()));
            Conversion conversion = new Converter(limits).convert(document, task.target(), options);
            return new Attempt(
                    inputs,
                    files,
                    Lists.map(
                            OutputFile.allOf(conversion, output, options),
                            file -> JavaEscapes.asNeeded(file, javaEncoding)),
                    conversion.diagnostics(),
                    Allowed.by(options),
                    task.javaSourceRoot(output, options));
        } catch (RuntimeException | OutOfMemoryError failure) {
            return failure(inputs, files, Failures.diagnostics(failure, task.placeOf("output")));
        }
    }

    private static Attempt failure(TaskInputs inputs, TrackedFiles files, List<Diagnostic> errors) {
        return new Attempt(inputs, files, List.of(), errors, Allowed.NONE, Optional.empty());
    }

    boolean failed() {
        return Lists.any(diagnostics, diagnostic -> diagnostic.severity() == Severity.ERROR);
    }

    /** Whether converting these inputs now would give the same outputs. */
    boolean holdsFor(TaskInputs current) {
        return !failed() && current.equals(inputs) && !files.haveChanged();
    }
}
