package dev.typeferry.project;

import dev.typeferry.tree.JsonObject;
import java.util.List;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * The conversions of a project, as typeferry.yaml lists them. Paths start at the file's own folder.
 *
 * @param conversions They run in this order, so one may read what an earlier one wrote.
 */
public record BuildFile(@NonNull List<@NonNull Step> conversions) {

    /**
     * One conversion.
     *
     * @param inputs Files, folders or globs, which are read together. A glob after '!' leaves files out.
     * @param from The format to read. Without it, each file's format is detected.
     * @param to The format to write.
     * @param output The file to write, or with the option split the folder.
     * @param with Files that the inputs may refer to by their identifiers.
     * @param encoding The inputs' encoding, such as windows-1251. Without it, UTF-8 or UTF-16.
     * @param options How to convert. A document or a map may be given as a file's name after an at sign.
     */
    public record Step(
            @NonNull List<@NonNull String> inputs,
            @Nullable String from,
            @NonNull String to,
            @NonNull String output,
            @Nullable List<@NonNull String> with,
            @Nullable String encoding,
            @Nullable JsonObject options) {}
}
