package dev.typeferry.cli;

import dev.typeferry.text.Code;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says where each input's output goes, and puts it there. */
final class OutputFiles {
    static final Code CONFLICT = Code.error("output-conflict");
    static final Code NOT_WRITABLE = Code.error("file-not-writable");

    /** An extension, with the {@code .d} of a declaration file. The leading dot of {@code .eslintrc} starts no extension. */
    private static final Pattern EXTENSION = Pattern.compile("(?<=.)(?:\\.d(?=\\.[cm]?ts$))?\\.[^.]*$");

    private final @Nullable Path directory;
    private final String extension;
    private final Path commonFolder;

    /** Makes the places for outputs: beside the inputs, or in a directory that mirrors their folders. */
    OutputFiles(List<InputFile> inputs, @Nullable Path directory, String extension) {
        this.directory = directory;
        this.extension = extension;
        this.commonFolder = commonFolder(inputs);
    }

    private static Path commonFolder(List<InputFile> inputs) {
        Path common = folderOf(inputs.get(0).path());
        for (InputFile input : inputs) {
            while (!input.path().startsWith(common) && common.getParent() != null) {
                common = folderOf(common);
            }
        }
        return common;
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.getParent());
    }

    Path of(InputFile input) {
        Path beside = directory == null ? input.path() : directory.resolve(commonFolder.relativize(input.path()));
        String stem = EXTENSION.matcher(String.valueOf(beside.getFileName())).replaceFirst("");
        return beside.resolveSibling(stem + "." + extension);
    }

    /** A file's canonical path, with links followed as far as it exists. */
    static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException absent) {
            return file.getParent() == null ? file : realPath(folderOf(file)).resolve(file.getFileName());
        }
    }

    /** Whether a file holds a text already. Line ends do not count, because Git changes them on Windows. */
    static boolean holds(Path file, String text) {
        try {
            return Files.isRegularFile(file)
                    && Files.readString(file).replace("\r\n", "\n").equals(text.replace("\r\n", "\n"));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Writes a file so that a reader, or a crash, meets either all of the old text or all of the new. */
    static void write(Path file, String text) throws IOException {
        Path target = realPath(file);
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new IOException("Not a regular file");
        }
        Path draft = Files.createDirectories(folderOf(target)).resolve(".typeferry-" + uniqueWord() + ".tmp");
        try {
            Files.write(draft, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE_NEW);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String uniqueWord() {
        return Long.toHexString(ThreadLocalRandom.current().nextLong());
    }
}
