package dev.typeferry.project.init;

import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.format.files.DiskTree;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.project.disk.FileSearch;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.parser.TreeParser;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The folder that gets the build file, and the files below it. What cannot be read counts as empty. */
record Workspace(Path root) {
    /** Hidden names, and the folders of dependencies, build outputs, tests and examples. */
    private static final Pattern FOREIGN = Pattern.compile(
            "(?is)\\..*|node_modules|vendor|third[-_]party|venv|target"
                    + "|build|dist|out|coverage|_*(?:generated|tests?|fixtures?|mocks?|snapshots)_*|test[-_]?data|e2e|examples?");

    /** The project's own files below a folder that have such a name, the shallowest first. */
    static List<Path> ownFiles(Path folder, Pattern name) {
        try {
            return ownFiles(folder, name, false);
        } catch (Refusal unreadableGitIgnore) {
            return ownFiles(folder, name, true);
        }
    }

    private static List<Path> ownFiles(Path folder, Pattern name, boolean alsoIgnored) {
        FileSearch search = new FileSearch(DiskTree.DISK, folder, List.of(), alsoIgnored, null)
                .skipping(entry -> !isWanted(entry, name));
        return search.findAny("**").stream()
                .sorted(Comparator.comparingInt(Path::getNameCount))
                .toList();
    }

    /** A folder with a build file of its own is set up already. */
    private static boolean isWanted(Path entry, Pattern name) {
        return !FOREIGN.matcher(fileName(entry)).matches()
                && (Files.isDirectory(entry)
                        ? Files.notExists(entry.resolve(Init.BUILD_FILE))
                        : name.matcher(fileName(entry)).matches())
                && entry.toFile().canRead();
    }

    /** What {@code generate} would find for an input. */
    List<Path> matching(String glob) {
        try {
            return new FileSearch(DiskTree.DISK, root, List.of(), true, null).findAny(glob);
        } catch (Refusal | InvalidPathException malformed) {
            return List.of();
        }
    }

    /** Inputs for just these files. A glob is better than a list, because it will find new files too. */
    List<String> inputsFor(List<Path> files) {
        Path folder = DiskPaths.commonFolder(files);
        boolean nested = Lists.any(files, file -> !DiskPaths.folderOf(file).equals(folder));
        // A search from the top of a project would walk through its dependencies.
        boolean atTop = folder.equals(root) || Files.exists(folder.resolve("package.json"));
        String glob = globIn(folder, nested && !atTop ? "**/*" : "*") + extensionsOf(files);
        return files.size() > 1 && matching(glob).equals(files.stream().sorted().toList())
                ? List.of(glob)
                : files.stream().map(this::nameOf).toList();
    }

    /** A glob that starts in a folder, whatever that is called. */
    String globIn(Path folder, String glob) {
        return folder.equals(root) ? glob : nameOf(folder).replaceAll("[*?\\[{}\\\\]", "\\\\$0") + "/" + glob;
    }

    /** A path as the build file has it. There, a {@code !} at the start would leave it out. */
    String nameOf(Path file) {
        return DiskPaths.nameIn(root, file).replaceFirst("^!", "./!");
    }

    /** Such as {@code .{ts,tsx}}. */
    static String extensionsOf(List<Path> files) {
        List<String> extensions = files.stream()
                .map(file -> fileName(file).replaceFirst("(?s).*\\.", ""))
                .distinct()
                .sorted()
                .toList();
        return extensions.size() == 1 ? "." + extensions.get(0) : ".{" + String.join(",", extensions) + "}";
    }

    /** What a name in one of the project's files means, unless this system can have no such path. */
    static Optional<Path> resolve(Path folder, String name) {
        try {
            return Optional.of(DiskPaths.resolve(folder, name));
        } catch (InvalidPathException noPath) {
            return Optional.empty();
        }
    }

    static String fileName(Path file) {
        return String.valueOf(file.getFileName());
    }

    static String text(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? DiskFiles.read(file, fileName(file), Limits.DEFAULT).text()
                    : "";
        } catch (Refusal unreadable) {
            return "";
        }
    }

    /** The object in a text of JSON or YAML. */
    static JsonObject object(String name, String text) {
        try {
            return TreeParser.parse(Source.of(name, text), new Job(Limits.DEFAULT)) instanceof JsonObject object
                    ? object
                    : JsonObject.EMPTY;
        } catch (Refusal broken) {
            return JsonObject.EMPTY;
        }
    }
}
