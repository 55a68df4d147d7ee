package dev.typeferry.convert;

import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.format.FormatWriter;
import dev.typeferry.format.Input;
import dev.typeferry.format.SourceFacts;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A document as a graph, under the source's own names. Its methods need a stack from {@code Stacks}.
 *
 * @param source the document's only source, or its first
 * @param format that of the source, also where it was detected
 */
public record Reading(Source source, Format format, Graph graph, SourceFacts facts) {
    /** The document as its readers give it, before any pass. */
    public static Reading of(Document document, Options options, Job job) {
        Input input = new Input(document.sources(), document.files(), job);
        Format claimant = Formats.claiming(document.format(), options);
        if (claimant != null) {
            // Among a project's files, some may well be empty.
            if (document.sources().size() == 1) {
                formatOf(input, claimant, job);
            }
            return new Reading(
                    document.source(), claimant, claimant.requireReader().read(input, options, job), input.facts());
        }
        Map<Format, List<Source>> byFormat = new LinkedHashMap<>();
        for (Source entry : document.sources()) {
            Format format = formatOf(input.narrowedTo(List.of(entry)), document.format(), job);
            byFormat.computeIfAbsent(format, unused -> new ArrayList<>()).add(entry);
        }
        List<Graph> graphs = new ArrayList<>();
        byFormat.forEach((format, entries) -> {
            FormatReader reader = format.requireReader();
            List<List<Source>> groups = reader.inputs() == FormatReader.Inputs.TOGETHER
                    ? List.of(entries)
                    : entries.stream().map(List::of).toList();
            groups.forEach(group -> graphs.add(reader.read(input.narrowedTo(group), options, job)));
        });
        Format first = byFormat.keySet().iterator().next();
        return new Reading(document.source(), first, GraphMerger.merge(graphs, job), input.facts());
    }

    private static Format formatOf(Input input, @Nullable Format stated, Job job) {
        Source source = input.document();
        if (source.text().isBlank()) {
            throw job.refusal(Code.EMPTY_DOCUMENT, source.span(0, 0), "The document is empty.");
        }
        Pasting.refuseIfDamaged(source, job);
        return stated != null ? Detector.refine(stated, input) : Detector.detect(input, job);
    }

    public Reading withGraph(Graph changed) {
        return new Reading(source, format, changed, facts);
    }

    /** Runs the passes that the options ask for. {@code target} is null if the graph is only validated against or compared. */
    public Reading afterPasses(@Nullable FormatWriter target, Options options, Job job) {
        Graph passed = Passes.afterReading(graph, format.requireReader(), target, options, job);
        if (!passed.api().isEmpty()) {
            return withGraph(passed);
        } else if (passed.definitions().isEmpty()) {
            job.report(Code.NO_TYPES, source.span(0, 0), "There are no types to convert.");
        } else if (job.isLossless() && Lists.all(passed.definitions(), Reading::saysNothing)) {
            job.report(
                    Code.NO_TYPES,
                    source.span(0, 0),
                    "Read as " + format.title() + ", the document says nothing about values, so any value is accepted.",
                    "If it is in another format, name that with 'from'.");
        }
        return withGraph(passed);
    }

    /** A GraphQL scalar is any value too, but by its nature. */
    private static boolean saysNothing(Definition definition) {
        return definition.type() instanceof AnyType && definition.role() == Definition.Role.NONE;
    }
}
