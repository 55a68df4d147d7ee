package dev.typeferry.format.jsonschema.writer;

import dev.typeferry.format.Output;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Reference;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonPrinter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a document for each source file. They refer to each other by relative paths. */
final class SchemaSplitter {
    /** What may stand before and after the root of a JSON or YAML file. */
    private static final Pattern NO_CONTENT =
            Pattern.compile("(?:\\s++|[#%].*+|//.*+|/\\*(?s:.*?)\\*/|---|\\.\\.\\.)*+");

    private final Graph graph;
    private final Dialect dialect;
    private final @Nullable String askedId;
    private final Job job;
    /** The definitions of each document, with its root. */
    private final Map<String, Graph> documents = new LinkedHashMap<>();

    private final Map<String, String> pathsByName;

    SchemaSplitter(Graph graph, Dialect dialect, @Nullable String askedId, SplitLayout layout, Job job) {
        this.graph = graph;
        this.dialect = dialect;
        this.askedId = askedId;
        this.job = job;
        Map<String, List<Definition>> files = layout.assign(graph.definitions(), Definition::span);
        this.pathsByName = SplitLayout.pathsByName(files, Definition::name);
        files.forEach((path, definitions) -> documents.put(
                path, new Graph(Lists.map(definitions, this::withAliasWrapped), rootOf(definitions), List.of())));
    }

    List<Output.File> write(boolean sourceMap) {
        boolean keepsIds = documents.size() == 1 || idsFollowPaths();
        List<Output.File> files = new ArrayList<>();
        documents.forEach((path, document) -> {
            String id = idOf(path);
            if (id != null && !keepsIds) {
                job.report(
                        Code.ANNOTATION_DROPPED,
                        document.root() == null
                                ? Span.NONE
                                : document.get(document.root()).span(),
                        "The $id is left out, because the references between the files would start from it and miss.");
            }
            SchemaWriter schemas = new SchemaWriter(graph, dialect, job, name -> addressOf(name, path));
            String text = JsonPrinter.document(
                    JsonSchemaWriter.assemble(document, keepsIds ? id : null, schemas, dialect), job);
            files.add(new Output.File(
                    path, text, sourceMap ? JsonSchemaWriter.marks(document, text, dialect, job) : List.of()));
        });
        return files;
    }

    /** Several files cannot share the identifier that was asked for, so each gets its own path from that folder. */
    private @Nullable String idOf(String path) {
        if (askedId == null) {
            return JsonSchemaWriter.idOf(Objects.requireNonNull(documents.get(path)));
        }
        return documents.size() == 1 ? askedId : askedId.substring(0, askedId.lastIndexOf('/') + 1) + encode(path);
    }

    /** After a definition that is only a reference to another file, Ajv looks for that file's {@code #/...} in the first. */
    private Definition withAliasWrapped(Definition definition) {
        return definition.type() instanceof Reference alias
                        && !Objects.equals(pathsByName.get(alias.name()), pathsByName.get(definition.name()))
                ? definition.withType(new Intersection(List.of(alias.withoutAnnotations()), alias.meta()))
                : definition;
    }

    /** A schema that was a whole file stays one. */
    private @Nullable String rootOf(List<Definition> definitions) {
        return definitions.stream()
                .filter(definition -> definition.name().equals(graph.root()) || isWholeFile(definition.span()))
                .map(Definition::name)
                .findFirst()
                .orElse(null);
    }

    private static boolean isWholeFile(Span span) {
        String text = span.source().text();
        return span.source().hasExtension("json", "jsonc", "yaml", "yml")
                && NO_CONTENT.matcher(text).region(0, span.start()).matches()
                && NO_CONTENT.matcher(text).region(span.end(), text.length()).matches();
    }

    /** Whether each document's identifier is its path under one common base. */
    private boolean idsFollowPaths() {
        Set<String> bases = new HashSet<>();
        for (String file : documents.keySet()) {
            String id = "/" + Objects.toString(idOf(file), "").replaceFirst("#$", "");
            String path = "/" + encode(file);
            if (!id.endsWith(path)) {
                return false;
            }
            bases.add(id.substring(0, id.length() - path.length()));
        }
        // A relative identifier would itself be resolved against the file's folder.
        return bases.size() == 1 && Lists.all(List.copyOf(bases), base -> FilePaths.isUri(base.replaceFirst("^/", "")));
    }

    private String addressOf(String name, String from) {
        String path = Objects.requireNonNull(pathsByName.get(name));
        List<String> pointer = JsonSchemaWriter.pathOf(name, Objects.requireNonNull(documents.get(path)), dialect);
        if (path.equals(from)) {
            return JsonPointers.fragment(pointer);
        }
        return encode(SplitLayout.relative(from, path)) + (pointer.isEmpty() ? "" : JsonPointers.fragment(pointer));
    }

    private static String encode(String path) {
        return URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("%2F", "/")
                .replace("+", "%20");
    }
}
