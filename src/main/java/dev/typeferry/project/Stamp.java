package dev.typeferry.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/**
 * What changes when a file is saved, replaced, made or removed.
 *
 * @param key the file system's identity of the file, where it has one
 */
record Stamp(
        @Nullable FileTime modified, long size, @Nullable Object key) {
    private static final Stamp ABSENT = new Stamp(null, 0, null);

    static Stamp of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new Stamp(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey());
        } catch (IOException absent) {
            return ABSENT;
        }
    }
}
