package dev.typeferry.project.disk;

import dev.typeferry.convert.Conversion;
import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.reply.Replies;
import dev.typeferry.text.Code;
import dev.typeferry.text.Refusal;
import dev.typeferry.tree.JsonPrinter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;

/** A text, and the file that is to hold it. */
public record OutputFile(Path path, String text) {
    public static final Code CONFLICT = Code.error("output-conflict");
    public static final Code STALE = Code.error("output-stale");
    public static final Code NOT_WRITABLE = Code.error("file-not-writable");

    /**
     * The files for a conversion, with {@code sourceMap} each followed by its {@code NAME.map.json}.
     *
     * @param target the file for the output, or with {@code split} its folder
     */
    public static List<OutputFile> allOf(Conversion conversion, Path target, Options options) {
        Map<String, List<Conversion.Mapping>> mappings = conversion.sourceMap().stream()
                .collect(Collectors.groupingBy(
                        mapping -> Objects.toString(mapping.output().source().name(), "")));
        List<OutputFile> files = new ArrayList<>();
        (options.get(CommonOptions.SPLIT) ? conversion.files() : Map.of("", conversion.data()))
                .forEach((name, text) -> {
                    Path path = target.resolve(name);
                    files.add(new OutputFile(path, text));
                    if (options.get(CommonOptions.SOURCE_MAP)) {
                        String map = JsonPrinter.document(Replies.sourceMap(mappings.getOrDefault(name, List.of())));
                        files.add(new OutputFile(path.resolveSibling(path.getFileName() + ".map.json"), map));
                    }
                });
        return files;
    }

    /** The text of a file, if it is one that can be read. Line ends do not count, because Git changes them on Windows. */
    public static Optional<String> contentOf(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(withLineFeeds(Files.readString(file))) : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** What {@link #contentOf} gives once the file is written. */
    public String content() {
        return withLineFeeds(new String(bytes(), StandardCharsets.UTF_8));
    }

    private static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n");
    }

    private byte[] bytes() {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public boolean isCurrent() {
        return contentOf(path).filter(content()::equals).isPresent();
    }

    /** The error for a file that is not current, which messages call by this name. */
    public Refusal stale(String name, String hint) {
        String message = name + (Files.exists(path) ? " is out of date." : " is missing.");
        return Refusal.of(Refusal.Kind.UNPROCESSABLE, STALE, message, hint);
    }

    /** Writes the file so that a reader, or a crash, meets either all of the old text or all of the new. */
    public void write(String name) {
        try {
            replace(DiskPaths.real(path));
        } catch (IOException failure) {
            String message = "Cannot write " + name + ": " + DiskFiles.reason(failure) + ".";
            throw Refusal.of(Refusal.Kind.UNPROCESSABLE, NOT_WRITABLE, message, null);
        }
    }

    private void replace(Path target) throws IOException {
        boolean exists = Files.exists(target, LinkOption.NOFOLLOW_LINKS);
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException("Not a regular file");
        }
        Path draft = Files.createDirectories(Objects.requireNonNull(target.getParent()))
                .resolve(".typeferry-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.write(draft, bytes(), StandardOpenOption.CREATE_NEW);
            if (!exists || copyOwnerAndMode(target, draft)) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                // Only root can give a file away, so another user's file is written in place.
                Files.write(target, bytes());
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Returns whether that was allowed. */
    private static boolean copyOwnerAndMode(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return true;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        try {
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
            return true;
        } catch (FileSystemException notPermitted) {
            return false;
        }
    }
}
