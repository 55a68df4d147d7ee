package dev.typeferry.project;

import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The disk as one conversion sees it. It remembers all that was asked for, also in vain, to tell when that has changed. */
final class TrackedFiles {
    private final Path folder;
    private final Limits limits;
    private final @Nullable Charset charset;
    private final Map<Path, Stamp> stamps = new HashMap<>();
    private final Set<Path> opened = new HashSet<>();

    TrackedFiles(Path folder, Limits limits, @Nullable Charset charset) {
        this.folder = folder;
        this.limits = limits;
        this.charset = charset;
    }

    Source read(Path file) {
        watch(file);
        opened.add(DiskPaths.real(file));
        return DiskFiles.read(file, DiskPaths.nameIn(folder, file), limits, charset);
    }

    void watch(Path file) {
        stamps.computeIfAbsent(file, Stamp::of);
    }

    /** The real paths of the files that were read. */
    Set<Path> opened() {
        return opened;
    }

    boolean haveChanged() {
        return stamps.entrySet().stream()
                .anyMatch(seen -> !Stamp.of(seen.getKey()).equals(seen.getValue()));
    }

    /** The files that a document may refer to. */
    RelatedFiles related(List<Source> supplied) {
        return new Related(new DiskFiles(folder, supplied, limits, charset, file -> opened.add(DiskPaths.real(file))));
    }

    private final class Related implements RelatedFiles {
        private final DiskFiles disk;

        Related(DiskFiles disk) {
            this.disk = disk;
        }

        private String tracked(String name) {
            // On Windows, two leading slashes name another machine.
            if (!FilePaths.isUri(name) && !name.replace('\\', '/').startsWith("//")) {
                try {
                    watch(folder.resolve(name));
                } catch (InvalidPathException noFileName) {
                    // No such file can ever appear.
                }
            }
            return name;
        }

        @Override
        public Optional<Source> find(String path) {
            return disk.find(tracked(path));
        }

        @Override
        public List<String> list(String path) {
            return disk.list(tracked(path));
        }

        @Override
        public List<Source> supplied() {
            return disk.supplied();
        }

        @Override
        public boolean readsDisk() {
            return true;
        }

        @Override
        public String workingFolder() {
            return disk.workingFolder();
        }

        @Override
        public String normalize(String path) {
            return disk.normalize(path);
        }

        @Override
        public String realPath(String path) {
            return disk.realPath(path);
        }
    }
}
