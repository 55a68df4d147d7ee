package dev.typeferry.format.graphql.writer;

import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.SchemaBuilder;
import dev.typeferry.format.graphql.syntax.SdlParser;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.text.Spelling;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The root types of the option {@code gqlEntryPoints}, and the part of the graph that they reach. */
final class EntryPoints {
    private final Schema own;
    private final Span whole;
    private final Graph graph;
    private final Job job;

    private EntryPoints(Schema own, Span whole, Graph graph, Job job) {
        this.own = own;
        this.whole = whole;
        this.graph = graph;
        this.job = job;
    }

    static EntryPoints parse(String sdl, Graph graph, Job job) {
        Source source = Source.of("gqlEntryPoints", sdl);
        SchemaBuilder builder = new SchemaBuilder(job);
        try {
            SdlParser.parse(source, builder, job);
        } catch (Refusal malformed) {
            throw new Refusal(Refusal.Kind.BAD_REQUEST, malformed.diagnostics());
        }
        EntryPoints entryPoints = new EntryPoints(builder.build(), source.span(0, 0), graph, job);
        entryPoints.checkNames();
        return entryPoints;
    }

    private void checkNames() {
        if (own.roots().isEmpty()) {
            throw invalid(whole, "gqlEntryPoints declares no root type.", "Declare 'type Query { ... }' in it.");
        }
        for (TypeRef root : own.roots().values()) {
            if (!own.is(root.name(), Declaration.Kind.OBJECT)) {
                throw invalid(
                        root.span(), "gqlEntryPoints does not declare its root " + root.name() + " with 'type'.", null);
            }
        }
        for (Declaration type : own.types().values()) {
            boolean isRoot =
                    own.roots().values().stream().anyMatch(root -> root.name().equals(type.name()));
            if (!isRoot && type.kind() != Declaration.Kind.SCALAR && graph.find(type.name()) != null) {
                throw invalid(
                        type.span(),
                        "gqlEntryPoints declares " + type.name() + ", and so does the document.",
                        "Rename one of them.");
            }
        }
    }

    /** The names that no type of the graph may have. A scalar is not among them, since it is shared with the graph. */
    Set<String> reservedNames() {
        return own.types().keySet().stream()
                .filter(name -> !own.is(name, Declaration.Kind.SCALAR))
                .collect(Collectors.toSet());
    }

    /** Its own declarations, referring to the graph's types by their names in the output. */
    Schema link(SdlLowering lowering) {
        Linker linker = new Linker(lowering);
        own.types().values().removeIf(linker::takeScalar);
        own.replaceTypes(type -> type.withRelated(
                        Lists.map(type.related(), related -> linker.link(related, TypeSide.OUTPUT)))
                .withFields(linker.link(
                        type.fields(),
                        type.kind() == Declaration.Kind.INPUT_OBJECT ? TypeSide.INPUT : TypeSide.OUTPUT)));
        own.directives()
                .replaceAll((name, directive) ->
                        directive.withArguments(linker.link(directive.arguments(), TypeSide.INPUT)));
        return own;
    }

    /** Nothing repairs what the user wrote, so graphql-java has the last word on the schema that holds it. */
    void check(Schema schema, SdlSettings.Check check) {
        List<Diagnostic> problems = check.problems(schema, whole, job);
        if (!problems.isEmpty()) {
            throw new Refusal(Refusal.Kind.BAD_REQUEST, problems);
        }
    }

    private Refusal invalid(Span span, String message, @Nullable String hint) {
        return new Refusal(
                Refusal.Kind.BAD_REQUEST,
                job.refusal(Code.INVALID_OPTION, span, message, hint).diagnostics());
    }

    private final class Linker {
        private final SdlLowering lowering;
        private final Set<String> scalars = new HashSet<>();
        private @Nullable Set<String> allNames;

        Linker(SdlLowering lowering) {
            this.lowering = lowering;
        }

        boolean takeScalar(Declaration type) {
            return type.kind() == Declaration.Kind.SCALAR && scalars.add(type.name());
        }

        List<Field> link(List<Field> fields, TypeSide side) {
            return Lists.map(
                    fields,
                    field -> field.withType(link(field.type(), side))
                            .withArguments(link(field.arguments(), TypeSide.INPUT)));
        }

        TypeRef link(TypeRef type, TypeSide side) {
            String name = type.name();
            if (BuiltIns.SCALARS.contains(name) || own.types().containsKey(name)) {
                return type;
            }
            Definition definition = definitionFor(name, side);
            if (definition != null) {
                TypeRef used = lowering.use(definition, side);
                if (used == null) {
                    throw invalid(
                            type.span(), "gqlEntryPoints uses " + name + ", which gqlUnsupported leaves out.", null);
                }
                return type.around(used);
            }
            if (scalars.contains(name) || lowering.scalars().includes(name)) {
                return type.around(TypeRef.named(lowering.scalar(name), type.span()));
            }
            if (!allNames().contains(name)) {
                throw invalid(
                        type.span(),
                        "gqlEntryPoints uses the type " + name + ", which is declared nowhere.",
                        Spelling.didYouMean(name, allNames()).orElse(null));
            }
            return type;
        }

        /** An argument may ask for the input that is made of {@code Pet} as {@code Pet} or as {@code PetInput}. */
        private @Nullable Definition definitionFor(String name, TypeSide side) {
            Definition definition = graph.find(name);
            return definition == null && name.endsWith(side.suffix())
                    ? graph.find(name.substring(0, name.length() - side.suffix().length()))
                    : definition;
        }

        /** A type that was written in place has a name only once the type around it is lowered. */
        private Set<String> allNames() {
            if (allNames == null) {
                lowering.declareAll();
                allNames = lowering.declarations().stream()
                        .map(Declaration::name)
                        .collect(Collectors.toCollection(LinkedHashSet::new));
            }
            return allNames;
        }
    }
}
