package dev.typeferry.project;

import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.project.disk.Drafts;
import dev.typeferry.project.disk.OutputFile;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Removes what only an earlier run made. Anyone can write a line into the lock, so its word is not enough. */
final class LeftOvers {
    static final Code LEFT_OVER = Code.note("output-left-over", Severity.WARNING);

    private final Path folder;
    private final LockFile lock;
    private final Consumer<Diagnostic> report;
    /** The real paths under which files may be removed. */
    private final List<Path> territory;

    private final List<Path> removed = new ArrayList<>();

    /** {@code outputs} are the files and folders that the build file in {@code folder} names. */
    LeftOvers(Path folder, List<Path> outputs, LockFile lock, Consumer<Diagnostic> report) {
        this.folder = folder;
        this.lock = lock;
        this.report = report;
        this.territory = Lists.concat(List.of(folder), Lists.map(outputs, DiskPaths::real));
    }

    List<Path> removed() {
        return removed;
    }

    void removeDrafts() {
        Drafts.removeBeside(Lists.concat(List.of(lock.path()), lock.files()).stream()
                .map(DiskPaths::real)
                .filter(this::isInTerritory)
                .toList());
    }

    /**
     * Deals with a listed file that this run did not make.
     *
     * @param inputs the real paths of the files that the conversions read
     */
    void leaveOut(Path file, Set<Path> inputs, Generator.Mode mode) {
        String name = DiskPaths.nameIn(folder, file);
        if (!Files.exists(file)) {
            lock.remove(file);
            if (mode != Generator.Mode.CHECK) {
                removeEmptyFoldersAbove(file);
            }
            return;
        }
        String reason = reasonToKeep(file, inputs);
        if (reason != null) {
            note(LEFT_OVER, name + " is no longer generated, but stays because " + reason + ".", null);
            lock.remove(file);
        } else if (mode == Generator.Mode.CHECK) {
            note(OutputFile.STALE, name + " is left over.", Delivery.RUN_AGAIN);
        } else {
            remove(file, name);
        }
    }

    private @Nullable String reasonToKeep(Path file, Set<Path> inputs) {
        Path real = DiskPaths.real(file);
        if (DiskPaths.isGits(file)) {
            return "it is Git's";
        } else if (Files.isSymbolicLink(file)) {
            return "it is a link";
        } else if (!isInTerritory(real)) {
            return "it lies outside the build file's folder and its outputs";
        } else if (inputs.contains(real)) {
            return "a conversion reads it";
        }
        return lock.isUntouched(file) ? null : "it was edited";
    }

    private boolean isInTerritory(Path real) {
        return Lists.any(territory, real::startsWith);
    }

    private void remove(Path file, String name) {
        try {
            Files.delete(file);
            lock.remove(file);
            removed.add(file);
            removeEmptyFoldersAbove(file);
        } catch (IOException failure) {
            note(OutputFile.NOT_WRITABLE, "Cannot remove " + name + ": " + DiskFiles.reason(failure) + ".", null);
        }
    }

    private void removeEmptyFoldersAbove(Path file) {
        try {
            for (Path above = file.getParent(); above != null && mayRemoveFolder(above); above = above.getParent()) {
                Files.deleteIfExists(above);
            }
        } catch (IOException notEmpty) {
            // The folders above it are in use too.
        }
    }

    private boolean mayRemoveFolder(Path path) {
        return (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) || Files.notExists(path, LinkOption.NOFOLLOW_LINKS))
                && isInTerritory(DiskPaths.real(path))
                && !DiskPaths.isGits(path);
    }

    private void note(Code code, String message, @Nullable String hint) {
        report.accept(Failures.unplaced(code, message, hint));
    }
}
