package dev.typeferry.format.files;

import dev.typeferry.text.Code;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The files that a document refers to, read from disk when a reader asks for them. The command line and the Java API
 * use it; the service never does. It belongs to one job, and opens nothing that is named by a URI.
 */
public final class DiskFiles implements RelatedFiles {
    public static final Code UNREADABLE = Code.error("file-not-readable");

    private final Path workingDirectory;
    private final RelatedFiles given;
    private final Limits limits;
    private final @Nullable Charset charset;
    private final Map<String, Optional<Source>> byName = new HashMap<>();
    private final Consumer<Path> onOpen;
    private Map<String, List<String>> listings = new HashMap<>();
    private FileTree tree = DiskTree.DISK;

    /**
     * Makes files that are found among {@code supplied}, or else by their paths from a directory.
     *
     * @param onOpen is told of each file that is read from disk
     */
    public DiskFiles(Path workingDirectory, List<Source> supplied, Limits limits, Consumer<Path> onOpen) {
        this(workingDirectory, supplied, limits, null, onOpen);
    }

    /** The same for files in a declared charset; with null it is detected. */
    public DiskFiles(
            Path workingDirectory,
            List<Source> supplied,
            Limits limits,
            @Nullable Charset charset,
            Consumer<Path> onOpen) {
        this.charset = charset;
        this.onOpen = onOpen;
        this.workingDirectory = DiskTree.DISK.real(workingDirectory.toAbsolutePath());
        this.given = RelatedFiles.of(supplied);
        this.limits = limits;
    }

    /** Reads a file as people save it. One that cannot be read or is too large is refused. */
    public static Source read(Path file, String name, Limits limits) {
        return read(file, name, limits, null);
    }

    public static Source read(Path file, String name, Limits limits, @Nullable Charset charset) {
        try (InputStream stream = Files.newInputStream(file)) {
            return read(stream, name, limits, charset);
        } catch (IOException failure) {
            throw Refusal.of(
                    Refusal.Kind.UNPROCESSABLE, UNREADABLE, "Cannot read " + name + ": " + reason(failure) + ".", null);
        }
    }

    public static Source read(InputStream stream, @Nullable String name, Limits limits) throws IOException {
        return read(stream, name, limits, null);
    }

    public static Source read(InputStream stream, @Nullable String name, Limits limits, @Nullable Charset charset)
            throws IOException {
        byte[] bytes = stream.readNBytes((int) Math.min(limits.maxRequestBytes(), Integer.MAX_VALUE));
        if (stream.read() >= 0) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    Code.TOO_LARGE,
                    Objects.toString(name, "The input") + " is larger than the limit of " + limits.maxRequestBytes()
                            + " bytes (max-request-bytes).",
                    "Split it, or raise typeferry.limits.max-request-bytes.");
        }
        return Source.decode(name, bytes, charset);
    }

    /** Why a file operation failed, in the system's words. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "No such file or directory";
        } else if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        } else if (failure instanceof FileSystemException onFile) {
            return Objects.toString(onFile.getReason(), onFile.getFile() + " is in the way");
        }
        return Objects.toString(failure.getMessage(), "Input/output error");
    }

    @Override
    public Optional<Source> find(String path) {
        return given.find(path).or(() -> byName.computeIfAbsent(path, this::open));
    }

    @Override
    public List<Source> supplied() {
        return given.supplied();
    }

    /**
     * Shares the names in folders with the other documents of one run, each of which would else walk the whole project.
     * The map must be safe for as many threads as use it.
     */
    public DiskFiles sharing(Map<String, List<String>> knownListings) {
        listings = knownListings;
        return this;
    }

    /** Looks for the files in another tree than today's disk. */
    public DiskFiles in(FileTree other) {
        tree = other;
        return this;
    }

    @Override
    public List<String> list(String folder) {
        return listings.computeIfAbsent(folder, this::readFolder);
    }

    /** A link to a folder is listed without a slash, so that a walk never runs in a circle. */
    private List<String> readFolder(String folder) {
        SortedSet<String> names = new TreeSet<>(given.list(folder));
        onDisk(folder).filter(tree::isFolder).ifPresent(path -> {
            try {
                for (Path entry : tree.entries(path)) {
                    String name = entry.getFileName().toString();
                    // Asking the disk about each of a project's sources would take most of the time.
                    boolean isSource = name.endsWith(".ts") || name.endsWith(".tsx");
                    names.add(!isSource && tree.isFolder(entry, LinkOption.NOFOLLOW_LINKS) ? name + "/" : name);
                }
            } catch (IOException unreadable) {
                // What is needed from such a folder is reported as missing where it is used.
            }
        });
        return List.copyOf(names);
    }

    @Override
    public boolean readsDisk() {
        return true;
    }

    @Override
    public String workingFolder() {
        String path = workingDirectory.toString().replace('\\', '/');
        return path.endsWith("/") ? path : path + "/";
    }

    @Override
    public String normalize(String path) {
        return path.startsWith("../")
                ? onDisk(path).map(file -> nameLike(path, file.normalize())).orElse(path)
                : path;
    }

    @Override
    public String realPath(String path) {
        return onDisk(path)
                .filter(tree::exists)
                .map(file -> nameLike(path, tree.real(file)))
                .orElse(path);
    }

    /** The name of a file: absolute if {@code model} is, and otherwise from the working folder. */
    private String nameLike(String model, Path file) {
        boolean absolute = file.getFileSystem().getPath(model).isAbsolute()
                || !Objects.equals(file.getRoot(), workingDirectory.getRoot());
        return (absolute ? file : workingDirectory.relativize(file)).toString().replace('\\', '/');
    }

    private Optional<Source> open(String name) {
        return onDisk(name).filter(tree::isFile).map(file -> {
            onOpen.accept(file);
            return tree.read(file, name, limits, charset);
        });
    }

    private Optional<Path> onDisk(String name) {
        // On Windows, two leading slashes name another machine.
        if (FilePaths.isUri(name) || name.replace('\\', '/').startsWith("//")) {
            return Optional.empty();
        }
        try {
            return Optional.of(workingDirectory.resolve(name));
        } catch (InvalidPathException noFileName) {
            return Optional.empty();
        }
    }
}
