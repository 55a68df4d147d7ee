package dev.typeferry.project;

import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.project.disk.FileContent;
import dev.typeferry.project.disk.GeneratedMark;
import dev.typeferry.project.disk.OutputFile;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Severity;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;

/** Decides whether an output may replace the different text that is at its path. */
public final class Overwrites {
    static final Code REPLACED = Code.note("output-replaced", Severity.WARNING);

    private Overwrites() {}

    /**
     * The error for replacing a file that a person seems to have written. An output without a header cannot be told
     * from such a file, and gets none.
     */
    public static Optional<Diagnostic> objection(OutputFile file, String name) {
        if (!FileContent.exists(file.path())) {
            return Optional.empty();
        } else if (DiskPaths.isGits(file.path())) {
            return Optional.of(conflict(name, "it is Git's"));
        }
        return file.hasHeader() && !GeneratedMark.isOn(file.path())
                ? Optional.of(conflict(name, "it is not marked as generated"))
                : Optional.empty();
    }

    /** The same in a project, whose lock knows more. {@code mayBeInput} is asked only about files that nothing vouches for. */
    static Optional<Diagnostic> objection(OutputFile file, String name, LockFile lock, Predicate<Path> mayBeInput) {
        if (lock.lists(file.path()) && !DiskPaths.isGits(file.path())) {
            return Optional.empty();
        }
        return objection(file, name)
                .or(() -> isUnmarked(file.path()) && mayBeInput.test(file.path())
                        ? Optional.of(conflict(name, "the lock does not list it and another conversion may need it"))
                        : Optional.empty());
    }

    /** The warning for a replacement that is allowed, but loses text which no run is known to have written. */
    static Optional<Diagnostic> warning(Path file, String name, LockFile lock) {
        if (lock.lists(file)) {
            return FileContent.exists(file) && !lock.isUntouched(file)
                    ? Optional.of(Failures.unplaced(
                            REPLACED, name + " was edited, and has been replaced.", "Make the change in its source."))
                    : Optional.empty();
        }
        return isUnmarked(file)
                ? Optional.of(Failures.unplaced(
                        REPLACED, name + " was not known to be generated, and has been replaced.", null))
                : Optional.empty();
    }

    private static boolean isUnmarked(Path file) {
        return FileContent.exists(file) && !GeneratedMark.isOn(file);
    }

    private static Diagnostic conflict(String name, String reason) {
        return Failures.unplaced(
                OutputFile.CONFLICT,
                name + " is not replaced, because " + reason + ".",
                "Move it, choose another output, or replace it with --force.");
    }
}
