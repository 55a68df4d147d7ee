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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    /** What {@link FileContent#of} gives once the file is written. */
    public String content() {
        return FileContent.withLineFeeds(new String(bytes(), StandardCharsets.UTF_8));
    }

    private byte[] bytes() {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public boolean isCurrent() {
        // With other line ends, the same text is at most twice as long.
        return FileContent.of(path, 2L * bytes().length)
                .filter(content()::equals)
                .isPresent();
    }

    /** Whether the text says that it is generated. */
    public boolean hasHeader() {
        return GeneratedMark.isIn(text);
    }

    /** The error for a file that is not current, which messages call by this name. */
    public Refusal stale(String name, String hint) {
        String message = name + (Files.exists(path) ? " is out of date." : " is missing.");
        return Refusal.of(Refusal.Kind.UNPROCESSABLE, STALE, message, hint);
    }

    /** Writes the file, which messages call by this name. */
    public void write(String name) {
        try {
            Drafts.replace(DiskPaths.real(path), bytes());
        } catch (IOException failure) {
            String message = "Cannot write " + name + ": " + DiskFiles.reason(failure) + ".";
            throw Refusal.of(Refusal.Kind.UNPROCESSABLE, NOT_WRITABLE, message, null);
        }
    }
}
