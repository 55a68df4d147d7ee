package dev.typeferry.format.suretype.writer;

import dev.typeferry.format.Output;
import dev.typeferry.format.TextMarks;
import dev.typeferry.format.javascript.declarations.CompanionTypes;
import dev.typeferry.format.javascript.declarations.DeclarationWriter;
import dev.typeferry.format.javascript.printing.Header;
import dev.typeferry.format.javascript.printing.Identifiers;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.pass.Naming;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonPrinter;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a module of SureType validators, each with its TypeScript type and its compiled functions. */
public final class SureTypeWriter {
    /** The options that the writer follows. */
    public record Settings(
            boolean inlineTypes,
            boolean exportType,
            boolean exportSchema,
            boolean exportValidator,
            boolean exportEnsurer,
            boolean exportTypeGuard,
            boolean useUnknown,
            boolean forwardSchema) {}

    private static final String RAW_DOCUMENT = "rawSchemaObject";

    private final Graph graph;
    private final Settings settings;
    private final CodeWriter out;
    private final Imports imports = new Imports();
    private final TextMarks marks;
    private final Layout layout;
    private final RawCalls raw;
    private final BuilderCalls builders;
    private final CompanionTypes types;
    private final boolean needsOwnProperties;

    private SureTypeWriter(Graph named, Settings settings, Job job) {
        this.graph = AjvLowering.apply(named, job);
        this.settings = settings;
        this.out = new CodeWriter(job);
        this.marks = new TextMarks(out, true);
        this.layout = new Layout(graph, settings.forwardSchema());
        this.raw = new RawCalls(graph, layout, imports, out, job);
        boolean useUnknown = settings.useUnknown();
        this.builders = new BuilderCalls(graph, layout, raw, useUnknown, imports, out, job);
        this.types = new CompanionTypes(
                named, DeclarationWriter.Style.tagged(useUnknown), UnaryOperator.identity(), out, marks, job);
        this.needsOwnProperties = AjvLowering.namesInheritedMembers(graph);
    }

    public static Output write(Graph source, Settings settings, Job job) {
        Graph graph = Naming.settle(source, SureTypeWriter::typeName, job).graph();
        return new SureTypeWriter(graph, settings, job).module();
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
        CodeWriter head = Header.FULL.write(out.another());
        String top = head.blankLine().line(imports.statement()).line("").toString();

        return new Output(
                graph.definitions().isEmpty() ? top.stripTrailing() + "\n" : top + out,
                graph.root(),
                Set.of(),
                marks.toList(top.length()));
    }

    private void builtType(Definition definition) {
        int start = openSchema(definition);
        builders.named(definition);
        closeSchema(definition, start);
        boolean writtenOut = settings.inlineTypes();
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
        out.write(settings.exportSchema() ? "export const " : "const ")
                .write(layout.schemaOf(definition.name()))
                .write(" = ");
        return start;
    }

    private void closeSchema(Definition definition, int start) {
        out.write(";");
        marks.mark(definition.name(), null, definition.span(), start);
        out.endLine();
    }

    private void writtenOutType(Definition definition) {
        out.blankLine();
        types.write(definition.name(), typeModifiers());
    }

    private String typeModifiers() {
        return settings.exportType() ? "export " : "";
    }

    private void functions(Definition definition, boolean retyped) {
        String name = definition.name();
        out.blankLine();
        if (settings.exportValidator()) {
            function("Checks a value against " + name + ", and returns its errors.", "validate", definition, false, "");
        }
        if (settings.exportEnsurer()) {
            function(
                    "Returns a value that fits " + name + ", and throws on any other.",
                    "ensure",
                    definition,
                    retyped,
                    "ensure: true");
        }
        if (settings.exportTypeGuard()) {
            function("Tells whether a value fits " + name + ".", "is", definition, retyped, "simple: true");
        }
    }

    private void function(String comment, String verb, Definition definition, boolean retyped, String mode) {
        String flags = Stream.of(mode, needsOwnProperties ? "ajvOptions: { ownProperties: true }" : "")
                .filter(flag -> !flag.isEmpty())
                .collect(Collectors.joining(", "));
        out.line("/** " + comment + " */")
                .write("export const " + layout.functionOf(verb, definition.name()) + " = " + imports.use("compile"))
                .write(retyped ? "<" + imports.use("CoreValidator") + "<" + definition.name() + ">>" : "")
                .line("(" + layout.schemaOf(definition.name()) + (flags.isEmpty() ? "" : ", { " + flags + " }") + ");");
    }
}
