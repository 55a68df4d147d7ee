package dev.typeferry.project;

import dev.typeferry.convert.Formats;
import dev.typeferry.format.FileNaming;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A conversion of a build file, with its text for placing errors.
 *
 * @param written the entry in the file
 */
record Task(BuildFile.Step step, JsonObject written) {

    Format target() {
        return Formats.named(step.to());
    }

    boolean writesJava() {
        return target().fileType().apply(Options.DEFAULTS) == FileType.JAVA;
    }

    private FileNaming fileNaming() {
        return target().requireWriter().fileNaming();
    }

    /** The place of a key's value. */
    Span placeOf(String key) {
        return Objects.requireNonNullElse(written.get(key), written).span();
    }

    /** The output's file or folder. */
    Path output(Path folder) {
        return DiskPaths.resolve(folder, step.output());
    }

    /** Whether the inputs name this very file, rather than a folder or a glob that finds it. */
    boolean names(Path file, Path folder) {
        String name = DiskPaths.nameIn(folder, file);
        return Lists.any(
                Lists.concat(step.inputs(), Objects.requireNonNullElse(step.with(), List.<String>of())),
                input -> input.equals(name) || input.equals("./" + name));
    }

    /** The file that a value such as {@code "@base.yml"} names, for an option that takes one. */
    static @Nullable String fileNamedBy(Option<?> option, JsonValue value) {
        return option.takesFile()
                        && value instanceof JsonString text
                        && text.value().startsWith("@")
                ? text.value().substring(1)
                : null;
    }

    /** No option takes a number, so one stands for its own digits: to YAML, the draft {@code 07} is 7. */
    static JsonValue asWritten(JsonValue value) {
        Span span = value.span();
        return value instanceof JsonNumber ? JsonString.of(span.text()) : value;
    }

    /** The options, with the defaults that the output's name implies. An output that does not suit them is refused. */
    Options options(Path output, Function<String, Source> read) {
        Options options = fileNaming().optionsFor(String.valueOf(output.getFileName()));
        for (JsonMember member : written.object("options").members()) {
            Option<?> option = Formats.option(member.key());
            String file = fileNamedBy(option, member.value());
            options = options.withJson(
                    option,
                    file == null
                            ? asWritten(member.value())
                            : JsonString.of(read.apply(file).text()));
        }
        checkOutput(output, options);
        return options;
    }

    private void checkOutput(Path output, Options options) {
        String extension = "." + target().fileType().apply(options).extension();
        boolean isFolder = step.output().endsWith("/") || Files.isDirectory(output);
        if (!options.get(CommonOptions.SPLIT) && isFolder) {
            throw Refusal.badRequest(
                    BuildFileReader.INVALID,
                    "The output " + step.output() + " is a folder, but this conversion gives one file.",
                    "Name the file, or set the option split.");
        } else if (options.get(CommonOptions.SPLIT)
                && !isFolder
                && step.output().endsWith(extension)) {
            throw Refusal.badRequest(
                    BuildFileReader.INVALID,
                    "The output " + step.output() + " is a file, but split gives several.",
                    "Name a folder, or leave out the option split.");
        }
    }

    /** For a Java output, the folder at which the folders of its package start. */
    Optional<Path> javaSourceRoot(Path output, Options options) {
        if (!writesJava()) {
            return Optional.empty();
        } else if (options.get(CommonOptions.SPLIT)) {
            return Optional.of(output);
        }
        Path folder = Objects.requireNonNull(output.getParent());
        Path packages = output.getFileSystem().getPath(fileNaming().folders(options));
        return Optional.of(
                folder.endsWith(packages)
                        ? folder.resolve("../".repeat(packages.getNameCount())).normalize()
                        : folder);
    }
}
