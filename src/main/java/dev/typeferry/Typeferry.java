package dev.typeferry;

import dev.typeferry.api.PublicApi;
import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.diff.Comparison;
import dev.typeferry.diff.Differ;
import dev.typeferry.format.Format;
import dev.typeferry.format.coretypes.CoreTypesFormat;
import dev.typeferry.format.decap.DecapFormat;
import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.format.graphql.GraphQlFormat;
import dev.typeferry.format.java.JavaFormat;
import dev.typeferry.format.jsonschema.JsonSchemaFormat;
import dev.typeferry.format.openapi.OpenApiFormat;
import dev.typeferry.format.python.PythonFormat;
import dev.typeferry.format.suretype.SureTypeFormat;
import dev.typeferry.format.typescript.TypeScriptFormat;
import dev.typeferry.format.zod.ZodFormat;
import dev.typeferry.locate.Locations;
import dev.typeferry.locate.Locator;
import dev.typeferry.locate.Query;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.option.Option;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Naming;
import dev.typeferry.pass.Selection;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonString;
import dev.typeferry.validate.TypeCheck;
import dev.typeferry.validate.Validation;
import dev.typeferry.validate.ValidationRequest;
import dev.typeferry.validate.Validator;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Typeferry as a library.
 *
 * <pre>{@code
 * String sdl = Typeferry.create()
 *         .with(GraphQlFormat.QUERY, true)
 *         .filter(type -> !type.name().startsWith("Internal"))
 *         .convert(Path.of("types.ts"), Typeferry.GRAPHQL)
 *         .data();
 * }</pre>
 *
 * <p>An instance is immutable and safe to share between threads: each setting returns a new one. Whatever cannot be
 * answered throws a {@link Refusal}, whose diagnostics say where and why.
 */
@PublicApi
public final class Typeferry {
    public static final Format JSON_SCHEMA = JsonSchemaFormat.FORMAT;
    public static final Format OPEN_API = OpenApiFormat.FORMAT;
    public static final Format TYPESCRIPT = TypeScriptFormat.FORMAT;
    public static final Format GRAPHQL = GraphQlFormat.FORMAT;
    public static final Format SURETYPE = SureTypeFormat.FORMAT;
    public static final Format CORE_TYPES = CoreTypesFormat.FORMAT;
    public static final Format ZOD = ZodFormat.FORMAT;
    public static final Format JAVA = JavaFormat.FORMAT;
    public static final Format PYTHON = PythonFormat.FORMAT;
    public static final Format DECAP = DecapFormat.FORMAT;

    private final @Nullable Format from;
    private final Options options;
    private final List<Source> files;
    private final UnaryOperator<Graph> hooks;
    private final Limits limits;

    private Typeferry(
            @Nullable Format from, Options options, List<Source> files, UnaryOperator<Graph> hooks, Limits limits) {
        this.from = from;
        this.options = options;
        this.files = files;
        this.hooks = hooks;
        this.limits = limits;
    }

    /** Detects each document's format, and has the default options and limits. */
    public static Typeferry create() {
        return new Typeferry(null, Options.DEFAULTS, List.of(), UnaryOperator.identity(), Limits.DEFAULT);
    }

    /** Reads every document as this format. */
    public Typeferry from(Format format) {
        return new Typeferry(format, options, files, hooks, limits);
    }

    /** Sets an option: a constant of {@code CommonOptions}, or of a format's class such as {@code GraphQlFormat}. */
    public <T> Typeferry with(Option<T> option, T value) {
        // The compiler cannot check the form of a text, such as a version.
        Options changed = value instanceof String text
                ? options.withJson(option, JsonString.of(text))
                : options.with(option, value);
        return new Typeferry(from, changed, files, hooks, limits);
    }

    /** Sets an option by its name and with its value as in a query, for settings that come from a configuration. */
    public Typeferry with(String name, String value) {
        return new Typeferry(from, options.withTexts(Formats.option(name), List.of(value)), files, hooks, limits);
    }

    /** Supplies a file that documents may refer to, by a relative path or a URI. */
    public Typeferry withFile(String name, String text) {
        return new Typeferry(from, options, Lists.concat(files, List.of(Source.of(name, text))), hooks, limits);
    }

    public Typeferry withLimits(Limits limits) {
        return new Typeferry(from, options, files, hooks, limits);
    }

