package dev.typeferry.project;

import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.project.disk.OutputFile;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes or checks the outputs of one run, and deals with those that only an earlier run made. */
final class Delivery {
    static final Code LEFT_OVER = Code.note("output-left-over", Severity.WARNING);

    private static final String RUN_AGAIN = "Generate the outputs again.";

    private final Path folder;
    private final Generator.Mode mode;
    private final LockFile lock;
    /** The real paths of the files that no output may replace. */
    private final Set<Path> inputs = new HashSet<>();
    /** The outputs so far, by their real paths. */
    private final Map<Path, OutputFile> made = new HashMap<>();
    /** The outputs of the conversions that failed, which stay as they are. */
    private final List<Path> kept = new ArrayList<>();

    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Path> javaSourceRoots = new ArrayList<>();
    private final List<Path> written = new ArrayList<>();
    private final List<Path> removed = new ArrayList<>();
    private int upToDate;

    Delivery(Path buildFile, Generator.Mode mode) {
        this.folder = Objects.requireNonNull(buildFile.getParent());
        this.mode = mode;
        this.lock = new LockFile(buildFile);
        inputs.add(DiskPaths.real(buildFile));
        inputs.add(DiskPaths.real(lock.path()));
    }

    /** The files that are known to be generated. */
    List<Path> generated() {
        return lock.files();
    }

    /** A generated file is an input only once this run has made it. Otherwise a conversion would feed on its own outputs. */
    boolean hidesFrom(Path output, Path file) {
        return lock.lists(file)
                && !made.containsKey(DiskPaths.real(file))
                && !Lists.any(kept, file::startsWith)
                && (file.startsWith(output) || lock.isUntouched(file));
    }

    void report(List<Diagnostic> found) {
        diagnostics.addAll(found);
    }

    void deliver(Task task, Attempt attempt) {
        inputs.addAll(attempt.files().opened());
        attempt.javaSourceRoot().ifPresent(javaSourceRoots::add);
        if (attempt.failed()) {
            kept.add(task.output(folder));
            return;
        }
        try {
            attempt.outputs().forEach(this::refuseConflict);
            attempt.outputs().forEach(this::deliver);
        } catch (Refusal refusal) {
            kept.add(task.output(folder));
            report(Failures.diagnostics(refusal, task.placeOf("output")));
        }
    }

    private void refuseConflict(OutputFile file) {
        Path real = DiskPaths.real(file.path());
        OutputFile other = made.get(real);
        if (inputs.contains(real)) {
            throw conflict(
                    file, "an input", "Choose another output, or move this conversion before the one that reads it.");
        } else if (other != null && !other.text().equals(file.text())) {
            throw conflict(
                    file, "the output of an earlier conversion", "Choose another output, or join the two conversions.");
        }
    }

    private Refusal conflict(OutputFile file, String role, String hint) {
        String message = "This conversion would replace " + nameOf(file.path()) + ", which is " + role + ".";
        return Refusal.of(Refusal.Kind.UNPROCESSABLE, OutputFile.CONFLICT, message, hint);
    }

    private void deliver(OutputFile file) {
        if (made.putIfAbsent(DiskPaths.real(file.path()), file) != null) {
            return;
        }
        if (file.isCurrent()) {
            upToDate++;
        } else if (mode == Generator.Mode.CHECK) {
            report(file.stale(nameOf(file.path()), RUN_AGAIN).diagnostics());
        } else {
            file.write(nameOf(file.path()));
            written.add(file.path());
        }
        lock.add(file);
    }

    Generator.Report finish() {
        try {
            // What a conversion that failed would have made is not known, so after a failure nothing is left over.
            if (kept.isEmpty()) {
                Set<Path> current = made.values().stream().map(OutputFile::path).collect(Collectors.toSet());
                Lists.filter(lock.files(), file -> !current.contains(file)).forEach(this::leaveOut);
            }
            if (mode == Generator.Mode.WRITE) {
                lock.save();
            }
        } catch (Refusal refusal) {
            report(refusal.diagnostics());
        }
        return new Generator.Report(
                folder,
                diagnostics,
                written,
                removed,
                upToDate,
                javaSourceRoots.stream().distinct().toList());
    }

    private void leaveOut(Path file) {
        Path real = DiskPaths.real(file);
        // On macOS and Windows, Pet.ts is the file that this run wrote as pet.ts.
        if (!Files.exists(file) || made.containsKey(real)) {
            lock.remove(file);
        } else if (!lock.isUntouched(file) || inputs.contains(real)) {
            String why = inputs.contains(real) ? "a conversion reads it." : "it was edited.";
            note(LEFT_OVER, nameOf(file) + " is no longer generated, but stays because " + why, null);
            lock.remove(file);
        } else if (mode == Generator.Mode.CHECK) {
            note(OutputFile.STALE, nameOf(file) + " is left over.", RUN_AGAIN);
        } else {
            remove(file);
        }
    }

    /** Removes a file, and the folders that this leaves empty. */
    private void remove(Path file) {
        try {
            Files.delete(file);
            lock.remove(file);
            removed.add(file);
        } catch (IOException failure) {
            note(
                    OutputFile.NOT_WRITABLE,
                    "Cannot remove " + nameOf(file) + ": " + DiskFiles.reason(failure) + ".",
                    null);
        }
        try {
            for (Path above = file.getParent();
                    above != null && Files.isDirectory(above, LinkOption.NOFOLLOW_LINKS);
                    above = above.getParent()) {
                Files.delete(above);
            }
        } catch (IOException notEmpty) {
            // The folders above it are in use too.
        }
    }

    private void note(Code code, String message, @Nullable String hint) {
        diagnostics.add(new Diagnostic(code.severity(), code.id(), message, hint, Span.NONE, null));
    }

    private String nameOf(Path file) {
        return DiskPaths.nameIn(folder, file);
    }
}
