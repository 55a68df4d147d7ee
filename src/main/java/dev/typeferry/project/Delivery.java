package dev.typeferry.project;

import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.project.disk.OutputFile;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes or checks the outputs of one run, and deals with those that only an earlier run made. */
final class Delivery {
    static final String RUN_AGAIN = "Generate the outputs again.";

    private final Path folder;
    private final List<Task> tasks;
    /** The files and folders that the tasks name. */
    private final List<Path> outputs;

    private final Generator.Mode mode;
    private final LockFile lock;
    private final Map<Task, Set<Path>> inputsOfOthers = new HashMap<>();
    private final LeftOvers leftOvers;
    private final CaseClashes caseClashes = new CaseClashes(this::nameOf);
    /** The real paths of the files that no output may replace. */
    private final Set<Path> inputs = new HashSet<>();
    /** The outputs so far, by their real paths. */
    private final Map<Path, OutputFile> made = new HashMap<>();
    /** The outputs of the conversions that failed, which stay as they are. */
    private final List<Path> kept = new ArrayList<>();

    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Path> javaSourceRoots = new ArrayList<>();
    private final List<Path> written = new ArrayList<>();
    private int upToDate;

    Delivery(Path buildFile, List<Task> tasks, Generator.Mode mode) {
        this.folder = Objects.requireNonNull(buildFile.getParent());
        this.tasks = tasks;
        this.outputs = tasks.stream().map(task -> task.output(folder)).toList();
        this.mode = mode;
        this.lock = LockFile.of(buildFile, outputs);
        this.leftOvers = new LeftOvers(folder, outputs, lock, diagnostics::add);
        inputs.add(DiskPaths.real(buildFile));
        inputs.add(DiskPaths.real(lock.path()));
        if (mode != Generator.Mode.CHECK) {
            leftOvers.removeDrafts();
        }
    }

    /** The files that are known to be generated. */
    List<Path> generated() {
        return lock.files();
    }

    /**
     * A generated file is an input only once this run has made it. Otherwise a conversion would feed on its own outputs.
     * One that is no output any more, and is named as an input, has become the user's.
     */
    boolean hidesFrom(Task task, Path file) {
        return lock.lists(file)
                && !made.containsKey(DiskPaths.real(file))
                && !Lists.any(kept, file::startsWith)
                && (Lists.any(outputs, file::startsWith) || !task.names(file, folder))
                && (file.startsWith(task.output(folder)) || lock.isUntouched(file));
    }

    void report(List<Diagnostic> found) {
        diagnostics.addAll(found);
    }

    void deliver(Task task, Attempt attempt) {
        inputs.addAll(attempt.files().opened());
        attempt.javaSourceRoot().ifPresent(javaSourceRoots::add);
        if (attempt.failed()) {
            attempt.inputs().all().forEach(input -> inputs.add(DiskPaths.real(input)));
            kept.add(task.output(folder));
            return;
        }
        try {
            attempt.outputs().forEach(this::refuseConflict);
            attempt.outputs().forEach(file -> report(attempt.allowed().removeFrom(caseClashes.add(file.path()))));
            deliver(
                    task,
                    attempt,
                    Lists.filter(attempt.outputs(), file -> !made.containsKey(DiskPaths.real(file.path()))));
        } catch (Refusal refusal) {
            kept.add(task.output(folder));
            report(Failures.diagnostics(refusal, task.placeOf("output")));
        }
    }

    private void deliver(Task task, Attempt attempt, List<OutputFile> files) {
        Map<Boolean, List<OutputFile>> byBeingCurrent =
                files.stream().collect(Collectors.partitioningBy(OutputFile::isCurrent));
        List<OutputFile> stale = byBeingCurrent.getOrDefault(false, List.of());
        if (mode == Generator.Mode.WRITE) {
            refuseOverwrites(task, attempt, stale);
        }
        for (OutputFile file : byBeingCurrent.getOrDefault(true, List.of())) {
            upToDate++;
            lock.add(file);
        }
        files.forEach(file -> made.put(DiskPaths.real(file.path()), file));
        if (mode == Generator.Mode.CHECK) {
            stale.forEach(
                    file -> report(file.stale(nameOf(file.path()), RUN_AGAIN).diagnostics()));
        } else if (!stale.isEmpty()) {
            lock.announce(stale);
            stale.forEach(file -> write(file, attempt.allowed()));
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

    private void refuseOverwrites(Task task, Attempt attempt, List<OutputFile> files) {
        List<Diagnostic> objections = new ArrayList<>();
        for (OutputFile file : files) {
            Overwrites.objection(file, nameOf(file.path()), lock, path -> mayBeInput(path, task))
                    .ifPresent(objection -> {
                        objections.add(objection);
                        attempt.files().watch(file.path());
                    });
        }
        if (!objections.isEmpty()) {
            throw new Refusal(Refusal.Kind.UNPROCESSABLE, objections);
        }
    }

    /** A conversion that failed may have stopped before it opened all that its inputs refer to. */
    private boolean mayBeInput(Path file, Task writer) {
        return !kept.isEmpty()
                || inputsOfOthers
                        .computeIfAbsent(writer, this::findInputsOfOthers)
                        .contains(DiskPaths.real(file));
    }

    private Set<Path> findInputsOfOthers(Task writer) {
        return tasks.stream()
                .filter(task -> !task.equals(writer))
                .flatMap(task -> TaskInputs.of(task, folder, input -> false).all().stream())
                .map(DiskPaths::real)
                .collect(Collectors.toSet());
    }

    private void write(OutputFile file, Allowed allowed) {
        String name = nameOf(file.path());
        Optional<Diagnostic> warning = Overwrites.warning(file.path(), name, lock);
        file.write(name);
        report(allowed.removeFrom(warning.stream().toList()));
        written.add(file.path());
        lock.add(file);
    }

    Generator.Report finish() {
        try {
            // What a conversion that failed would have made is not known, so after a failure nothing is left over.
            if (kept.isEmpty()) {
                Set<Path> current = made.values().stream().map(OutputFile::path).collect(Collectors.toSet());
                Lists.filter(lock.files(), file -> !current.contains(file)).forEach(this::leaveOut);
            }
            if (mode != Generator.Mode.CHECK) {
                lock.save();
            }
        } catch (Refusal refusal) {
            report(refusal.diagnostics());
        }
        return new Generator.Report(
                folder,
                diagnostics,
                written,
                leftOvers.removed(),
                upToDate,
                javaSourceRoots.stream().distinct().toList());
    }

    private void leaveOut(Path file) {
        // On macOS and Windows, Pet.ts is the file that this run wrote as pet.ts.
        if (made.containsKey(DiskPaths.real(file))) {
            lock.remove(file);
        } else {
            leftOvers.leaveOut(file, inputs, mode);
        }
    }

    private String nameOf(Path file) {
        return DiskPaths.nameIn(folder, file);
    }
}
