package dev.typeferry.project.disk;

import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells whether Git ignores a path, by the {@code .gitignore} files above it up to the top of its repository. */
final class GitIgnore {

    private record Line(Path folder, PathMatcher glob, boolean negated, boolean onlyFolders) {
        static Line parse(Path folder, String text) {
            boolean negated = text.startsWith("!");
            String glob = text.substring(negated ? 1 : 0).replaceFirst("/$", "");
            String anchored = glob.contains("/") ? glob.replaceFirst("^/", "") : "**/" + glob;
            return new Line(folder, Glob.strict(anchored), negated, text.endsWith("/"));
        }

        boolean matches(Path path) {
            return glob.matches(folder.relativize(path))
                    && (!onlyFolders || Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS));
        }
    }

    private final Map<Path, List<Line>> byFolder = new HashMap<>();

    /** Whether the last line that matches a path ignores it. The folders above it are not asked about. */
    boolean ignores(Path path) {
        boolean ignored = false;
        for (Line line : linesFor(path.getParent())) {
            ignored = line.matches(path) ? !line.negated() : ignored;
        }
        return ignored;
    }

    private List<Line> linesFor(@Nullable Path folder) {
        if (folder == null) {
            return List.of();
        }
        List<Line> lines = byFolder.get(folder);
        if (lines == null) {
            List<Line> inherited = Files.exists(folder.resolve(".git")) ? List.of() : linesFor(folder.getParent());
            lines = Lists.concat(inherited, ownLines(folder));
            byFolder.put(folder, lines);
        }
        return lines;
    }

    private static List<Line> ownLines(Path folder) {
        Path file = folder.resolve(".gitignore");
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        return DiskFiles.read(file, file.toString(), Limits.DEFAULT)
                .text()
                .lines()
                .map(GitIgnore::withoutTrailingSpaces)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> Line.parse(folder, line))
                .toList();
    }

    /** A space after a backslash stays. */
    private static String withoutTrailingSpaces(String line) {
        int end = 0;
        for (int at = 0; at < line.length(); at += line.charAt(at) == '\\' ? 2 : 1) {
            if (line.charAt(at) != ' ') {
                end = Math.min(line.length(), at + (line.charAt(at) == '\\' ? 2 : 1));
            }
        }
        return line.substring(0, end);
    }
}
