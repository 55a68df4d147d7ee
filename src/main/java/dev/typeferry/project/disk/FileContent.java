package dev.typeferry.project.disk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Looks into files that may be anything: missing, binary, a pipe, or larger than the memory. */
public final class FileContent {
    private static final int HEAD_BYTES = 16 << 10;

    private FileContent() {}

    /** The text of a file that can be read and is not too large. Line ends do not count, because Git changes them on Windows. */
    public static Optional<String> of(Path file, long mostBytes) {
        try {
            return Files.isRegularFile(file) && Files.size(file) <= mostBytes
                    ? Optional.of(withLineFeeds(Files.readString(file)))
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** How a file begins, whatever its encoding. Empty if it cannot be read. */
    public static String head(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return withLineFeeds(new String(stream.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8));
        } catch (IOException unreadable) {
            return "";
        }
    }

    static String head(String text) {
        return text.substring(0, Math.min(text.length(), HEAD_BYTES));
    }

    /** Whether there is a file with something to lose. */
    public static boolean exists(Path file) {
        return Files.isRegularFile(file) && file.toFile().length() > 0;
    }

    static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n");
    }
}
