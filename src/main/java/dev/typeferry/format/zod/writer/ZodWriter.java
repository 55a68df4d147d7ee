package dev.typeferry.format.zod.writer;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.format.Output;
import dev.typeferry.format.SplitLayout;
import dev.typeferry.format.TextMarks;
import dev.typeferry.format.javascript.declarations.CompanionTypes;
import dev.typeferry.format.javascript.declarations.DeclarationWriter;
import dev.typeferry.format.javascript.printing.Header;
import dev.typeferry.format.javascript.printing.Identifiers;
import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.format.javascript.printing.JsPrinter;
import dev.typeferry.format.javascript.printing.ModuleSplitter;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Property;
import dev.typeferry.model.Types;
import dev.typeferry.pass.Naming;
import dev.typeferry.pass.UnevaluatedLowering;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a module of Zod 4 schemas, each with its TypeScript type, or a module for each source file. */
public final class ZodWriter {

    /** The options that the writer follows. */
    public record Settings(boolean sourceMap, ModuleSplitter.@Nullable Settings split) {}

    private static final String IMPORT_ZOD = "import { z } from \"zod\";";

    private final CodeWriter out;
    private final Settings settings;
    private final TextMarks marks;

    private ZodWriter(Settings settings, Job job) {
        this.out = new CodeWriter(job);
        this.settings = settings;
        this.marks = new TextMarks(out, settings.sourceMap());
    }

    public static Output write(Graph source, Settings settings, Job job) {
        Graph named = Naming.settle(source, ZodWriter::typeName, job).graph();
        Graph lowered = EnumJoins.apply(UnevaluatedLowering.apply(named, "Zod", job), job);
        ZodWriter writer = new ZodWriter(settings, job);
        return settings.split() == null || lowered.definitions().isEmpty()
                ? new Output(writer.text(lowered, job), named.root(), Set.of(), writer.marks.toList(0))
                : Output.split(writer.files(lowered, settings.split(), job), named.root(), Set.of());
    }

    private String text(Graph graph, Job job) {
        List<SchemaDeclaration> declarations = SchemaDeclaration.allOf(graph, new ModuleCycles(Map.of()), job);
        header(declarations.isEmpty() ? null : LeastVersion.of(declarations), out);
        module(declarations, writtenTypes(declarations, UnaryOperator.identity(), job));
        return out.toString();
    }

    private List<Output.File> files(Graph graph, ModuleSplitter.Settings split, Job job) {
        Map<String, List<Definition>> modules =
                split.layout().assign(graph.definitions(), definition -> placeOf(definition, graph));
        Map<String, String> paths = SplitLayout.pathsByName(modules, Definition::name);
        List<SchemaDeclaration> declarations = SchemaDeclaration.allOf(graph, new ModuleCycles(modules), job);
        ModuleSplitter splitter = new ModuleSplitter(paths, split, out, marks);
        CompanionTypes types = writtenTypes(
                declarations,
                name -> {
                    splitter.useType(name, name);
                    return name;
                },
                job);
        Map<String, List<SchemaDeclaration>> byPath = declarations.stream()
                .collect(Collectors.groupingBy(
                        each -> Objects.requireNonNull(paths.get(each.name())), TreeMap::new, Collectors.toList()));
        byPath.forEach((path, own) -> splitter.module(path, () -> {
            module(own, types);
            own.forEach(declaration -> noteImports(declaration, splitter));
        }));
        String leastVersion = LeastVersion.of(declarations);
        return splitter.files(head -> header(leastVersion, head));
    }

    /**
     * The types of the recursive schemas, which are written out. They are made from the schemas' shapes and not from the
     * source's types, because tsc checks them against what Zod infers.
     */
    private CompanionTypes writtenTypes(
            List<SchemaDeclaration> declarations, UnaryOperator<String> referenceTo, Job job) {
        Graph shapes = Graph.of(declarations.stream()
                .map(each -> new Definition(each.name(), each.schema().shape(), Span.NONE))
                .toList());
        List<String> recursive = declarations.stream()
                .filter(SchemaDeclaration::recursive)
                .map(SchemaDeclaration::name)
                .toList();
        Set<String> needed = Dependencies.reach(
                recursive, name -> Types.referencedNames(shapes.get(name).type()));
        Graph types = Graph.of(Lists.filter(shapes.definitions(), definition -> needed.contains(definition.name())));
        return new CompanionTypes(
                types, DeclarationWriter.Style.BARE, referenceTo, out, new TextMarks(out, false), job);
    }

    /** The type {@code PetSchema} stands with the constant of {@code Pet}, since a module can import a name only once. */
    private static Span placeOf(Definition definition, Graph graph) {
        Definition owner = definition;
        for (Definition next = definition; next != null; next = graph.find(SchemaConstants.typeOf(next.name()))) {
            owner = next;
        }
        return owner.span();
    }

    private static void noteImports(SchemaDeclaration declaration, ModuleSplitter splitter) {
        SchemaConstants.findReferences(declaration.schema().code(), (name, withType) -> {
            splitter.useValue(name, SchemaConstants.nameOf(name));
            if (withType) {
                splitter.useType(name, name);
            }
        });
    }

    /** A module without a version has no schemas, and so does not import Zod. */
    private static void header(@Nullable String leastVersion, CodeWriter to) {
        Header.FULL.write(to);
        if (leastVersion != null) {
            to.line("// " + leastVersion);
        }
        to.blankLine().line(leastVersion == null ? "export {};" : IMPORT_ZOD);
    }

    private static String typeName(String name) {
        String valid = Identifiers.typeName(name);
        return valid.equals("z") ? "Z" : valid;
    }

    private void module(List<SchemaDeclaration> declarations, CompanionTypes writtenTypes) {
        Set<Helper> helpers = EnumSet.noneOf(Helper.class);
        for (SchemaDeclaration declaration : declarations) {
            declare(declaration, writtenTypes);
            helpers.addAll(declaration.helpers());
        }
        // Functions are hoisted, so they can stand last, out of the reader's way.
        Helper.write(helpers, out);
    }

    private void declare(SchemaDeclaration declaration, CompanionTypes writtenTypes) {
        Definition definition = declaration.definition();
        String name = definition.name();
        String constant = SchemaConstants.nameOf(name);
        out.blankLine();
        if (declaration.recursive()) {
            writtenTypes.write(name, "export ");
        }
        int start = out.offset();
        JsPrinter.print(
                "export const " + constant + (declaration.annotated() ? ": z.ZodType<" + name + "> = " : " = "),
                declaration.schema().described(),
                out,
                propertyMarker(definition));
        out.write(";");
        marks.mark(name, null, definition.span(), start);
        out.endLine();
        if (!declaration.recursive()) {
            out.line("export type " + name + " = z.infer<typeof " + constant + ">;");
        }
    }

    /** Marks a definition's own properties, and not those of its conditions or its items. */
    private ObjIntConsumer<Js.Entry> propertyMarker(Definition definition) {
        if (!settings.sourceMap()) {
            return (entry, start) -> {};
        }
        Set<Span> own = Types.ownProperties(definition.type()).stream()
                .map(Property::span)
                .collect(Collectors.toSet());
        return (entry, start) -> {
            if (own.contains(entry.source())) {
                marks.mark(definition.name(), entry.name(), entry.source(), start);
            }
        };
    }
}
