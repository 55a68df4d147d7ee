package dev.typeferry.format.files;

import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Files and folders, as they are on disk or as they were in a revision. Links are followed, as {@code Files} does. */
public interface FileTree {
    boolean exists(Path path);

    boolean isFile(Path path);

    boolean isFolder(Path path, LinkOption... options);

    List<Path> entries(Path folder) throws IOException;

    /** A path with its links followed. */
    Path real(Path path);

    /** Reads a file as people save it. One that cannot be read or is too large is refused. */
    Source read(Path file, String name, Limits limits, @Nullable Charset charset);
}
