package dev.typeferry.cli.git;

import static dev.typeferry.format.files.DiskTree.DISK;

import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.format.files.FileTree;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The files as they would be if a revision were checked out. What a checkout leaves alone comes from the disk: all that
 * lies outside the repository, and the packages that are installed in it.
 */
public final class Revision implements FileTree, AutoCloseable {
    public static final Path INSTALLED = Path.of("node_modules");

    private static final String LARGE_FILE_POINTER = "version https://git-lfs.github.com/spec/";
    private static final int LONGEST_LINK = 4096;

    private final String name;
    private final Path directory;
    private final Path top;
    private final GitEntry root;
    private final List<Git> repositories = new ArrayList<>();
    private final Map<Path, Map<String, GitEntry>> folders = new HashMap<>();

    private Revision(String name, Path directory, Git git) throws IOException {
        this.name = name;
        this.directory = directory;
        this.top = directory.resolve(git.ask("--show-cdup")).normalize();
        this.root = new GitEntry(git, GitEntry.Kind.FOLDER, treeOf(name, git));
        repositories.add(git);
    }

    /** A revision of the repository that a directory lies in. */
    public static Revision open(String name, Path directory) {
        try {
            Git git = new Git(directory);
            try {
                return new Revision(name, DISK.real(directory), git);
            } catch (IOException | Refusal failure) {
                git.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw Git.refusal("the revision '" + name + "'", failure, null);
        }
    }

    private static String treeOf(String name, Git git) throws IOException {
        // A line break would end the question to git, and begin another.
        Git.Content tree = name.isEmpty() || name.chars().anyMatch(Character::isISOControl)
                ? null
                : git.read(name + "^{tree}").orElse(null);
        if (tree != null) {
            return tree.id;
        }
        String unknown = "The repository has no revision '" + name + "'.";
        if (name.matches("[\\w./-]+") && git.read("origin/" + name).isPresent()) {
            throw Git.refusal(unknown, "Did you mean 'origin/" + name + "'?");
        }
        throw git.ask("--is-shallow-repository").equals("true")
                ? Git.refusal(
                        unknown + " It is a shallow clone.",
                        "Fetch the revision first. In GitHub Actions, give actions/checkout 'fetch-depth: 0'.")
                : Git.refusal(unknown, "Correct the name, or fetch the revision first.");
    }

    /** Refuses a path that is not the revision's own. */
    public void require(Path path) {
        if (isOnDisk(real(path))) {
            throw Git.refusal(label(path) + " lies outside the repository, so it has no revisions.", null);
        } else if (!exists(path)) {
            throw Git.refusal(
                    "The revision '" + name + "' has no file or folder " + DiskPaths.nameIn(directory, path) + ".",
                    "The path starts at the working directory, not at the top of the repository.");
        }
    }

    /** Whether a real path leads to the disk. */
    public boolean isOnDisk(Path real) {
        for (Path path = real; path != null && path.startsWith(top); path = path.getParent()) {
            if (path.endsWith(INSTALLED) && entryAt(path) == null) {
                return true;
            }
        }
        return !real.startsWith(top);
    }

    @Override
    public boolean exists(Path path) {
        return isFile(path) || isFolder(path);
    }

    @Override
    public boolean isFile(Path path) {
        Path real = real(path);
        GitEntry entry = entryAt(real);
        return entry == null ? isOnDisk(real) && DISK.isFile(real) : entry.kind() == GitEntry.Kind.FILE;
    }

    @Override
    public boolean isFolder(Path path, LinkOption... options) {
        Path parent = path.getParent();
        Path real = options.length == 0 || parent == null
                ? real(path)
                : real(parent).resolve(path.getFileName());
        GitEntry entry = entryAt(real);
        return entry == null ? isOnDisk(real) && DISK.isFolder(real, options) : entry.isFolder();
    }

    @Override
    public List<Path> entries(Path folder) throws IOException {
        Path real = real(folder);
        return isOnDisk(real)
                ? DISK.entries(real).stream()
                        .map(entry -> folder.resolve(entry.getFileName()))
                        .toList()
                : childrenOf(real).keySet().stream().map(folder::resolve).toList();
    }

    /** A link on disk may lead into the revision, as that to a package of a workspace does. */
    @Override
    public Path real(Path path) {
        Path resolved = path.toAbsolutePath();
        for (int links = 0; links < DiskPaths.MOST_LINKS; links++) {
            Path next = afterFirstLink(resolved);
            if (next == null) {
                break;
            }
            resolved = next;
        }
        return resolved.normalize();
    }

    private @Nullable Path afterFirstLink(Path path) {
        Path walked = Objects.requireNonNull(path.getRoot());
        Path target = null;
        for (Path segment : path) {
            if (target == null) {
                walked = walked.resolve(segment).normalize();
                target = targetOf(walked);
            } else {
                target = target.resolve(segment);
            }
        }
        return target;
    }

    private @Nullable Path targetOf(Path link) {
        GitEntry entry = entryAt(link);
        try {
            if (entry != null && entry.kind() == GitEntry.Kind.LINK) {
                return link.resolveSibling(new String(entry.content(LONGEST_LINK), StandardCharsets.UTF_8));
            }
            return isOnDisk(link) && Files.isSymbolicLink(link)
                    ? link.resolveSibling(Files.readSymbolicLink(link))
                    : null;
        } catch (IOException failure) {
            throw unreadable(link, failure);
        }
    }

    @Override
    public Source read(Path file, String fileName, Limits limits, @Nullable Charset charset) {
        Path real = real(file);
        GitEntry entry = entryAt(real);
        if (entry == null) {
            return DISK.read(real, fileName, limits, charset);
        }
        try {
            // One byte more shows that the file is too large.
            byte[] bytes = entry.content(Math.min(limits.maxRequestBytes(), Integer.MAX_VALUE) + 1);
            Source source = DiskFiles.read(new ByteArrayInputStream(bytes), fileName, limits, charset);
            if (source.text().startsWith(LARGE_FILE_POINTER)) {
                throw Git.refusal(
                        label(file) + " is stored in Git LFS, so the revision has only a pointer to it.",
                        "Check the revision out, as with 'git worktree add', and name the file there.");
            }
            return source.labelled(label(file));
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    private @Nullable GitEntry entryAt(Path real) {
        if (real.equals(top)) {
            return root;
        }
        return real.startsWith(top)
                ? childrenOf(Objects.requireNonNull(real.getParent())).get(String.valueOf(real.getFileName()))
                : null;
    }

    private Map<String, GitEntry> childrenOf(Path folder) {
        Map<String, GitEntry> children = folders.get(folder);
        if (children == null) {
            GitEntry entry = entryAt(folder);
            try {
                children = entry != null && entry.isFolder() ? readFolder(folder, entry) : Map.of();
            } catch (IOException failure) {
                throw unreadable(folder, failure);
            }
            folders.put(folder, children);
        }
        return children;
    }

    /** A submodule has a repository of its own. If that is not checked out, its folder is empty, as it is on disk. */
    private Map<String, GitEntry> readFolder(Path folder, GitEntry entry) throws IOException {
        if (entry.kind() == GitEntry.Kind.FOLDER) {
            return entry.children();
        } else if (!DISK.exists(folder.resolve(".git"))) {
            return Map.of();
        }
        Git submodule = new Git(folder);
        repositories.add(submodule);
        return new GitEntry(submodule, GitEntry.Kind.FOLDER, entry.id()).children();
    }

    private String label(Path path) {
        return name + ":" + DiskPaths.nameIn(directory, path.normalize());
    }

    private Refusal unreadable(Path path, IOException failure) {
        return Git.refusal(
                label(path),
                failure,
                "Typeferry fetches nothing. Clone without --filter, and fetch the history of submodules too.");
    }

    @Override
    public void close() {
        repositories.forEach(Git::close);
    }
}
