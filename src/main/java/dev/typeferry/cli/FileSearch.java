package dev.typeferry.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Expands the files, folders and globs of a command line. It does not follow links to folders, which may loop. */
final class FileSearch {
    private static final String IN_A_FOLDER = "**/*.{json,jsonc,yaml,yml,ts,tsx,mts,cts,graphql,graphqls,gql}";

    /** A glob, as the folder before its first wildcard and the rest. */
    private record Rooted(Path base, Pattern rest, int depth) {
        boolean matches(Path path) {
            return path.startsWith(base)
                    && rest.matcher(slashed(base.relativize(path))).matches();
        }
    }

    private final Path directory;
    private final List<String> wanted;
    private final List<Rooted> excluded;
    private final boolean hidden;
    private final @Nullable Path outputs;
    private final GitIgnore gitIgnore = new GitIgnore();

    FileSearch(Path directory, List<String> arguments, boolean hidden, @Nullable Path outputs) {
        this.directory = directory;
        this.wanted = arguments.stream().filter(glob -> !glob.startsWith("!")).toList();
        this.excluded = arguments.stream()
                .filter(glob -> glob.startsWith("!"))
                .map(glob -> rooted(glob.substring(1).replaceFirst("/$", "") + "{,/*,/**/*}"))
                .toList();
        this.hidden = hidden;
        this.outputs = outputs;
    }

    /** The arguments that are not exclusions. */
    List<String> wanted() {
        return wanted;
    }

    /** The files of one argument, by name. A file that exists is taken as it is, whatever its name holds. */
    List<Path> matches(String argument) throws IOException {
        Optional<Path> literal = existing(argument);
        if (literal.isPresent() && !Files.isDirectory(literal.get())) {
            return List.of(literal.get());
        }
        Rooted glob = literal.map(folder -> new Rooted(folder, Glob.compile(IN_A_FOLDER), Integer.MAX_VALUE))
                .orElseGet(() -> rooted(argument));
        List<Path> found = new ArrayList<>();
        if (Files.isDirectory(glob.base())) {
            collect(glob.base(), glob, 1, found);
        }
        Collections.sort(found);
        return found;
    }

    boolean excludes(Path path) {
        return excluded.stream().anyMatch(glob -> glob.matches(path));
    }

    private Optional<Path> existing(String argument) {
        try {
            return Optional.of(directory.resolve(argument).normalize())
                    .filter(path -> !argument.isEmpty() && Files.exists(path));
        } catch (InvalidPathException failure) {
            // Windows allows no wildcard in a path.
            if (argument.matches(".*[*?].*")) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    private Rooted rooted(String argument) {
        String glob = argument.replace(File.separatorChar, '/');
        String rest = glob.substring(Glob.baseLength(glob));
        Path base = directory.resolve(glob.substring(0, Glob.baseLength(glob))).normalize();
        return new Rooted(
                base, Glob.compile(rest), rest.contains("**") ? Integer.MAX_VALUE : rest.split("/", -1).length);
    }

    private void collect(Path folder, Rooted glob, int depth, List<Path> found) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    if (depth < glob.depth() && !entry.equals(outputs) && isShown(entry) && !excludes(entry)) {
                        collect(entry, glob, depth + 1, found);
                    }
                } else if (glob.matches(entry) && Files.isRegularFile(entry) && isShown(entry)) {
                    found.add(entry);
                }
            }
        }
    }

    private boolean isShown(Path entry) {
        return hidden || !(String.valueOf(entry.getFileName()).startsWith(".") || gitIgnore.ignores(entry));
    }

    static String slashed(Path relative) {
        return relative.toString().replace(File.separatorChar, '/');
    }
}
