package dev.typeferry.convert;

import dev.typeferry.format.FormatWriter;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Selection;
import dev.typeferry.pass.operations.OneWayMembers;
import dev.typeferry.pass.operations.OperationIds;
import dev.typeferry.pass.operations.PartNames;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The passes that bring operations, once they are selected, to what the target takes. */
final class OperationPasses {
    private static final Code NO_OPERATIONS = Code.note("no-operations", Severity.WARNING);

    private OperationPasses() {}

    static Graph prepare(Graph selected, FormatWriter.Operations target, Options options, Job job) {
        Map<String, String> given = options.get(CommonOptions.RENAME);
        UnaryOperator<String> renamed = name -> given.getOrDefault(name, name);
        Graph graph = OperationIds.rename(selected, Passes.wantedNames(options), job);
        if (target == FormatWriter.Operations.DESCRIBED) {
            return graph;
        }
        graph = OneWayMembers.omit(graph, renamed, job);
        if (target == FormatWriter.Operations.TYPED) {
            return options.find(CommonOptions.NAME_OPERATION_TYPES).orElse(false)
                    ? PartNames.declare(graph, job)
                    : graph;
        }
        reportHeaders(graph, job);
        Graph named = PartNames.declare(graph, job).withApi(graph.api().withoutPaths());
        List<String> exclude = options.get(CommonOptions.EXCLUDE);
        return exclude.isEmpty() ? named : Selection.apply(named, List.of(), exclude, job);
    }

    private static void reportHeaders(Graph graph, Job job) {
        graph.api()
                .firstResponseHeader()
                .ifPresent(header -> job.report(
                        Code.HEADERS_NOT_CONVERTED,
                        header,
                        "The headers of responses, here and elsewhere, get types only in TypeScript."));
    }

    /** Warns of an option that has nothing to work on. */
    static void reportIdleOptions(Graph read, Options options, Job job) {
        boolean asked = options.get(CommonOptions.OPERATIONS) && !options.get(CommonOptions.COMPARING);
        if (asked && read.api().isEmpty()) {
            job.report(
                    NO_OPERATIONS,
                    Span.NONE,
                    "Only types are converted. Operations are read from OpenAPI, from Spring's controllers and @HttpExchange interfaces, and with gqlSchema from GraphQL documents.");
        } else if (!asked && !options.get(CommonOptions.TAGS).isEmpty()) {
            job.report(
                    NO_OPERATIONS,
                    Span.NONE,
                    "The option tags has no effect: it chooses what a conversion with 'operations' keeps.");
        }
    }
}
