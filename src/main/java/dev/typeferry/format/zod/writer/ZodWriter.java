package dev.typeferry.format.zod.writer;

import dev.typeferry.format.Output;
import dev.typeferry.format.TextMarks;
import dev.typeferry.format.javascript.printing.Js;
import dev.typeferry.format.javascript.printing.JsPrinter;
import dev.typeferry.format.typescript.writer.Identifiers;
import dev.typeferry.format.typescript.writer.TypeScriptWriter;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Property;
import dev.typeferry.model.Types;
import dev.typeferry.pass.Naming;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;

/** Writes a module of Zod 4 schemas, each with its TypeScript type. */
public final class ZodWriter {

    /** The options that the writer follows. */
    public record Settings(boolean sourceMap) {}

    private final CodeWriter out = new CodeWriter();
    private final Settings settings;
    private final TextMarks marks;
    private final WrittenTypes writtenTypes;

    private ZodWriter(List<Declaration> declarations, Settings settings, Job job) {
        this.settings = settings;
        this.marks = new TextMarks(out, settings.sourceMap());
        this.writtenTypes = new WrittenTypes(declarations, out, job);
    }

    public static Output write(Graph source, Settings settings, Job job) {
        Graph named = Naming.settle(source, ZodWriter::typeName, job).graph();
        Graph lowered = EnumLowering.apply(UnevaluatedLowering.apply(named, job), job);
        List<Declaration> declarations = Declaration.allOf(lowered, job);
        ZodWriter writer = new ZodWriter(declarations, settings, job);
        writer.module(declarations);
        return new Output(writer.out.toString(), named.root(), Set.of(), writer.marks.toList(0));
    }

    private static String typeName(String name) {
        String valid = Identifiers.typeName(name);
        return valid.equals("z") ? "Z" : valid;
    }

    private void module(List<Declaration> declarations) {
        TypeScriptWriter.header(true, true, out);
        out.blankLine().line(declarations.isEmpty() ? "export {};" : "import { z } from \"zod\";");
        Set<Helper> helpers = EnumSet.noneOf(Helper.class);
        for (Declaration declaration : declarations) {
            declare(declaration);
            helpers.addAll(declaration.helpers());
        }
        // Functions are hoisted, so they can stand last, out of the reader's way.
        Helper.write(helpers, out);
    }

    private void declare(Declaration declaration) {
        Definition definition = declaration.definition();
        String name = definition.name();
        String constant = Constants.nameOf(name);
        out.blankLine();
        if (declaration.recursive()) {
            writtenTypes.write(name);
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
