package dev.typeferry.format.java.writer.printing;

import dev.typeferry.format.Output;
import dev.typeferry.format.java.writer.code.Declaration;
import dev.typeferry.format.java.writer.code.UsedNames;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Prints declarations as compilation units. */
public final class JavaFiles {
    private final List<Declaration> declarations;
    private final String packageName;
    private final boolean sourceMap;
    private final Job job;
    private final DeclarationLinks links;

    public JavaFiles(List<Declaration> declarations, String packageName, boolean sourceMap, Job job) {
        this.declarations = declarations;
        this.packageName = packageName;
        this.sourceMap = sourceMap;
        this.job = job;
        this.links = new DeclarationLinks(declarations);
    }

    public Output.File nestedIn(String outerClass) {
        return file(
                outerClass,
                text -> text.block("public final class " + outerClass, () -> {
                    text.out().line("private " + outerClass + "() {}");
                    for (Declaration declaration : declarations) {
                        text.out().blankLine();
                        print(declaration, text, true);
                    }
                    if (anyIsClosed()) {
                        text.out().blankLine();
                        new RecordPrinter(text, links).closedInterface();
                    }
                }));
    }

    public List<Output.File> onePerType() {
        List<Output.File> files = new ArrayList<>();
        declarations.forEach(
                declaration -> files.add(file(declaration.name(), text -> print(declaration, text, false))));
        if (anyIsClosed()) {
            files.add(file(UsedNames.CLOSED, text -> new RecordPrinter(text, links).closedInterface()));
        }
        return files;
    }

    private Output.File file(String typeName, Consumer<SourceText> content) {
        SourceText text = new SourceText(links, sourceMap, job);
        content.accept(text);
        return text.toFile(packageName, typeName);
    }

    private boolean anyIsClosed() {
        return Lists.any(
                declarations,
                declaration -> declaration.body() instanceof Declaration.Components record && record.closed());
    }

    private void print(Declaration declaration, SourceText text, boolean nested) {
        job.tick();
        int start = text.out().offset();
        String name = declaration.name();
        Declaration.Body body = declaration.body();
        if (body instanceof Declaration.Components record) {
            new RecordPrinter(text, links).print(declaration, record, nested);
        } else {
            JavadocPrinter.write(text, declaration.meta().annotations(), List.of());
        }
        if (body instanceof Declaration.Wrapper wrapper) {
            new RecordPrinter(text, links).wrapper("public record ", name, wrapper.value(), "");
        } else if (body instanceof Declaration.Constants constants) {
            new EnumPrinter(text).print(name, constants, links.isInUnionOfKinds(name));
        } else if (body instanceof Declaration.Implementations union) {
            new InterfacePrinter(text, links).print(name, union);
        } else if (body instanceof Declaration.ByKind union) {
            new InterfacePrinter(text, links).print(name, union);
        }
        text.marks().mark(name, null, declaration.meta().span(), start);
        text.out().endLine();
    }
}
