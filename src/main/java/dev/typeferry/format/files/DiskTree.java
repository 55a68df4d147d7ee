package dev.typeferry.format.files;

import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files as they are now. */
public enum DiskTree implements FileTree {
    DISK;

    @Override
    public boolean exists(Path path) {
        return Files.exists(path);
    }

    @Override
    public boolean isFile(Path path) {
        return Files.isRegularFile(path);
    }

    @Override
    public boolean isFolder(Path path, LinkOption... options) {
        return Files.isDirectory(path, options);
    }

    @Override
    public List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    @Override
    public Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return path.normalize();
        }
    }

    @Override
    public Source read(Path file, String name, Limits limits, @Nullable Charset charset) {
        return DiskFiles.read(file, name, limits, charset);
    }
}
