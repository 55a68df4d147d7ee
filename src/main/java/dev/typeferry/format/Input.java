package dev.typeferry.format;

import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.TreeParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a reader reads: the document, and the files that it may refer to. It belongs to one job. */
public final class Input {
    /** These make up most of a large OpenAPI document, and no named type needs them. */
    private static final Set<String> SELDOM_READ = Set.of("paths", "webhooks", "x-webhooks", "examples");

    private final Source document;
    private final String documentPath;
    private final RelatedFiles files;
    private final Job job;
    private final Map<Source, List<JsonValue>> trees = new HashMap<>();

    public Input(Source document, RelatedFiles files, Job job) {
        this.document = document;
        this.documentPath = FilePaths.of(document);
        this.files = files;
        this.job = job;
        noteEncoding(document);
        files.supplied().forEach(this::noteEncoding);
    }

    /** An input for a tree that stands inside another document, or in none. */
    public static Input ofTree(JsonValue tree, Job job) {
        Input input = new Input(tree.span().source(), RelatedFiles.NONE, job);
        input.trees.put(input.document, List.of(tree));
        return input;
    }

    public Source document() {
        return document;
    }

    /** Where related files come from, for a reader that must list folders or follow links. It opens them with {@link #find}. */
    public RelatedFiles files() {
        return files;
    }

    /** The file with a path as {@link FilePaths#resolve} gives it, which may be the document itself. */
    public Optional<Source> find(String path) {
        if (path.equals(documentPath)) {
            return Optional.of(document);
        }
        Optional<Source> found = files.find(path);
        found.ifPresent(this::noteEncoding);
        return found;
    }

    /** The files that came with the document. */
    public List<Source> supplied() {
        return files.supplied().stream()
                .filter(file -> !FilePaths.of(file).equals(documentPath))
                .toList();
    }

    /** A source as JSON or YAML, parsed once however often it is asked for. */
    public JsonValue tree(Source source) {
        return TreeParser.only(documents(source), job);
    }

    /** The documents of a YAML stream, without the empty ones. JSON or a single document gives a list of one. */
    public List<JsonValue> documents(Source source) {
        return trees.computeIfAbsent(source, unparsed -> TreeParser.documents(unparsed, SELDOM_READ, job));
    }

    private void noteEncoding(Source source) {
        if (source.encodingGuessed()) {
            job.report(
                    Code.ENCODING_GUESSED,
                    source.span(0, 0),
                    "The text is not UTF-8 or UTF-16, so it was read as Windows-1252.",
                    "If letters look wrong, save the file as UTF-8 or declare its charset.");
        }
    }
}
