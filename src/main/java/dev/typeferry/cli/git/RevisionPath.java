package dev.typeferry.cli.git;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An argument such as {@code origin/main:api.yaml}. */
public record RevisionPath(String revision, String path) {
    /** As in git, a colon in braces is part of the revision: {@code main@{10:30}:api.yaml}. */
    private static final Pattern FORM = Pattern.compile("((?:\\{[^}]*+}|[^:])*+):(.*)", Pattern.DOTALL);

    /** No revision begins as a path does, or as a URL, or as a drive of Windows. */
    private static final Pattern OTHER_START =
            Pattern.compile("[./\\\\]|[A-Za-z]++://|[A-Za-z]:" + (File.separatorChar == '\\' ? "" : "[/\\\\]"));

    /** Empty if the argument names a file, as it always does if the directory has one of that name. */
    public static Optional<RevisionPath> of(String argument, Path directory) {
        Matcher parts = FORM.matcher(argument);
        // Unlike a Path, a File takes any name, also one with a colon on Windows.
        return !parts.matches()
                        || OTHER_START.matcher(argument).lookingAt()
                        || new File(directory.toFile(), argument).exists()
                ? Optional.empty()
                : Optional.of(new RevisionPath(parts.group(1), parts.group(2)));
    }
}
