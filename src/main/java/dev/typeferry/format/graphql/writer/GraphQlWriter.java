package dev.typeferry.format.graphql.writer;

import dev.typeferry.format.Output;
import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.Federation;
import dev.typeferry.format.graphql.syntax.Operation;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.SdlPrinter;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.format.graphql.writer.rules.Coercion;
import dev.typeferry.format.graphql.writer.rules.Decorators;
import dev.typeferry.format.graphql.writer.rules.Directives;
import dev.typeferry.format.graphql.writer.rules.InferredDirectives;
import dev.typeferry.format.graphql.writer.rules.Inputs;
import dev.typeferry.format.graphql.writer.rules.Interfaces;
import dev.typeferry.format.graphql.writer.rules.LegalNames;
import dev.typeferry.format.graphql.writer.rules.Pruning;
import dev.typeferry.format.graphql.writer.shape.ScalarNames;
import dev.typeferry.format.graphql.writer.shape.SdlShape;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.pass.Approximation;
import dev.typeferry.pass.ConditionalMembers;
import dev.typeferry.pass.CustomScalars;
import dev.typeferry.pass.GuardedAlternatives;
import dev.typeferry.pass.Naming;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a graph as SDL: lowers it to GraphQL's shapes, holds those to GraphQL's rules, and only then prints them. */
public final class GraphQlWriter {

    private final Graph graph;
    private final SdlSettings settings;
    private final Job job;
    private final @Nullable EntryPoints entryPoints;
    private final Schema schema = new Schema();
    private final Coercion coercion;
    private final SdlLowering lowering;
    private final SdlCoverage coverage;

    private GraphQlWriter(Graph source, SdlSettings settings, Job job) {
        this.graph = Subtypes.declare(source, job);
        this.settings = settings;
        this.job = job;
        this.entryPoints =
                settings.entryPoints().isBlank() ? null : EntryPoints.parse(settings.entryPoints(), graph, job);
        this.coercion = new Coercion(schema, job);
        Set<String> reserved = entryPoints != null ? entryPoints.reservedNames() : addedQuery(graph, settings);
        this.lowering = new SdlLowering(graph, source, reserved, coercion, settings, job);
        this.coverage = new SdlCoverage(graph, lowering.shapes(), settings);
    }

    public static Output write(Graph source, SdlSettings settings, Job job) {
        Graph declared = ConditionalMembers.apply(
                GuardedAlternatives.unwrap(CustomScalars.asAnyValue(source), "GraphQL", job), job);
        Graph approximated = Approximation.of(declared, "GraphQL", job);
        Naming.Renamed renamed = Naming.settle(approximated, LegalNames::type, job);
        GraphQlWriter writer = new GraphQlWriter(renamed.graph(), settings, job);
        writer.addTypes();
        writer.addDirectives();
        Set<String> uncovered = writer.coverage.omitted();
        Set<String> omitted = source.names().stream()
                .filter(name -> uncovered.contains(renamed.nameOf(name)))
                .collect(Collectors.toSet());
        if (settings.split() != null) {
            return Output.split(
                    new SdlSplitter(writer.schema, settings.split(), job).print(), writer.rootType(), omitted);
        }
        SdlPrinter.Printed printed = SdlPrinter.print(writer.schema, job);
        return new Output(printed.text(), writer.rootType(), omitted, printed.marks());
    }

    /** The name of the query root that {@code gqlQuery} adds, if it adds one. */
    private static Set<String> addedQuery(Graph graph, SdlSettings settings) {
        boolean keepsOwn = !settings.inputsOnly()
                && graph.definitions().stream().anyMatch(definition -> definition.role() == Definition.Role.QUERY);
        return settings.pluralQuery() && !keepsOwn ? Set.of(Operation.QUERY.defaultTypeName()) : Set.of();
    }

    private void addTypes() {
        Assembly assembly = new Assembly(graph, lowering, coverage, job);
        Schema roots = entryPoints != null
                ? entryPoints.link(lowering)
                : assembly.everything(!addedQuery(graph, settings).isEmpty());
        assembly.directives().forEach(directive -> schema.directives().put(directive.name(), directive));
        lowering.declarations().forEach(schema::put);
        new Inputs(schema, coercion, job).repair();
        Interfaces.repair(schema, job);
        schema.types().putAll(roots.types());
        schema.directives().putAll(roots.directives());
        schema.roots().putAll(roots.roots());
        if (entryPoints != null) {
            Pruning.apply(schema);
            schema.types().keySet().stream()
                    .flatMap(name -> Stream.ofNullable(lowering.sourceOf(name)))
                    .forEach(coverage::add);
        }
        if (schema.types().isEmpty()) {
            // A document without any declaration is a syntax error.
            jsonScalar();
        }
    }

    private void addDirectives() {
        Annotations ofSchema =
                Annotations.builder().directives(graph.schemaDirectives()).build();
        schema.ownDirectives().addAll(new Decorators(job).of(ofSchema, Span.NONE));
        new Decorators(job).apply(settings.decorators(), schema);
        new Inputs(schema, coercion, job).dropInvalidOneOfs();
        Directives.repair(schema, coercion, job);
        Set<String> given = Set.copyOf(schema.directives().keySet());
        Set<String> types = Set.copyOf(schema.types().keySet());
        Federation.declareLink(schema);
        InferredDirectives.of(schema, this::jsonScalar)
                .forEach(directive -> schema.directives().put(directive.name(), directive));
        if (entryPoints != null) {
            entryPoints.check(schema, settings.check());
        }
        if (!settings.declareDirectives()) {
            schema.directives().keySet().retainAll(given);
            schema.types().keySet().retainAll(types);
        }
    }

    /**
     * Adds a scalar for any JSON value after the other types were. It is free of directives, since the directives that
     * take it as an argument could not be applied to it.
     */
    private String jsonScalar() {
        String name = lowering.scalars().json();
        while (!isFreeOrBareScalar(name)) {
            name += "Value";
        }
        schema.types()
                .putIfAbsent(
                        name, Declaration.of(Declaration.Kind.SCALAR, name, ScalarNames.JSON_DESCRIPTION, Span.NONE));
        return name;
    }

    private boolean isFreeOrBareScalar(String name) {
        Declaration type = schema.types().get(name);
        return type == null
                ? !BuiltIns.SCALARS.contains(name) && !Operation.isDefaultTypeName(name)
                : type.kind() == Declaration.Kind.SCALAR && type.directives().isEmpty();
    }

    private @Nullable String rootType() {
        Definition root = graph.root() == null ? null : graph.get(graph.root());
        if (root == null || !coverage.includes(root)) {
            return null;
        }
        SdlShape shape = lowering.shapes().of(root).shape();
        if ((shape instanceof SdlShape.Unsupported || shape instanceof SdlShape.Plain)
                && schema.types().containsKey(root.name())) {
            return root.name();
        }
        TypeRef type = lowering.use(root, lowering.ownSide(root));
        return type == null ? null : type.withNonNull(false).text();
    }
}
