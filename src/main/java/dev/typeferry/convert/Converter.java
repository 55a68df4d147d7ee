package dev.typeferry.convert;

import dev.typeferry.format.Format;
import dev.typeferry.format.FormatWriter;
import dev.typeferry.format.Output;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.CommonOptions.InventedNames;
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
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The one road between formats: read, run the passes, write. It holds no state between calls. */
public final class Converter {
    public static final Code NOT_LOSSLESS = Code.error("not-lossless");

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
        FormatWriter writer = to.requireWriter();
        Job job = new Job(limits, isAbandoned);
        Options options = suitedTo(writer, document, asked);
        Reading read = Reading.of(document, options, job);
        Reading reading = read.afterPasses(writer, options, job);
        Graph graph = Passes.afterTransform(reading.graph(), transform.apply(reading.graph()), options, job);
        Graph complete = writer.function().addTypes(graph, Passes.wantedNames(options), options, job);
        Naming.Renamed renamed = Passes.rename(complete, read.graph(), options, job);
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

    /** Tells the readers what the target needs. Names are also descriptive in a project, where namesakes are common. */
    private static Options suitedTo(FormatWriter writer, Document document, Options asked) {
        Options options = asked.with(
                        CommonOptions.VENDOR_DOCS_AS_WRITTEN,
                        writer.vendorKeywords() == FormatWriter.VendorKeywords.CARRIED_ALONG)
                .with(CommonOptions.WHOLE_DESCRIPTION, writer.operations() == FormatWriter.Operations.DESCRIBED)
                .with(CommonOptions.READS_QUERIES, Formats.claiming(null, asked) != null);
        boolean descriptive = writer.inventedNames() == InventedNames.DESCRIPTIVE
                || document.sources().size() > 1;
        return descriptive && asked.get(CommonOptions.INVENTED_NAMES) == InventedNames.NUMBERED
                ? options.with(CommonOptions.INVENTED_NAMES, InventedNames.DESCRIPTIVE)
                        .with(CommonOptions.INVENTED_NAMES_IMPLIED, true)
                : options;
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

    /** Reads a document into a graph under the source's own names, after the passes that the options ask for. */
    public static Reading read(Document document, Options options, Job job) {
        return Stacks.call(
                Stacks.bytesFor(job.limits()),
                () -> Reading.of(document, options, job).afterPasses(null, options, job));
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
