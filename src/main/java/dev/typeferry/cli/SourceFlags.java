package dev.typeferry.cli;

import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import dev.typeferry.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how type definitions are found and read. */
final class SourceFlags {
    @Option(
            names = {"-f", "--from-type"},
            paramLabel = "FORMAT",
            completionCandidates = FormatChoices.Sources.class,
            description = "The format to read: ${COMPLETION-CANDIDATES}. Default: detected per file.")
    private @Nullable String from;

    @Option(
            names = "--with",
            paramLabel = "GLOB",
            description = "Files to read along with each document, such as schemas that it refers to by $id.")
    private List<String> with = new ArrayList<>();

    @Option(
            names = "--hidden",
            negatable = true,
            description = "Let globs match names that begin with a dot, and files that Git ignores. Default: on.")
    private @Nullable Boolean hidden;

    boolean hidden() {
        return hidden == null || hidden;
    }

    @Nullable
    Format format() {
        return from == null ? null : Formats.named(from);
    }

    /** What reads files into one document, whose references lead to the disk. */
    Function<List<InputFile>, Document> documents(InputFiles inputs) {
        return documents(inputs, inputs.findAll(with, hidden()));
    }

    /** The same for a revision, which need not have all that {@code --with} names today. */
    Function<List<InputFile>, Document> pastDocuments(InputFiles inputs) {
        return documents(inputs, inputs.find(with, hidden(), null).files());
    }

    private Function<List<InputFile>, Document> documents(InputFiles inputs, List<InputFile> companions) {
        Format format = format();
        if (format != null && format.reader() == null) {
            throw Cli.usage(format.title() + " can be written but not read.", null);
        }
        List<Source> supplied = companions.stream().map(inputs::read).toList();
        return files -> new Document(files.stream().map(inputs::read).toList(), format, inputs.related(supplied));
    }
}
