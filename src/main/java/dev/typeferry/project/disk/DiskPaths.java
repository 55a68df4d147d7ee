package dev.typeferry.project.disk;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Paths as the file system understands them, links included. */
public final class DiskPaths {
    /** As many as Linux follows. */
    public static final int MOST_LINKS = 40;

    private static final Pattern GIT = Pattern.compile("(?i)/\\.git(?:/|\\z)");

    private DiskPaths() {}

    /** What a name means in a folder, without dot segments. After a link, {@code ..} is the parent of its target. */
    public static Path resolve(Path folder, String name) {
        Path whole = folder.resolve(name).toAbsolutePath();
        Path path = Objects.requireNonNull(whole.getRoot());
        for (Path segment : whole) {
            boolean leavesLink = segment.toString().equals("..") && Files.isSymbolicLink(path);
            path = (leavesLink ? real(path) : path).resolve(segment).normalize();
        }
        return path;
    }

    /** A file's canonical path, with links followed, also those that lead to a file which is not there yet. */
    public static Path real(Path file) {
        Path path = file;
        for (int links = 0; links < MOST_LINKS; links++) {
            Path existing = nearestExisting(path);
            Path below = existing.getNameCount() == path.getNameCount()
                    ? Path.of("")
                    : path.subpath(existing.getNameCount(), path.getNameCount());
            try {
                if (Files.exists(existing)) {
                    return existing.toRealPath().resolve(below).normalize();
                }
                path = existing.resolveSibling(Files.readSymbolicLink(existing)).resolve(below);
            } catch (IOException unreadable) {
                break;
            }
        }
        return file;
    }

    /** The path itself if something is there, even a link that leads nowhere, and else the nearest such path above it. */
    public static Path nearestExisting(Path path) {
        Path existing = path;
        while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        return existing;
    }

    /** The folder that holds a file. A root stands for itself. */
    public static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), file);
    }

    /** The deepest folder that holds all the files. If they are on several drives, it is the first one's root. */
    public static Path commonFolder(List<Path> files) {
        Path common = folderOf(files.get(0));
        for (Path file : files) {
            while (!file.startsWith(common) && common.getParent() != null) {
                common = folderOf(common);
            }
        }
        return common;
    }

    /** Whether a file is a {@code .git} or lies in one, by this path or its real one. macOS and Windows ignore the case. */
    public static boolean isGits(Path file) {
        return GIT.matcher(slashed(file)).find()
                || GIT.matcher(slashed(real(file))).find();
    }

    /** The way from a folder to a file, with forward slashes. On another drive, it is the file's whole path. */
    public static String nameIn(Path folder, Path file) {
        return slashed(Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file);
    }

    public static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }
}
