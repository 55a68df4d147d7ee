package dev.typeferry.convert;

import dev.typeferry.format.Format;
import dev.typeferry.format.Input;
import dev.typeferry.format.Output;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Naming;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Stacks;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The one road between formats: read, run the passes, write. It holds no state between calls. */
public final class Converter {
    public static final Code NOT_LOSSLESS = Code.error("not-lossless");

    /** The targets that never number the names that readers invent. */
    private static final Set<String> ALWAYS_DESCRIPTIVE = Set.of("zod", "java");
    /** The targets that keep the listed values of {@code "a" | "b" | string}. */
    private static final Set<String> WITH_OPEN_ENUMS = Set.of("ts", "zod");

    /** A document as a graph, after the passes that the options ask for. */
    public record Reading(Format format, Graph graph) {}

    private final Limits limits;

    public Converter(Limits limits) {
        this.limits = limits;
    }

    public Conversion convert(Document document, Format to, Options options) {
        return convert(document, to, options, UnaryOperator.identity());
    }

    /** Converts a document, letting {@code transform} change its graph before it is written. */
    public Conversion convert(Document document, Format to, Options options, UnaryOperator<Graph> transform) {
        return Stacks.call(Stacks.bytesFor(limits), () -> run(document, to, options, transform));
    }

    private Conversion run(Document document, Format to, Options asked, UnaryOperator<Graph> transform) {
        Format.Writer writer = to.writer();
        if (writer == null) {
            throw Refusal.badRequest(Code.UNKNOWN_FORMAT, to.title() + " can be read but not written.", null);
        }
        Job job = new Job(limits);
        Options options = ALWAYS_DESCRIPTIVE.contains(to.id())
                ? asked.with(CommonOptions.INVENTED_NAMES, CommonOptions.InventedNames.DESCRIPTIVE)
                : asked;
        Reading reading = readHere(document, WITH_OPEN_ENUMS.contains(to.id()), options, job);
        Graph graph = Passes.afterTransform(reading.graph(), transform.apply(reading.graph()), options, job);
        Naming.Renamed renamed = Passes.rename(graph, options, job);
        Output output = writer.write(renamed.graph(), options, job);
        if (options.get(CommonOptions.STRICT) && !job.isLossless()) {
            throw notLossless(job);
        }
        Map<Boolean, List<String>> byOmission = graph.names().stream()
                .collect(Collectors.partitioningBy(name -> output.omitted().contains(renamed.nameOf(name))));
        return new Conversion(
                reading.format().id(),
                to.id(),
                output.text(),
                to.fileType().apply(options),
                byOmission.getOrDefault(false, List.of()),
                byOmission.getOrDefault(true, List.of()),
                output.rootType(),
                job.isLossless(),
                job.diagnostics(),
                options.get(CommonOptions.SOURCE_MAP) ? sourceMap(output) : List.of());
    }

    /** Reads a document into a graph under the source's own names. */
    public static Reading read(Document document, Options options, Job job) {
        return Stacks.call(Stacks.bytesFor(job.limits()), () -> readHere(document, false, options, job));
    }

    private static Reading readHere(Document document, boolean keepsOpenEnums, Options options, Job job) {
        Source source = document.source();
        if (source.text().isBlank()) {
            throw job.refusal(Code.EMPTY_DOCUMENT, source.span(0, 0), "The document is empty.");
        }
        Pasting.refuseIfDamaged(source, job);
        Input input = new Input(source, document.files(), job);
        Format format =
                document.format() != null ? Detector.refine(document.format(), input) : Detector.detect(input, job);
        Format.Reader reader = format.reader();
        if (reader == null) {
            throw Refusal.badRequest(Code.UNKNOWN_FORMAT, format.title() + " can be written but not read.", null);
        }
        Graph graph = Passes.afterReading(reader.read(input, options, job), format, keepsOpenEnums, options, job);
        if (graph.definitions().isEmpty()) {
            job.report(Code.NO_TYPES, source.span(0, 0), "There are no types to convert.");
        } else if (job.isLossless() && Lists.all(graph.definitions(), Converter::saysNothing)) {
            job.report(
                    Code.NO_TYPES,
                    source.span(0, 0),
                    "Read as " + format.title() + ", the document says nothing about values, so any value is accepted.",
                    "If it is in another format, name that with 'from'.");
        }
        return new Reading(format, graph);
    }

    /** A GraphQL scalar is any value too, but by its nature. */
    private static boolean saysNothing(Definition definition) {
        return definition.type() instanceof AnyType && definition.role() == Definition.Role.NONE;
    }

    private static Refusal notLossless(Job job) {
        List<Diagnostic> losses = job.losses();
        Refusal cause = job.refusal(
                NOT_LOSSLESS,
                losses.get(0).span(),
                "The conversion is not lossless. " + losses.get(0).message(),
                "Leave out 'strict' to accept the losses that are listed here.");
        return new Refusal(cause.kind(), Lists.concat(cause.diagnostics(), losses));
    }

    private static List<Conversion.Mapping> sourceMap(Output output) {
        Source written = Source.of(null, output.text());
        return output.marks().stream()
                .filter(mark -> mark.source().isKnown())
                .map(mark -> new Conversion.Mapping(
                        mark.type(), mark.property(), mark.source(), written.span(mark.start(), mark.end())))
                .toList();
    }
}
