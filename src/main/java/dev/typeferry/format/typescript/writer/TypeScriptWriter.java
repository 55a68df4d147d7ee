package dev.typeferry.format.typescript.writer;

import dev.typeferry.format.Output;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.format.TextMarks;
import dev.typeferry.format.javascript.declarations.DeclarationWriter;
import dev.typeferry.format.javascript.declarations.GlobalTypes;
import dev.typeferry.format.javascript.declarations.TypeScriptLowering;
import dev.typeferry.format.javascript.printing.Header;
import dev.typeferry.format.javascript.printing.ModuleSplitter;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.pass.CustomScalars;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
            String namespaceSeparators,
            boolean sourceMap,
            ModuleSplitter.@Nullable Settings split) {}

    private TypeScriptWriter() {}

    public static Output write(Graph source, Settings settings, Job job) {
        GlobalTypes globals = new GlobalTypes(settings.formats(), job);
        Graph graph = lower(ApiDeclarations.add(source, globals, job), settings, globals, job);
        UnaryOperator<String> nameOf = new DottedNames(settings.namespaceSeparators()).settle(graph, job);

        String root = graph.root() == null ? null : nameOf.apply(graph.root());
        String modifiers = settings.style().ambient() ? "export declare " : "export ";
        CodeWriter out = new CodeWriter(job);
        TextMarks marks = new TextMarks(out, settings.sourceMap());
        Namespaces namespaces = new Namespaces(graph, nameOf, job);
        Function<UnaryOperator<String>, DeclarationWriter> writerWith = referenceTo -> new DeclarationWriter(
                globals.addTo(graph),
                settings.style(),
                globals.spelling(namespaces::declares, referenceTo),
                out,
                marks,
                job);

        if (settings.split() == null || graph.definitions().isEmpty()) {
            settings.header().write(out);
            namespaces.write(graph.definitions(), modifiers, writerWith.apply(namespaces::referenceTo), out);
            if (graph.definitions().isEmpty()) {
                out.blankLine().line("export {};");
            }
            return new Output(out.toString(), root, Set.of(), marks.toList(0));
        }
        Map<String, List<Definition>> files =
                settings.split().layout().assign(graph.definitions(), namespaces.places(graph));
        ModuleSplitter splitter =
                new ModuleSplitter(SplitLayout.pathsByName(files, Definition::name), settings.split(), out, marks);
        DeclarationWriter declarations = writerWith.apply(name -> {
            splitter.useType(name, namespaces.outermostName(name));
            return namespaces.referenceTo(name);
        });
        files.forEach((path, definitions) ->
                splitter.module(path, () -> namespaces.write(definitions, modifiers, declarations, out)));
        return Output.split(splitter.files(head -> settings.header().write(head).blankLine()), root, Set.of());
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
