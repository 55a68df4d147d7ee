package dev.typeferry.format.graphql.writer;

import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.DirectiveDeclaration;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Operation;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.format.graphql.writer.rules.Directives;
import dev.typeferry.format.graphql.writer.rules.LegalNames;
import dev.typeferry.format.graphql.writer.shape.SdlShape;
import dev.typeferry.format.graphql.writer.shape.SdlShapes;
import dev.typeferry.model.Definition;
import dev.typeferry.model.DirectiveDefinition;
import dev.typeferry.model.Graph;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.text.UniqueNames;
import java.util.ArrayList;
import java.util.List;

/** Decides which of a graph's types the schema holds, and under which roots. */
final class Assembly {
    private static final Code ALIAS_SKIPPED = Code.note("alias-not-declared", Severity.INFO);
    private static final Code QUERY_KEPT = Code.note("query-kept", Severity.INFO);

    private final Graph graph;
    private final SdlLowering lowering;
    private final SdlShapes shapes;
    private final SdlCoverage coverage;
    private final Job job;

    Assembly(Graph graph, SdlLowering lowering, SdlCoverage coverage, Job job) {
        this.graph = graph;
        this.lowering = lowering;
        this.shapes = lowering.shapes();
        this.coverage = coverage;
        this.job = job;
    }

    /** Declares every definition, and returns the graph's own roots, with a plural Query if that is wanted. */
    Schema everything(boolean pluralQuery) {
        lowering.declareAll();
        graph.definitions().stream().filter(shapes::isDeclared).forEach(coverage::add);
        Schema roots = new Schema();
        graph.definitions().forEach(definition -> addIfRoot(definition, roots));
        if (pluralQuery) {
            addPluralQuery(roots);
        }
        if (graph.root() != null) {
            coverRoot(graph.get(graph.root()));
        }
        for (Definition definition : graph.definitions()) {
            if (!coverage.includes(definition)) {
                coverUnusedAlias(definition);
            }
        }
        return roots;
    }

    private void addIfRoot(Definition definition, Schema roots) {
        for (Operation operation : Operation.values()) {
            if (definition.role() == operation.role()
                    && lowering.ownSide(definition) == TypeSide.OUTPUT
                    && shapes.of(definition).shape() instanceof SdlShape.Struct) {
                roots.roots()
                        .putIfAbsent(
                                operation,
                                TypeRef.named(lowering.declare(definition, TypeSide.OUTPUT), definition.span()));
            }
        }
    }

    private void addPluralQuery(Schema roots) {
        TypeRef existing = roots.roots().get(Operation.QUERY);
        if (existing != null) {
            job.report(QUERY_KEPT, existing.span(), "The document has its own query root, so gqlQuery adds none.");
            return;
        }
        UniqueNames names = new UniqueNames();
        List<Field> fields = new ArrayList<>();
        for (Definition definition : graph.definitions()) {
            TypeRef type =
                    definition.role() == Definition.Role.INPUT ? null : lowering.use(definition, TypeSide.OUTPUT);
            if (type != null) {
                coverage.add(definition);
                String name = names.claim(FieldNames.plural(FieldNames.camelCase(definition.name())));
                fields.add(Field.of(name, type.withNonNull(false).inList(), definition.span()));
            }
        }
        if (!fields.isEmpty()) {
            String query = Operation.QUERY.defaultTypeName();
            roots.put(Declaration.of(Declaration.Kind.OBJECT, query, null, Span.NONE)
                    .withFields(fields));
            roots.roots().put(Operation.QUERY, TypeRef.named(query, Span.NONE));
        }
    }

    /** A root that is a list of declared types needs no declaration itself: {@code rootType} spells it out. */
    private void coverRoot(Definition root) {
        SdlShape shape = shapes.of(root).shape();
        if (!coverage.includes(root)
                && shape instanceof SdlShape.Items
                && lowering.use(root, lowering.ownSide(root)) != null
                && !lowering.declarations().isEmpty()) {
            coverage.add(root);
        }
    }

    /** An alias that nothing uses would vanish, so it becomes a scalar, unless it is only another name for a type. */
    private void coverUnusedAlias(Definition alias) {
        SdlShape shape = shapes.of(alias).shape();
        if (shape instanceof SdlShape.Named named) {
            job.report(
                    ALIAS_SKIPPED,
                    alias.span(),
                    "GraphQL has no aliases, so use " + lowering.ownName(named.definition()) + " for " + alias.name()
                            + ".");
        } else if (shape instanceof SdlShape.Unsupported || shape instanceof SdlShape.Plain) {
            if (!lowering.unsupported().becomesScalar(shape, lowering.ownName(alias), alias.name(), alias.span())) {
                return;
            }
            lowering.declareAsScalar(alias, null);
        } else {
            TypeRef type = lowering.use(alias, lowering.ownSide(alias));
            if (type == null) {
                return;
            }
            String text = type.withNonNull(false).text();
            if (!type.name().equals(lowering.ownName(alias))) {
                job.report(
                        Code.TYPE_WIDENED,
                        alias.span(),
                        "GraphQL has no aliases and no other type uses " + alias.name()
                                + ", so it is a scalar that stands for " + text + ".");
                lowering.declareAsScalar(alias, "Stands for `" + text + "`.");
            }
        }
        coverage.add(alias);
    }

    /** The graph's directives, less those whose declarations GraphQL would refuse. */
    List<DirectiveDeclaration> directives() {
        List<DirectiveDeclaration> declarations = new ArrayList<>();
        for (DirectiveDefinition directive : graph.directives()) {
            String name = directive.name();
            Span span = directive.meta().span();
            List<String> locations = directive.locations().stream()
                    .filter(BuiltIns.DIRECTIVE_LOCATIONS::contains)
                    .distinct()
                    .toList();
            if (!LegalNames.isLegal(name) || BuiltIns.DIRECTIVES.contains(name) || locations.isEmpty()) {
                job.report(
                        Directives.DIRECTIVE_DROPPED,
                        span,
                        "The declaration of @" + name
                                + " is left out: it needs a name that is free and a known location.");
            } else {
                String description = Descriptions.of(name, directive.meta().annotations());
                declarations.add(new DirectiveDeclaration(
                        name, description, lowering.arguments(directive), directive.repeatable(), locations, span));
            }
        }
        return declarations;
    }
}
