package dev.typeferry.format.suretype.writer;

import dev.typeferry.format.Output;
import dev.typeferry.format.suretype.SureTypeFormat;
import dev.typeferry.format.typescript.writer.Declarations;
import dev.typeferry.format.typescript.writer.Identifiers;
import dev.typeferry.format.typescript.writer.Lowering;
import dev.typeferry.format.typescript.writer.TypeScriptWriter;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.option.Options;
import dev.typeferry.pass.Naming;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a module of SureType validators, each with its TypeScript type and its compiled functions. */
public final class SureTypeWriter {
    private static final String RAW_DOCUMENT = "rawSchemaObject";

    private final Graph graph;
    private final Options options;
    private final CodeWriter out = new CodeWriter();
    private final Imports imports = new Imports();
    private final List<Output.Mark> marks = new ArrayList<>();
    private final Layout layout;
    private final RawSchemas raw;
    private final Builders builders;
    private final Graph typeGraph;
    private final Declarations declarations;
    private final boolean needsOwnProperties;

    private SureTypeWriter(Graph named, Options options, Job job) {
        this.graph = AjvLowering.apply(named, job);
        this.options = options;
        this.layout = new Layout(graph, options.get(SureTypeFormat.FORWARD_SCHEMA));
        this.raw = new RawSchemas(graph, layout, imports, out, job);
        boolean useUnknown = options.get(SureTypeFormat.USE_UNKNOWN);
        this.builders = new Builders(graph, layout, raw, useUnknown, imports, out, job);
        // The validators enforce what the types cannot, so the types' losses are none of the module's.
        Job quiet = new Job(job.limits());
        this.typeGraph = Lowering.apply(named, false, quiet);
        this.declarations = new Declarations(typeGraph, useUnknown, UnaryOperator.identity(), out, marks::add, quiet);
        this.needsOwnProperties = AjvLowering.namesInheritedMembers(graph);
    }

    public static Output write(Graph source, Options options, Job job) {
        Graph graph = Naming.settle(source, SureTypeWriter::typeName, job).graph();
        return new SureTypeWriter(graph, options, job).module();
    }

    private static String typeName(String name) {
        String valid = Identifiers.typeName(name);
        return Imports.NAMES.contains(valid) ? Words.capitalize(valid) + "Type" : valid;
    }

    private Output module() {
        layout.built().forEach(this::builtType);
        if (!layout.raw().isEmpty()) {
            out.blankLine().write("const " + RAW_DOCUMENT + " = ");
            raw.document(layout.raw()).line(";");
            layout.raw().forEach(this::rawType);
        }
        CodeWriter head = new CodeWriter();
        TypeScriptWriter.header(true, true, head);
        String top = head.blankLine().line(imports.statement()).line("").toString();
        List<Output.Mark> shifted = marks.stream()
                .map(mark -> new Output.Mark(
                        mark.type(),
                        mark.property(),
                        mark.source(),
                        mark.start() + top.length(),
                        mark.end() + top.length()))
                .toList();
        return new Output(
                graph.definitions().isEmpty() ? top.stripTrailing() + "\n" : top + out,
                graph.root(),
                Set.of(),
                shifted);
    }

    private void builtType(Definition definition) {
        int start = openSchema(definition);
        builders.named(definition);
        closeSchema(definition, start);
        boolean writtenOut = options.get(SureTypeFormat.INLINE_TYPES);
        if (writtenOut) {
            writtenOutType(definition);
        } else {
            out.blankLine()
                    .line(typeModifiers() + "type " + definition.name() + " = " + imports.use("TypeOf") + "<typeof "
                            + layout.schemaOf(definition.name()) + ">;");
        }
        // TypeOf knows nothing of raw parts or of allOf, so a type that is written out is the better one to promise.
        functions(definition, writtenOut);
    }

    private void rawType(Definition definition) {
        int start = openSchema(definition);
        out.write(imports.use("raw") + "<" + definition.name() + ">(" + RAW_DOCUMENT + ", "
                + JsonPrinter.quote(definition.name()) + ")");
        closeSchema(definition, start);
        writtenOutType(definition);
        functions(definition, false);
    }

    private int openSchema(Definition definition) {
        int start = out.blankLine().offset();
        out.write(options.get(SureTypeFormat.EXPORT_SCHEMA) ? "export const " : "const ")
                .write(layout.schemaOf(definition.name()))
                .write(" = ");
        return start;
    }

    private void closeSchema(Definition definition, int start) {
        marks.add(new Output.Mark(
                definition.name(),
                null,
                definition.span(),
                start,
                out.write(";").offset()));
        out.endLine();
    }

    private void writtenOutType(Definition definition) {
        out.blankLine();
        declarations.write(typeGraph.get(definition.name()), definition.name(), typeModifiers());
    }

    private String typeModifiers() {
        return options.get(SureTypeFormat.EXPORT_TYPE) ? "export " : "";
    }

    private void functions(Definition definition, boolean retyped) {
        String name = definition.name();
        out.blankLine();
        if (options.get(SureTypeFormat.EXPORT_VALIDATOR)) {
            function("Checks a value against " + name + ", and returns its errors.", "validate", definition, false, "");
        }
        if (options.get(SureTypeFormat.EXPORT_ENSURER)) {
            function(
                    "Returns a value that fits " + name + ", and throws on any other.",
                    "ensure",
                    definition,
                    retyped,
                    "ensure: true");
        }
        if (options.get(SureTypeFormat.EXPORT_TYPE_GUARD)) {
            function("Tells whether a value fits " + name + ".", "is", definition, retyped, "simple: true");
        }
    }

    private void function(String comment, String verb, Definition definition, boolean retyped, String mode) {
        String settings = Stream.of(mode, needsOwnProperties ? "ajvOptions: { ownProperties: true }" : "")
                .filter(setting -> !setting.isEmpty())
                .collect(Collectors.joining(", "));
        out.line("/** " + comment + " */")
                .write("export const " + layout.functionOf(verb, definition.name()) + " = " + imports.use("compile"))
                .write(retyped ? "<" + imports.use("CoreValidator") + "<" + definition.name() + ">>" : "")
                .line("(" + layout.schemaOf(definition.name()) + (settings.isEmpty() ? "" : ", { " + settings + " }")
                        + ");");
    }
}
