package dev.typeferry.diff;

import dev.typeferry.convert.Document;
import dev.typeferry.convert.Reading;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Types;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One side as it was read.
 *
 * @param operations as they were read, before types were made of them
 * @param parts what the types that were made of operations stand for, by their names. Only those that the options select
 */
record Version(
        Reading reading,
        List<Operation> operations,
        Map<String, OperationPart> parts,
        List<Diagnostic> diagnostics,
        UnreadPlaces unread,
        List<Span> missingReferences) {
    /** A fault in either document is refused with its side in the diagnostics. */
    static Both<Version> read(Both<Document> documents, Options asked, Job comparison) {
        // Simplifying would move the places of changes, and dissolve the named members of unions.
        Options options = asked.with(CommonOptions.SIMPLIFY, false)
                .with(CommonOptions.OPERATIONS, true)
                .with(CommonOptions.COMPARING, true);
        Both<Job> jobs = Both.of(side -> comparison.withSameDeadline());
        Both<Reading> readings = onEachSide(side -> Reading.of(documents.get(side), options, jobs.get(side)));
        Both<List<Exchange>> exchanges = Exchanges.pair(readings);
        return onEachSide(side -> {
            Job job = jobs.get(side);
            PartTypes types = new PartTypes(readings.get(side).graph(), exchanges.get(side));
            Reading reading = readings.get(side).withGraph(types.graph).afterPasses(null, options, job);
            types.parts.keySet().removeIf(name -> reading.graph().find(name) == null);
            return new Version(
                    reading,
                    readings.get(side).graph().api().operations(),
                    types.parts,
                    job.diagnostics(),
                    new UnreadPlaces(reading, job),
                    job.placesOf(Code.MISSING_REFERENCE::equals));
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

    boolean lacks(FormatReader.Gap gap) {
        return format().requireReader().gaps().contains(gap);
    }

    FormatReader.Use use() {
        return format().requireReader().use();
    }

    boolean isQueried() {
        return use() == FormatReader.Use.QUERIED;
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

    boolean saysNothing() {
        return Lists.any(diagnostics, diagnostic -> diagnostic.code().equals(Code.NO_TYPES.id()));
    }

    boolean hasOperations() {
        return !parts.isEmpty();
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

    private boolean isNamedInSource(Definition definition) {
        return definition.visibility() != Definition.Visibility.INVENTED
                || definition.name().equals(graph().root());
    }
}
