package dev.typeferry.project.disk;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** Replaces files by way of a temporary one, so that a reader, or a crash, meets either all of the old text or all of the new. */
public final class Drafts {
    private static final Pattern NAME = Pattern.compile("\\.typeferry-[0-9a-f]{8,16}\\.tmp");
    private static final int MOST_TRIES = 20;

    private Drafts() {}

    /** Removes the drafts that a killed run left beside these files, which are named by their real paths. */
    public static void removeBeside(Collection<Path> files) {
        files.stream().map(Path::getParent).filter(Objects::nonNull).distinct().forEach(Drafts::removeIn);
    }

    private static void removeIn(Path folder) {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(
                folder, file -> NAME.matcher(String.valueOf(file.getFileName())).matches())) {
            for (Path draft : drafts) {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | DirectoryIteratorException missingOrReadOnly) {
            // If that matters, writing the outputs will say so.
        }
    }

    static void replace(Path target, byte[] bytes) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                replaceOnce(target, bytes);
                return;
            } catch (NoSuchFileException removed) {
                // Another run in the same folder cannot tell our draft from a dead one.
                if (tries == MOST_TRIES) {
                    throw removed;
                }
            }
        }
    }

    private static void replaceOnce(Path target, byte[] bytes) throws IOException {
        boolean exists = Files.exists(target, LinkOption.NOFOLLOW_LINKS);
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException("Not a regular file");
        }
        Path draft = Files.createDirectories(Objects.requireNonNull(target.getParent()))
                .resolve(".typeferry-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
            if (!exists || copyOwnerAndMode(target, draft)) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                // Only root can give a file away, so another user's file is written in place.
                Files.write(target, bytes);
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
