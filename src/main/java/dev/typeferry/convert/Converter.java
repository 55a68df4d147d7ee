package dev.typeferry.convert;

import dev.typeferry.format.Format;
import dev.typeferry.format.Input;
import dev.typeferry.format.Output;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.format.jsonschema.reader.VendorDocs;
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
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The one road between formats: read, run the passes, write. It holds no state between calls. */
public final class Converter {
    public static final Code NOT_LOSSLESS = Code.error("not-lossless");

    /** The targets that never number the names that readers invent. Nor does a project, where namesakes are common. */
    private static final Set<String> ALWAYS_DESCRIPTIVE = Set.of("zod", "java");

    /** The formats whose readers take all the entries of an input. Any other reads each by itself. */
    private static final Set<String> READING_TOGETHER = Set.of("jsc", "gql", "java", "json", "ts", "zod", "st");

    /** A document as a graph, after the passes that the options ask for. */
    public record Reading(Format format, Graph graph) {}

    private final Limits limits;
    private final BooleanSupplier isAbandoned;

    public Converter(Limits limits) {
        this(limits, () -> false);
    }

    public Converter(Limits limits, BooleanSupplier isAbandoned) {
        this.limits = limits;
        this.isAbandoned = isAbandoned;
    }

    public Conversion convert(Document document, Format to, Options options) {
        return convert(document, to, options, UnaryOperator.identity());
    }

    /** Converts a document, letting {@code transform} change its graph before it is written. */
    public Conversion convert(Document document, Format to, Options options, UnaryOperator<Graph> transform) {
        return Stacks.call(Stacks.bytesFor(limits), () -> run(document, to, options, transform));
    }

    private Conversion run(Document document, Format to, Options asked, UnaryOperator<Graph> transform) {
        to.requireWriter();
        Job job = new Job(limits, isAbandoned);
        Options options =
                ALWAYS_DESCRIPTIVE.contains(to.id()) || document.sources().size() > 1
                        ? asked.with(CommonOptions.INVENTED_NAMES, CommonOptions.InventedNames.DESCRIPTIVE)
                                .with(
                                        CommonOptions.INVENTED_NAMES_IMPLIED,
                                        asked.get(CommonOptions.INVENTED_NAMES) == CommonOptions.InventedNames.NUMBERED)
                        : asked;
        Reading reading = readHere(
                document, to, options.with(VendorDocs.AS_WRITTEN, to.id().equals("jsc")), job);
        Graph graph = Passes.afterTransform(reading.graph(), transform.apply(reading.graph()), options, job);
        Naming.Renamed renamed = Passes.rename(graph, options, job);
        Output output = write(renamed.graph(), document, to, options, job);
        if (options.get(CommonOptions.STRICT)) {
            refuseLosses(options.get(CommonOptions.ALLOW), job);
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
                options.get(CommonOptions.SOURCE_MAP) ? sourceMap(output) : List.of(),
                textsByPath(output));
    }

    /** With {@code split} there are always files: a target that has no way to import gives one. */
    private static Output write(Graph graph, Document document, Format to, Options asked, Job job) {
        Options options = asked.with(
                CommonOptions.SPLIT_ROOT,
                asked.find(CommonOptions.SPLIT_ROOT).orElseGet(() -> SplitLayout.commonFolder(document.sources())));
        Output output = to.requireWriter().write(graph, options, job);
        SplitLayout layout = SplitLayout.of(options, to.fileType().apply(options));
        if (layout == null || !output.files().isEmpty() || output.text().isEmpty()) {
            return output;
        }
        Output.File whole = new Output.File(layout.pathOf(document.source()), output.text(), output.marks());
        return Output.split(List.of(whole), output.rootType(), output.omitted());
    }

    private static Map<String, String> textsByPath(Output output) {
        Map<String, String> texts = new LinkedHashMap<>();
        output.files().forEach(file -> texts.put(file.path(), file.text()));
        return Collections.unmodifiableMap(texts);
    }

    /** Reads a document into a graph under the source's own names. */
    public static Reading read(Document document, Options options, Job job) {
        return Stacks.call(Stacks.bytesFor(job.limits()), () -> readHere(document, null, options, job));
    }

    private static Reading readHere(Document document, @Nullable Format to, Options options, Job job) {
        Source source = document.source();
        Input input = new Input(document.sources(), document.files(), job);
        Map<Format, List<Source>> byFormat = new LinkedHashMap<>();
        for (Source entry : document.sources()) {
            byFormat.computeIfAbsent(
                            formatOf(input.narrowedTo(List.of(entry)), document.format(), job),
                            unused -> new ArrayList<>())
                    .add(entry);
        }
        List<Graph> graphs = new ArrayList<>();
        byFormat.forEach((format, entries) -> {
            Format.Reader reader = format.requireReader();
            if (READING_TOGETHER.contains(format.id())) {
                graphs.add(reader.read(input.narrowedTo(entries), options, job));
            } else {
                entries.forEach(entry -> graphs.add(reader.read(input.narrowedTo(List.of(entry)), options, job)));
            }
        });
        Format format = byFormat.keySet().iterator().next();
        Graph graph = Passes.afterReading(GraphMerger.merge(graphs, job), format, to, options, job);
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

    private static Format formatOf(Input input, @Nullable Format stated, Job job) {
        Source source = input.document();
        if (source.text().isBlank()) {
            throw job.refusal(Code.EMPTY_DOCUMENT, source.span(0, 0), "The document is empty.");
        }
        Pasting.refuseIfDamaged(source, job);
        return stated != null ? Detector.refine(stated, input) : Detector.detect(input, job);
    }

    /** A GraphQL scalar is any value too, but by its nature. */
    private static boolean saysNothing(Definition definition) {
        return definition.type() instanceof AnyType && definition.role() == Definition.Role.NONE;
    }

    private static void refuseLosses(List<String> allowed, Job job) {
        List<Diagnostic> losses = job.losses().stream()
                .filter(loss -> !allowed.contains(loss.code()))
                .toList();
        if (losses.isEmpty()) {
            return;
        }
        String codes = losses.stream().map(Diagnostic::code).distinct().collect(Collectors.joining(", "));
        Refusal cause = job.refusal(
                NOT_LOSSLESS,
                losses.get(0).span(),
                "The conversion is not lossless. " + losses.get(0).message(),
                "To accept the losses that are listed here, add their codes to 'allow': " + codes + ".");
        throw new Refusal(cause.kind(), Lists.concat(cause.diagnostics(), losses));
    }

    private static List<Conversion.Mapping> sourceMap(Output output) {
        return output.files().isEmpty()
                ? sourceMap(Source.of(null, output.text()), output.marks())
                : output.files().stream()
                        .flatMap(file -> sourceMap(Source.of(file.path(), file.text()), file.marks()).stream())
                        .toList();
    }

    private static List<Conversion.Mapping> sourceMap(Source written, List<Output.Mark> marks) {
        return marks.stream()
                .filter(mark -> mark.source().isKnown())
                .map(mark -> new Conversion.Mapping(
                        mark.type(), mark.property(), mark.source(), written.span(mark.start(), mark.end())))
                .toList();
    }
}
