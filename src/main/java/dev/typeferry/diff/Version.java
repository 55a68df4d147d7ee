package dev.typeferry.diff;

import dev.typeferry.convert.Document;
import dev.typeferry.convert.Reading;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.format.files.FilePaths;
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
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One side as it was read.
 *
 * @param parts what the types that were made of operations stand for, by their names
 * @param unread where reading put "any value" in place of something that it could not follow: starts and ends by source
 */
record Version(
        Reading reading,
        Map<String, OperationPart> parts,
        List<Diagnostic> diagnostics,
        Map<Source, TreeMap<Integer, Integer>> unread) {
    private static final Pattern ANY_KEYWORD = Pattern.compile("\\b(?:any|unknown)\\b");
    private static final Set<String> CODES_OF_UNREAD = Set.of(
            Code.MISSING_REFERENCE.id(), Code.NOT_STATIC.id(), Code.TYPE_TOO_COMPLEX.id(), Code.TYPE_WIDENED.id());

    /** A fault in either document is refused with its side in the diagnostics. */
    static Both<Version> read(Both<Document> documents, Options asked, Job comparison) {
        // Simplifying would move the places of changes, and dissolve the named members of unions.
        Options options = asked.with(CommonOptions.SIMPLIFY, false).with(CommonOptions.OPERATIONS, true);
        Both<Job> jobs = Both.of(side -> comparison.withSameDeadline());
        Both<Reading> readings = onEachSide(side -> Reading.of(documents.get(side), options, jobs.get(side)));
        Both<List<Exchange>> exchanges =
                Exchange.pair(readings.map(reading -> reading.graph().operations()));
        return onEachSide(side -> {
            Job job = jobs.get(side);
            PartTypes types = new PartTypes(readings.get(side).graph(), exchanges.get(side));
            Reading reading = readings.get(side).withGraph(types.graph).afterPasses(null, options, job);
            Map<Source, TreeMap<Integer, Integer>> unread = new HashMap<>();
            job.placesOf(code -> CODES_OF_UNREAD.contains(code.id()))
                    .forEach(span -> unread.computeIfAbsent(span.source(), source -> new TreeMap<>())
                            .merge(span.start(), span.end(), Math::max));
            return new Version(
                    reading,
                    types.parts,
                    Lists.map(job.diagnostics(), diagnostic -> diagnostic.onSide(side.id())),
                    unread);
        });
    }

    private static <T> Both<T> onEachSide(Function<Side, T> work) {
        return Both.of(side -> {
            try {
                return work.apply(side);
            } catch (Refusal refusal) {
                throw refusal.onSide(side.id());
            }
        });
    }

    Format format() {
        return reading.format();
    }

    Graph graph() {
        return reading.graph();
    }

    boolean is(String formatId) {
        return format().id().equals(formatId);
    }

    boolean lacks(FormatReader.Gap gap) {
        return format().requireReader().gaps().contains(gap);
    }

    FormatReader.Use use() {
        return format().requireReader().use();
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
        Definition root = graph().root() == null ? null : graph().get(graph().root());
        boolean onlyHolds = root != null
                && root.type() instanceof AnyType
                && graph().definitions().size() > 1;
        return onlyHolds ? null : root;
    }

    Optional<OperationPart> partOf(Definition definition) {
        return Optional.ofNullable(parts.get(definition.name()));
    }

    boolean hasOperations() {
        return Lists.any(graph().definitions(), definition -> parts.containsKey(definition.name()));
    }

    /** The definitions that the source names, and those that nothing refers to, which could not be compared otherwise. */
    List<Definition> named() {
        List<Definition> all = Lists.filter(
                graph().definitions(),
                definition -> root() != null || !definition.name().equals(graph().root()));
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
        } else if (!(is("jsc") || is("oapi")) || name.equals(graph().root()) || parts.containsKey(name)) {
            return true;
        } else if (text.startsWith(name, span.start()) || text.startsWith(name, span.start() + 1)) {
            // With a dynamic reference, it means one thing by itself and another where it is used.
            String own = span.text();
            return !own.contains("$recursiveRef") && !own.contains("$dynamicRef");
        }
        return Words.pascalCase(FilePaths.stem(FilePaths.of(span.source()))).equalsIgnoreCase(Words.pascalCase(name));
    }
}