    /** Changes each named type before it is written. If its name changes, references to it follow. */
    public Typeferry map(UnaryOperator<Definition> change) {
        return transform(graph -> mapped(graph, change));
    }

    private Graph mapped(Graph graph, UnaryOperator<Definition> change) {
        Map<String, String> newNames = new HashMap<>();
        Set<String> taken = new HashSet<>();
        Graph changed = graph.mapDefinitions(old -> {
            Definition result = change.apply(old);
            if (!taken.add(result.name())) {
                throw Refusal.badRequest(Code.BAD_REQUEST, "'map' named two types " + result.name() + ".", null);
            }
            newNames.put(old.name(), result.name());
            return result.withName(old.name());
        });
        return Naming.asAsked(changed, name -> newNames.getOrDefault(name, name), new Job(limits))
                .graph();
    }

    /** Writes only the named types that pass, and those that they refer to. */
    public Typeferry filter(Predicate<Definition> keep) {
        return transform(graph -> Selection.keep(
                graph,
                graph.definitions().stream().filter(keep).map(Definition::name).toList()));
    }

    /**
     * Changes the whole graph before it is written. A type that it removes comes back if another still refers
     * to it. Hooks run in the order in which they were added.
     */
    public Typeferry transform(UnaryOperator<Graph> change) {
        return new Typeferry(from, options, files, graph -> change.apply(hooks.apply(graph)), limits);
    }

    /** Converts text, which can refer only to the supplied files. Nothing is opened. */
    public Conversion convert(String text, Format to) {
        return convert(document(text), to);
    }

    /** Converts a file, reading from disk what it refers to by a path. */
    public Conversion convert(Path file, Format to) {
        return convert(document(file), to);
    }

    /** Converts files together, as one project in which each type is declared once. */
    public Conversion convert(List<Path> project, Format to) {
        if (project.isEmpty()) {
            throw Refusal.badRequest(Code.BAD_REQUEST, "There are no files to convert.", null);
        }
        return convert(document(project), to);
    }

    private Conversion convert(Document document, Format to) {
        return Libraries.explaining(() -> new Converter(limits).convert(document, to, options, hooks));
    }

    /**
     * Reads a type, for validating values against it.
     *
     * @param type its name; null for the root schema, or the only type
     */
    public TypeCheck validator(String definitions, @Nullable String type) {
        return validator(document(definitions), type);
    }

    public TypeCheck validator(Path definitions, @Nullable String type) {
        return validator(document(definitions), type);
    }

    private TypeCheck validator(Document definitions, @Nullable String type) {
        Libraries.requireJackson();
        return Libraries.explaining(() -> new Validator(limits).prepare(definitions, options, type));
    }

    /** Checks type definitions by their format's own rules. */
    public Validation check(String definitions) {
        return check(document(definitions));
    }

    public Validation check(Path definitions) {
        return check(document(definitions));
    }

    private Validation check(Document definitions) {
        return Libraries.explaining(
                () -> new Validator(limits).validate(new ValidationRequest(definitions, options, null, null)));
    }

    /** Compares two documents by meaning. Their formats are detected, unless {@link #from} names one for both. */
    public Comparison diff(String old, String next) {
        return diff(document(old), document(next));
    }

    public Comparison diff(Path old, Path next) {
        return diff(document(old), document(next));
    }

    private Comparison diff(Document old, Document next) {
        return Libraries.explaining(() -> new Differ(limits).compare(old, next, options));
    }

    /** Finds where JSON pointers lead in a JSON or YAML text, in the order given. */
    public List<Locations.Location> locate(String text, String... pointers) {
        List<Query> queries = Arrays.stream(pointers)
                .map(pointer -> Query.pointer(pointer, false))
                .toList();
        return new Locator(limits)
                .locate(Source.of(null, text), queries, List.of())
                .locations();
    }

    private Document document(String text) {
        return new Document(Source.of(null, text), from, RelatedFiles.of(files));
    }

    private Document document(Path file) {
        return document(List.of(file));
    }

    private Document document(List<Path> project) {
        RelatedFiles onDisk = new DiskFiles(project.get(0).getFileSystem().getPath(""), files, limits, opened -> {});
        List<Source> sources = project.stream()
                .distinct()
                .map(file -> DiskFiles.read(file, file.toString(), limits))
                .toList();
        return new Document(sources, from, onDisk);
    }
}
