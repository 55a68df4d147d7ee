package dev.typeferry.convert;

import dev.typeferry.format.FormatReader;
import dev.typeferry.format.FormatWriter;
import dev.typeferry.format.MissingReferences;
import dev.typeferry.model.Api;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Operation;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Cycles;
import dev.typeferry.pass.EmptyTypes;
import dev.typeferry.pass.Erasure;
import dev.typeferry.pass.Integrity;
import dev.typeferry.pass.MemberAccess;
import dev.typeferry.pass.MergeObjects;
import dev.typeferry.pass.Naming;
import dev.typeferry.pass.Selection;
import dev.typeferry.pass.Simplifier;
import dev.typeferry.pass.Simplifier.OpenEnums;
import dev.typeferry.pass.Stripping;
import dev.typeferry.pass.operations.OperationIds;
import dev.typeferry.pass.operations.OperationSelection;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.text.Spelling;
import dev.typeferry.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The passes that the common options ask for, in their order. */
final class Passes {

    private static final Code NO_ROOT = Code.note("no-root", Severity.WARNING);

    private Passes() {}

    static Graph afterReading(Graph read, FormatReader from, @Nullable FormatWriter to, Options options, Job job) {
        Graph graph = Cycles.cut(read, job);
        CommonOptions.Access side = options.get(CommonOptions.ACCESS);
        if (side != CommonOptions.Access.ALL) {
            graph = MemberAccess.omit(graph, side, job);
        }
        OperationPasses.reportIdleOptions(graph, options, job);
        if (graph.api().hasPaths()) {
            Graph selected = select(OperationIds.settle(graph, job), from, options, job);
            OperationIds.reportMissing(graph, selected, job);
            graph = OperationPasses.prepare(
                    selected, to == null ? FormatWriter.Operations.NAMED : to.operations(), options, job);
        } else {
            graph = select(graph, from, options, job);
        }
        graph = withRootAsAsked(graph, options, job);
        EmptyTypes.report(graph, to != null && to.closedParts() == FormatWriter.ClosedParts.OPEN_UP, job);
        if (options.get(CommonOptions.STRIP_ANNOTATIONS)) {
            graph = Stripping.apply(graph);
        }
        if (!options.get(CommonOptions.SHORTCUT)) {
            graph = Erasure.apply(graph, job);
        }
        if (options.get(CommonOptions.SIMPLIFY)) {
            graph = Simplifier.apply(graph, openEnumsFor(to, options));
        }
        return options.find(CommonOptions.MERGE_OBJECTS).orElse(false) ? MergeObjects.apply(graph, job) : graph;
    }

    private static Graph select(Graph graph, FormatReader from, Options options, Job job) {
        Api api = graph.api();
        List<String> tags =
                api.hasPaths() || !api.descriptions().isEmpty() ? options.get(CommonOptions.TAGS) : List.of();
        OperationSelection selection = new OperationSelection(
                tags, options.get(CommonOptions.INCLUDE), options.get(CommonOptions.EXCLUDE), job);
        if (selection.keepsAll()) {
            return graph;
        }
        Graph selected = selection.apply(graph);
        // A loss in a type that is left out may concern one that was computed from it.
        if (from.types() == FormatReader.Types.DECLARED) {
            PrunedText pruned = new PrunedText(graph, selected);
            // An unknown YAML tag is reported only where it first stands, and a kept type may have it too.
            job.withdraw(span -> pruned.contains(span) && !span.source().text().startsWith("!", span.start()));
        }
        return selected;
    }

    private static OpenEnums openEnumsFor(@Nullable FormatWriter to, Options options) {
        OpenEnums wanted = to == null ? OpenEnums.DROP : to.openEnums();
        return wanted == OpenEnums.DESCRIBE && options.get(CommonOptions.STRIP_ANNOTATIONS) ? OpenEnums.DROP : wanted;
    }

    private static Graph withRootAsAsked(Graph graph, Options options, Job job) {
        String rootType = options.find(CommonOptions.ROOT_TYPE).orElse(null);
        if (rootType != null && graph.find(rootType) == null) {
            throw Refusal.badRequest(
                    Code.UNKNOWN_TYPE,
                    "The option rootType names '" + rootType + "', which is not among the types that are converted.",
                    Spelling.didYouMean(rootType, graph.names()).orElse(null));
        }
        String rootName = options.find(CommonOptions.ROOT_NAME).orElse(null);
        if (rootName != null && graph.root() == null && !rootName.equals(rootType)) {
            job.report(
                    NO_ROOT,
                    Span.NONE,
                    "The source has no root schema, so rootName has no effect.",
                    "To make one of its types the root, name that with 'rootType'.");
        }
        return rootType == null ? graph : graph.withRoot(rootType);
    }

    /** A type that a caller's transform has removed comes back if another still refers to it, as with "exclude". */
    static Graph afterTransform(Graph before, Graph graph, Options options, Job job) {
        if (Identity.same(before, graph)) {
            return graph;
        }
        List<Definition> removed = before.definitions().stream()
                .filter(definition -> graph.find(definition.name()) == null)
                .toList();
        Graph whole = graph.withDefinitions(Lists.concat(graph.definitions(), removed));
        return Integrity.restore(
                Selection.keep(whole, graph.names()),
                reference -> MissingReferences.standIn(reference, options, job),
                job);
    }

    /** Renames the types. The operations of the graph that was {@code read} have their new names by now. */
    static Naming.Renamed rename(Graph graph, Graph read, Options options, Job job) {
        Map<String, String> given = options.get(CommonOptions.RENAME);
        String suffix = options.find(CommonOptions.NAME_SUFFIX).orElse("");
        if (given.isEmpty()
                && suffix.isEmpty()
                && options.get(CommonOptions.NAME_CASE) != CommonOptions.NameCase.PASCAL) {
            return new Naming.Renamed(graph, Map.of());
        }
        Set<String> ids = OperationIds.settle(read, job.withSameDeadline()).api().operations().stream()
                .map(Operation::name)
                .collect(Collectors.toSet());
        given.keySet().stream()
                .filter(name -> graph.find(name) == null && !ids.contains(name))
                .forEach(
                        name -> job.report(Code.NO_SUCH_TYPE, Span.NONE, "There is no type '" + name + "' to rename."));
        return Naming.asAsked(graph, wantedNames(options, suffix), job);
    }

    /** Without {@code nameSuffix}, which operations do not get, and names that are made of others get only once. */
    static UnaryOperator<String> wantedNames(Options options) {
        return wantedNames(options, "");
    }

    private static UnaryOperator<String> wantedNames(Options options, String suffix) {
        Map<String, String> given = options.get(CommonOptions.RENAME);
        boolean pascal = options.get(CommonOptions.NAME_CASE) == CommonOptions.NameCase.PASCAL;
        String givenRoot = options.find(CommonOptions.ROOT_NAME).orElse(null);
        return name ->
                given.getOrDefault(name, name.equals(givenRoot) ? name : (pascal ? pascalCase(name) : name) + suffix);
    }

    private static String pascalCase(String name) {
        String pascal = Words.pascalCase(name);
        return pascal.isEmpty() ? name : pascal;
    }
}
