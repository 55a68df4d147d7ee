package dev.typeferry.format;

import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.TreeParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What a reader reads: the document, and the files that it may refer to. It belongs to one job. */
public final class Input {
    /** These make up most of a large OpenAPI document, and no named type needs them. */
    private static final Set<String> SELDOM_READ = Set.of("paths", "webhooks", "x-webhooks", "examples");

    private final List<Source> entries;
    private final Map<String, Source> entriesByPath;
    private final RelatedFiles files;
    private final Job job;
    private final Map<Source, List<JsonValue>> trees;
    private final SourceFacts facts;

    public Input(Source document, RelatedFiles files, Job job) {
        this(List.of(document), files, job);
    }

    public Input(List<Source> entries, RelatedFiles files, Job job) {
        this(entries, new HashMap<>(), files, new HashMap<>(), new SourceFacts(), job);
        entries.forEach(entry -> entriesByPath.put(FilePaths.of(entry), entry));
        entries.forEach(this::noteEncoding);
        files.supplied().forEach(this::noteEncoding);
    }

    private Input(
            List<Source> entries,
            Map<String, Source> entriesByPath,
            RelatedFiles files,
            Map<Source, List<JsonValue>> trees,
            SourceFacts facts,
            Job job) {
        this.entries = List.copyOf(entries);
        this.entriesByPath = entriesByPath;
        this.files = files;
        this.trees = trees;
        this.facts = facts;
        this.job = job;
    }

    /** An input with only some of the entries. What one of the two has parsed, the other need not. */
    public Input narrowedTo(List<Source> some) {
        return new Input(some, entriesByPath, files, trees, facts, job);
    }

    /** An input for a tree that stands inside another document, or in none. */
    public static Input ofTree(JsonValue tree, Job job) {
        Input input = new Input(tree.span().source(), RelatedFiles.NONE, job);
        input.trees.put(input.document(), List.of(tree));
        return input;
    }

    public Source document() {
        return entries.get(0);
    }

    /** The files whose types are all to be converted: the document, and in a project its other inputs. */
    public List<Source> entries() {
        return entries;
    }

    public SourceFacts facts() {
        return facts;
    }

    /** Where related files come from, for a reader that must list folders or follow links. It opens them with {@link #find}. */
    public RelatedFiles files() {
        return files;
    }

    /** The file with a path as {@link FilePaths#resolve} gives it, which may be the document itself. */
    public Optional<Source> find(String named) {
        // A file under two names would declare its types twice.
        String path = files.normalize(named);
        Source entry = entriesByPath.get(path);
        if (entry != null) {
            return Optional.of(entry);
        }
        Optional<Source> found = files.find(path);
        found.ifPresent(this::noteEncoding);
        return found;
    }

    /** The files that came with the document, the other entries first. */
    public List<Source> supplied() {
        Set<String> paths = entries.stream().map(FilePaths::of).collect(Collectors.toSet());
        return Lists.concat(
                entries.subList(1, entries.size()),
                Lists.filter(files.supplied(), file -> !paths.contains(FilePaths.of(file))));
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
