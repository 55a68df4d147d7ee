package dev.typeferry.diff;

import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Reading;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.openapi.OpenApiFormat;
import dev.typeferry.format.openapi.OperationPart;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One side as it was read.
 *
 * @param unread where reading put "any value" in place of something that it could not follow: starts and ends by source
 */
record Version(
        Format format,
        Source source,
        Graph graph,
        List<Diagnostic> diagnostics,
        Map<Source, TreeMap<Integer, Integer>> unread) {
    private static final Pattern ANY_KEYWORD = Pattern.compile("\\b(?:any|unknown)\\b");
    private static final Set<String> CODES_OF_UNREAD = Set.of(
            Code.MISSING_REFERENCE.id(), Code.NOT_STATIC.id(), Code.TYPE_TOO_COMPLEX.id(), Code.TYPE_WIDENED.id());

    static Version read(Document document, Side side, Options options, Job job) {
        try {
            // Simplifying would move the places of changes, and dissolve the named members of unions.
            Options asWritten = options.with(CommonOptions.SIMPLIFY, false).with(OpenApiFormat.BY_ROUTE, true);
            Reading reading = Converter.read(document, asWritten, job);
            Map<Source, TreeMap<Integer, Integer>> unread = new HashMap<>();
            job.placesOf(code -> CODES_OF_UNREAD.contains(code.id()))
                    .forEach(span -> unread.computeIfAbsent(span.source(), source -> new TreeMap<>())
                            .merge(span.start(), span.end(), Math::max));
            return new Version(
                    reading.format(),
                    document.source(),
                    reading.graph(),
                    Lists.map(job.diagnostics(), diagnostic -> diagnostic.onSide(side.id())),
                    unread);
        } catch (Refusal refusal) {
            throw refusal.onSide(side.id());
        }
    }

    Version withGraph(Graph changed) {
        return new Version(format, source, changed, diagnostics, unread);
    }

    boolean is(String formatId) {
        return format.id().equals(formatId);
    }

    boolean lacks(FormatReader.Gap gap) {
        return format.requireReader().gaps().contains(gap);
    }

    FormatReader.Use use() {
        return format.requireReader().use();
    }

    boolean isQueried() {
        return use() == FormatReader.Use.QUERIED;
    }

    boolean isUnread(Type type) {
        TreeMap<Integer, Integer> places =
                type instanceof AnyType ? unread.get(type.span().source()) : null;
        if (places == null) {
            return false;
        }
        Span span = type.span();
        Map.Entry<Integer, Integer> last = places.lowerEntry(span.end());
        // An import that leads nowhere is reported once, and not where its names are used.
        return (last != null && last.getValue() > span.start())
                || (is("ts") && !ANY_KEYWORD.matcher(span.text()).find());
    }

    /** Whether a TypeScript module keeps a type to itself, so that nobody else can miss it. */
    boolean isPrivate(Definition definition) {
        return is("ts")
                && !definition.span().text().startsWith("export")
                && definition.span().source().text().contains("export ")
                && !Pattern.compile("export\\s+(?:type\\s*)?\\{[^}]*\\b" + Pattern.quote(definition.name()) + "\\b")
                        .matcher(definition.span().source().text())
                        .find();
    }

    /** The root, unless it is only the holder of other definitions. */
    @Nullable
    Definition root() {
        Definition root = graph.root() == null ? null : graph.get(graph.root());
        boolean onlyHolds = root != null
                && root.type() instanceof AnyType
                && graph.definitions().size() > 1;
        return onlyHolds ? null : root;
    }

    Optional<OperationPart> partOf(String name) {
        return is("oapi") ? OperationPart.parse(name) : Optional.empty();
    }

    boolean hasOperations() {
        return Lists.any(
                graph.definitions(), definition -> partOf(definition.name()).isPresent());
    }

    /** The definitions that the source names, and those that nothing refers to, which could not be compared otherwise. */
    List<Definition> named() {
        List<Definition> all = Lists.filter(
                graph.definitions(),
                definition -> root() != null || !definition.name().equals(graph.root()));
        if (Lists.all(all, this::isNamedInSource)) {
            return all;
        }
        Set<String> referred = new HashSet<>();
        all.forEach(definition -> referred.addAll(Types.referencedNames(definition.type())));
        return Lists.filter(all, definition -> !referred.contains(definition.name()) || isNamedInSource(definition));
    }

    /** A schema's declaration begins with its key, or is the whole file that gives it its name. */
    private boolean isNamedInSource(Definition definition) {
        String name = definition.name();
        Span span = definition.span();
        String text = span.source().text();
        if (is("ts")) {
            return span.text().contains(name);
        } else if (!(is("jsc") || is("oapi"))
                || name.equals(graph.root())
                || partOf(name).isPresent()) {
            return true;
        } else if (text.startsWith(name, span.start()) || text.startsWith(name, span.start() + 1)) {
            // With a dynamic reference, it means one thing by itself and another where it is used.
            String own = span.text();
            return !own.contains("$recursiveRef") && !own.contains("$dynamicRef");
        }
        return Words.pascalCase(FilePaths.stem(FilePaths.of(span.source()))).equalsIgnoreCase(Words.pascalCase(name));
    }
}
