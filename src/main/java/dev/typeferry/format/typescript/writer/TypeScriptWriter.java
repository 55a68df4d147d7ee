package dev.typeferry.format.typescript.writer;

import dev.typeferry.format.Output;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.format.TextMarks;
import dev.typeferry.format.javascript.declarations.DeclarationWriter;
import dev.typeferry.format.javascript.declarations.GlobalTypes;
import dev.typeferry.format.javascript.declarations.TypeScriptLowering;
import dev.typeferry.format.javascript.printing.Header;
import dev.typeferry.format.javascript.printing.ModuleSplitter;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.GraphQlDocument;
import dev.typeferry.model.Meta;
import dev.typeferry.pass.CustomScalars;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a module of TypeScript types, or one for each source file. */
public final class TypeScriptWriter {
    /**
     * The options that the writer follows.
     *
     * @param formats the TypeScript type for each format that has one
     * @param namespaceSeparators the characters at which a name splits into namespaces
     */
    public record Settings(
            DeclarationWriter.Style style,
            Header header,
            Map<String, String> formats,
            boolean openObjects,
            boolean requireDefaults,
            String namespaceSeparators,
            boolean sourceMap,
            ModuleSplitter.@Nullable Settings split) {}

    private TypeScriptWriter() {}

    public static Output write(Graph source, Settings settings, Job job) {
        GlobalTypes globals = new GlobalTypes(settings.formats(), job);
        Graph graph = lower(prepare(source, settings, job), settings, globals, job);
        boolean hasPaths = graph.api().hasPaths();
        UnaryOperator<String> nameOf = new DottedNames(
                        settings.namespaceSeparators(), hasPaths ? ApiDeclarations.NAMES : Set.of())
                .settle(graph, job);

        String root = graph.root() == null ? null : nameOf.apply(graph.root());
        String modifiers = settings.style().ambient() ? "export declare " : "export ";
        CodeWriter out = new CodeWriter(job);
        TextMarks marks = new TextMarks(out, settings.sourceMap());
        Namespaces namespaces = new Namespaces(graph, nameOf, job);
        ApiDeclarations api =
                hasPaths ? new ApiDeclarations(graph.api(), globals.bytes(Meta.NONE), out, marks, job) : null;
        Function<UnaryOperator<String>, DeclarationWriter> writerWith = referenceTo -> new DeclarationWriter(
                globals.addTo(graph),
                settings.style(),
                globals.spelling(namespaces::declares, referenceTo),
                out,
                marks,
                job);

        List<GraphQlDocument> documents = graph.api().documents();
        DocumentConstants constants =
                new DocumentConstants(namespaces::declares, settings.style().ambient(), out, job);
        if (settings.split() == null || graph.definitions().isEmpty()) {
            settings.header().write(out);
            constants.writeImport(documents);
            DeclarationWriter declarations = writerWith.apply(namespaces::referenceTo);
            namespaces.write(graph.definitions(), modifiers, declarations, out);
            constants.write(documents, namespaces::referenceTo);
            if (api != null) {
                api.write(modifiers, declarations);
            } else if (graph.definitions().isEmpty()) {
                out.blankLine().line("export {};");
            }
            globals.declareBlobIfUsed(out);
            return new Output(out.toString(), root, Set.of(), marks.toList(0));
        }
        // The API goes to the file of its description, which need not declare any type.
        Definition apiPlace = new Definition(
                "\0api", new AnyType(Meta.NONE), graph.api().components().span());
        Function<Definition, Span> places = namespaces.places(graph);
        Map<String, List<Definition>> files = settings.split()
                .layout()
                .assign(
                        Lists.concat(graph.definitions(), api == null ? List.of() : List.of(apiPlace)),
                        each -> Identity.same(each, apiPlace) ? each.span() : places.apply(each));
        Map<String, String> paths = SplitLayout.pathsByName(files, Definition::name);
        ModuleSplitter splitter = new ModuleSplitter(paths, settings.split(), out, marks);
        UnaryOperator<String> importing = name -> {
            splitter.useType(name, namespaces.outermostName(name));
            return namespaces.referenceTo(name);
        };
        DeclarationWriter declarations = writerWith.apply(importing);
        Map<String, List<GraphQlDocument>> documentsByPath = documents.stream()
                .collect(Collectors.groupingBy(document -> Objects.requireNonNull(paths.get(document.resultName()))));
        files.forEach((path, definitions) -> splitter.module(path, () -> {
            List<Definition> types = Lists.filter(definitions, each -> !Identity.same(each, apiPlace));
            List<GraphQlDocument> own = documentsByPath.getOrDefault(path, List.of());
            constants.writeImport(own);
            namespaces.write(types, modifiers, declarations, out);
            constants.write(own, importing);
            if (api != null && types.size() < definitions.size()) {
                api.write(modifiers, declarations);
            }
            globals.declareBlobIfUsed(out);
        }));
        return Output.split(splitter.files(head -> settings.header().write(head).blankLine()), root, Set.of());
    }

    private static Graph prepare(Graph source, Settings settings, Job job) {
        Graph graph = BinaryBodies.mark(source, settings.formats().containsKey("binary"), job);
        return settings.requireDefaults() ? DefaultMembers.require(graph, job) : graph;
    }

    /** Any value but null is {@code NonNullable<unknown>}. There is no such type for {@code any}. */
    private static Graph lower(Graph source, Settings settings, GlobalTypes globals, Job job) {
        if (!settings.style().useUnknown()) {
            return TypeScriptLowering.apply(source, settings.openObjects(), globals, job);
        }
        return TypeScriptLowering.apply(CustomScalars.asAnyValue(source), settings.openObjects(), globals, job)
                .mapDefinitions(definition -> CustomScalars.isAnyButNull(source.get(definition.name()))
                        ? definition.withType(globals.referenceTo(
                                "NonNullable<unknown>", definition.type().meta()))
                        : definition);
    }
}
