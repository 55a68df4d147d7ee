package dev.typeferry.cli;

import dev.typeferry.format.SplitLayout;
import dev.typeferry.project.disk.DiskPaths;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Says where each input's output goes. */
final class OutputPaths {
    private final @Nullable Path directory;
    private final UnaryOperator<String> nameForStem;
    private final Path commonFolder;

    /** Makes the places for outputs: beside the inputs, or in a directory that mirrors their folders. */
    OutputPaths(List<InputFile> inputs, @Nullable Path directory, UnaryOperator<String> nameForStem) {
        this.directory = directory;
        this.nameForStem = nameForStem;
        this.commonFolder =
                DiskPaths.commonFolder(inputs.stream().map(InputFile::path).toList());
    }

    Path of(InputFile input) {
        Path beside = directory == null ? input.path() : directory.resolve(commonFolder.relativize(input.path()));
        String stem = SplitLayout.withoutExtension(String.valueOf(beside.getFileName()));
        return beside.resolveSibling(nameForStem.apply(stem));
    }

    /** The folder for a split output. */
    Path folder() {
        return directory == null ? commonFolder : directory;
    }
}
