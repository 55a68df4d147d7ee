package dev.typeferry.format.java.writer.printing;

import dev.typeferry.format.Output;
import dev.typeferry.format.java.writer.code.JavaTypes;
import dev.typeferry.format.java.writer.code.UsedNames;
import dev.typeferry.nominal.TypeDeclaration;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Prints declarations as compilation units. */
public final class JavaFiles {
    private final List<TypeDeclaration> declarations;
    private final String packageName;
    private final boolean sourceMap;
    private final Job job;
    private final DeclarationLinks links;

    public JavaFiles(
            List<TypeDeclaration> declarations, JavaTypes types, String packageName, boolean sourceMap, Job job) {
        this.declarations = declarations;
        this.packageName = packageName;
        this.sourceMap = sourceMap;
        this.job = job;
        this.links = new DeclarationLinks(declarations, types);
    }

    public Output.File nestedIn(String outerClass) {
        return file(
                outerClass,
                text -> text.block("public final class " + outerClass, () -> {
                    text.out().line("private " + outerClass + "() {}");
                    for (TypeDeclaration declaration : declarations) {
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
                declaration -> declaration.body() instanceof TypeDeclaration.Struct record && record.closed());
    }

    private void print(TypeDeclaration declaration, SourceText text, boolean nested) {
        job.tick();
        int start = text.out().offset();
        String name = declaration.name();
        TypeDeclaration.Body body = declaration.body();
        if (body instanceof TypeDeclaration.Struct record) {
            new RecordPrinter(text, links).print(declaration, record, nested);
        } else {
            JavadocPrinter.write(text, declaration.meta().annotations(), List.of());
        }
        if (body instanceof TypeDeclaration.Wrapper wrapper) {
            new RecordPrinter(text, links)
                    .wrapper("public record ", name, links.types().of(wrapper.value()), "");
        } else if (body instanceof TypeDeclaration.Enumeration constants) {
            new EnumPrinter(text).print(name, constants, links.isInUnionOfKinds(name));
        } else if (body instanceof TypeDeclaration.ObjectUnion union) {
            new InterfacePrinter(text, links).print(name, union);
        } else if (body instanceof TypeDeclaration.KindUnion union) {
            new InterfacePrinter(text, links).print(name, union);
        }
        text.marks().mark(name, null, declaration.meta().span(), start);
        text.out().endLine();
    }
}
