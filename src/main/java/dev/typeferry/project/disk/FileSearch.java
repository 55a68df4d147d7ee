package dev.typeferry.project.disk;

import dev.typeferry.convert.Formats;
import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.format.files.FileTree;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Expands the files, folders and globs that a user names. It does not follow links to folders, which may loop. */
public final class FileSearch {
    public static final Code NO_MATCH = Code.error("no-matching-file");

    private static final PathMatcher IN_A_FOLDER =
            path -> !Formats.withExtensionOf(path.toString()).isEmpty();

    /** A glob, as the folder before its first wildcard and the rest. */
    private record Rooted(Path base, PathMatcher rest, int depth) {
        boolean matches(Path path) {
            return path.startsWith(base) && rest.matches(base.relativize(path));
        }
    }

    private final FileTree tree;
    private final Path directory;
    private final List<String> wanted;
    private final List<Rooted> excluded;
    private final boolean hidden;
    private final @Nullable Path outputs;
    private final GitIgnore gitIgnore = new GitIgnore();
    private Predicate<Path> skipped = entry -> false;

    /**
     * Prepares a search from a directory. Arguments that begin with {@code !} leave files out.
     *
     * @param hidden whether to find names that begin with a dot, and what Git ignores
     * @param outputs a folder that the search does not enter
     */
    public FileSearch(FileTree tree, Path directory, List<String> arguments, boolean hidden, @Nullable Path outputs) {
        this.tree = tree;
        this.directory = directory;
        this.wanted = arguments.stream().filter(glob -> !glob.startsWith("!")).toList();
        this.excluded = arguments.stream()
                .filter(glob -> glob.startsWith("!"))
                .flatMap(glob -> alternatives(glob.substring(1).replaceFirst("/$", "")).stream())
                .flatMap(glob -> Stream.of(glob, glob + "/**"))
                .map(this::rooted)
                .toList();
        this.hidden = hidden;
        this.outputs = outputs;
    }

    /** Passes over these files and folders. In a large tree, that is much quicker than many exclusions. */
    public FileSearch skipping(Predicate<Path> unwanted) {
        skipped = unwanted;
        return this;
    }

    /** The arguments that are not exclusions. */
    public List<String> wanted() {
        return wanted;
    }

    /** The files of one argument, by name, less the excluded ones. An argument that matches nothing is refused. */
    public List<Path> find(String argument) {
        List<Path> found = findAny(argument);
        if (found.isEmpty()) {
            throw noMatch(argument);
        }
        return found.stream().filter(path -> !excludes(path)).toList();
    }

    /** The files of one argument, by name. There may be none, and excluded ones may be among them. */
    public List<Path> findAny(String argument) {
        SortedSet<Path> found = new TreeSet<>();
        try {
            search(existing(argument).isPresent() ? List.of(argument) : alternatives(argument), found);
        } catch (IOException failure) {
            String message = "Cannot search for " + argument + ": " + DiskFiles.reason(failure) + ".";
            throw Refusal.of(Refusal.Kind.UNPROCESSABLE, DiskFiles.UNREADABLE, message, null);
        }
        return List.copyOf(found);
    }

    public static Refusal noMatch(String argument) {
        return Refusal.of(Refusal.Kind.UNPROCESSABLE, NO_MATCH, "No file matches '" + argument + "'.", null);
    }

    /** A file that exists is taken as it is, whatever its name holds. Globs that start in one folder share a walk. */
    private void search(List<String> alternatives, Set<Path> found) throws IOException {
        Map<Path, List<Rooted>> byBase = new LinkedHashMap<>();
        for (String alternative : alternatives) {
            Optional<Path> literal = existing(alternative);
            if (literal.isPresent() && !tree.isFolder(literal.get())) {
                found.add(literal.get());
            } else {
                Rooted glob = literal.map(folder -> new Rooted(folder, IN_A_FOLDER, Integer.MAX_VALUE))
                        .orElseGet(() -> rooted(alternative));
                byBase.computeIfAbsent(glob.base(), unused -> new ArrayList<>()).add(glob);
            }
        }
        for (Map.Entry<Path, List<Rooted>> walk : byBase.entrySet()) {
            if (tree.isFolder(walk.getKey())) {
                collect(walk.getKey(), walk.getValue(), 1, found);
            }
        }
    }

    private boolean excludes(Path path) {
        return excluded.stream().anyMatch(glob -> glob.matches(path));
    }

    private static List<String> alternatives(String argument) {
        return Glob.expandBraces(argument.replace(File.separatorChar, '/'));
    }

    private Optional<Path> existing(String argument) {
        try {
            return Optional.of(DiskPaths.resolve(directory, argument))
                    .filter(path -> !argument.isEmpty() && tree.exists(path));
        } catch (InvalidPathException failure) {
            // Windows allows no wildcard in a path.
            if (argument.matches(".*[*?].*")) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    private Rooted rooted(String glob) {
        String rest = glob.substring(Glob.baseLength(glob));
        Path base = DiskPaths.resolve(directory, glob.substring(0, Glob.baseLength(glob)));
        return new Rooted(
                base, Glob.lenient(rest), rest.contains("**") ? Integer.MAX_VALUE : rest.split("/", -1).length);
    }

    private void collect(Path folder, List<Rooted> globs, int depth, Set<Path> found) throws IOException {
        for (Path entry : Lists.filter(tree.entries(folder), skipped.negate())) {
            if (tree.isFolder(entry, LinkOption.NOFOLLOW_LINKS)) {
                if (Lists.any(globs, glob -> depth < glob.depth())
                        && !entry.equals(outputs)
                        && isShown(entry)
                        && !excludes(entry)) {
                    collect(entry, globs, depth + 1, found);
                }
            } else if (Lists.any(globs, glob -> glob.matches(entry)) && tree.isFile(entry) && isShown(entry)) {
                found.add(entry);
            }
        }
    }

    private boolean isShown(Path entry) {
        return hidden || !(String.valueOf(entry.getFileName()).startsWith(".") || gitIgnore.ignores(entry));
    }
}
