package dev.typeferry.project;

import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Source;
import dev.typeferry.text.Stacks;
import dev.typeferry.text.Words;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs a build file. It remembers each conversion, so that running it again converts only what a change affects. One
 * thread uses it.
 */
public final class Generator {
    /** The names under which a build file is looked for, the usual one first. */
    public static final List<String> BUILD_FILES = List.of("typeferry.yaml", "typeferry.yml");

    /** Hints name the fields of the service's requests; a build file has other words. */
    private static final Map<String, String> HINTS = Map.of(
            "typeferry.limits.", "",
            "GET /formats lists", "The manual lists",
            "declare its charset", "name its 'encoding'",
            "send the file that does in 'files'", "list the file that does under 'with'",
            "send the file in 'files'", "list the file under 'with'",
            "Send the file that it names along with the document", "Correct the path, or list the file under 'with'");

    public enum Mode {
        WRITE,
        /** Also replaces files that are not known to be generated, but never an input. */
        FORCE,
        /** Touches nothing, and reports an error for each output that is missing, stale or left over. */
        CHECK
    }

    /**
     * What a run did.
     *
     * @param folder the build file's. The sources of diagnostics are named by their paths from it
     * @param upToDate how many outputs were right already
     * @param javaSourceRoots the folders at which the packages of the Java outputs start
     */
    public record Report(
            Path folder,
            List<Diagnostic> diagnostics,
            List<Path> written,
            List<Path> removed,
            int upToDate,
            List<Path> javaSourceRoots) {
        public Report {
            // Conversions of one input to several targets repeat what its reader says.
            Set<String> said = new HashSet<>();
            diagnostics = diagnostics.stream()
                    .filter(each -> said.add(each.toString()))
                    .map(each -> each.withHint(hint -> Words.replaceAll(hint, HINTS)))
                    .toList();
            written = List.copyOf(written);
            removed = List.copyOf(removed);
            javaSourceRoots = List.copyOf(javaSourceRoots);
        }

        public boolean ok() {
            return Lists.all(diagnostics, diagnostic -> diagnostic.severity() != Severity.ERROR);
        }
    }

    private final Path file;
    private final Path folder;
    private final Limits limits;
    private final Charset javaEncoding;

    private @Nullable Stamp stamp;
    private List<Task> tasks = List.of();
    private Map<BuildFile.Step, Attempt> attempts = Map.of();
    private Set<Path> generated = Set.of();

    public Generator(Path buildFile, Limits limits) {
        this(buildFile, limits, StandardCharsets.UTF_8);
    }

    /** {@code javaEncoding} is the one in which a compiler will read the Java outputs. */
    public Generator(Path buildFile, Limits limits, Charset javaEncoding) {
        Path absolute = buildFile.toAbsolutePath();
        this.folder = DiskPaths.real(DiskPaths.folderOf(absolute));
        this.file = folder.resolve(String.valueOf(absolute.getFileName()));
        this.limits = limits;
        this.javaEncoding = javaEncoding;
    }

    /** Whatever goes wrong is in the report. A conversion that need not run again does not repeat its warnings. */
    public Report run(Mode mode) {
        stamp = Stamp.of(file);
        Job job = new Job(limits);
        Delivery delivery;
        try {
            tasks = readTasks(job);
            delivery = new Delivery(file, tasks, mode);
        } catch (Refusal | InvalidPathException failure) {
            tasks = List.of();
            return new Report(folder, Failures.asRefusal(failure).diagnostics(), List.of(), List.of(), 0, List.of());
        }
        delivery.report(job.diagnostics());
        Map<BuildFile.Step, Attempt> current = new HashMap<>();
        for (Task task : tasks) {
            TaskInputs inputs =
                    TaskInputs.of(task, folder, input -> input.equals(file) || delivery.hidesFrom(task, input));
            Attempt attempt = attempts.get(task.step());
            if (attempt == null || !attempt.holdsFor(inputs)) {
                attempt = Attempt.of(task, inputs, folder, limits, javaEncoding);
                delivery.report(attempt.allowed().removeFrom(attempt.diagnostics()));
            }
            current.put(task.step(), attempt);
            delivery.deliver(task, attempt);
        }
        attempts = current;
        Report report = delivery.finish();
        generated = Set.copyOf(delivery.generated());
        return report;
    }

    private List<Task> readTasks(Job job) {
        Source source = DiskFiles.read(file, String.valueOf(file.getFileName()), limits);
        return Stacks.call(Stacks.bytesFor(limits), () -> BuildFileReader.read(source, job));
    }

    /** The folders at which the packages of the Java outputs start, without converting. A faulty build file has none. */
    public List<Path> javaSourceRoots() {
        try {
            return readTasks(new Job(limits)).stream()
                    .filter(Task::writesJava)
                    .flatMap(task -> javaSourceRoot(task).stream())
                    .distinct()
                    .toList();
        } catch (Refusal | InvalidPathException faulty) {
            return List.of();
        }
    }

    private Optional<Path> javaSourceRoot(Task task) {
        Path output = task.output(folder);
        return task.javaSourceRoot(
                output, task.options(output, name -> DiskFiles.read(DiskPaths.resolve(folder, name), name, limits)));
    }

    /** Whether the build file, a file that was read or looked for, or what the globs find has changed since the last run. */
    public boolean hasChanged() {
        return !Stamp.of(file).equals(stamp) || Lists.any(tasks, this::hasChanged);
    }

    private boolean hasChanged(Task task) {
        Attempt attempt = Objects.requireNonNull(attempts.get(task.step()));
        return attempt.files().haveChanged()
                || !TaskInputs.of(task, folder, input -> input.equals(file) || generated.contains(input))
                        .all()
                        .equals(Lists.filter(attempt.inputs().all(), input -> !generated.contains(input)));
    }
}
