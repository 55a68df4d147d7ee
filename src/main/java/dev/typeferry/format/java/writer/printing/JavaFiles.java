package dev.typeferry.format.java.writer.printing;

import dev.typeferry.format.Output;
import dev.typeferry.format.java.writer.code.JavaIdentifiers;
import dev.typeferry.format.java.writer.code.JavaTypes;
import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.format.java.writer.code.UsedNames;
import dev.typeferry.format.java.writer.spring.ApiInterface;
import dev.typeferry.nominal.TypeDeclaration;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Prints declarations as compilation units. */
public final class JavaFiles {
    /** A type at the top of a file, or directly in the outer class. */
    private record Unit(String name, Consumer<SourceText> printer) {}

    private final List<TypeDeclaration> declarations;
    private final List<ApiInterface> apis;
    private final JavaIdentifiers identifiers;
    private final String packageName;
    private final boolean sourceMap;
    private final Job job;
    private final DeclarationLinks links;
    private final Set<String> enumParameters;

    public JavaFiles(
            List<TypeDeclaration> declarations,
            List<ApiInterface> apis,
            JavaTypes types,
            JavaIdentifiers identifiers,
            String packageName,
            boolean sourceMap,
            Job job) {
        this.declarations = declarations;
        this.apis = apis;
        this.identifiers = identifiers;
        this.packageName = packageName;
        this.sourceMap = sourceMap;
        this.job = job;
        Set<String> otherTypes = new HashSet<>(identifiers.takenTypeNames());
        apis.forEach(api -> otherTypes.add(api.name()));
        this.links = new DeclarationLinks(declarations, otherTypes, types);
        this.enumParameters = apis.stream()
                .flatMap(api -> TextConversionPrinter.enumsOf(api, links).stream())
                .map(TypeUse::name)
                .collect(Collectors.toSet());
    }

    /** How many classes javac makes of the declarations. */
    public int classCount() {
        int count = apis.size()
                + (int) apis.stream().flatMap(ApiInterface::joinedLists).count();
        for (TypeDeclaration declaration : declarations) {
            count += links.hasBuilder(declaration.name()) || links.isReadByTrial(declaration.name()) ? 2 : 1;
            count += declaration.body() instanceof TypeDeclaration.KindUnion union
                    ? union.values().size()
                    : 0;
        }
        return count;
    }

    public Output.File nestedIn(String outerClass) {
        return file(new Unit(outerClass, text -> {
            markNullness(text, false);
            text.block("public final class " + outerClass, () -> {
                text.out().line("private " + outerClass + "() {}");
                for (Unit unit : units(true)) {
                    text.out().blankLine();
                    unit.printer().accept(text);
                }
            });
        }));
    }

    public List<Output.File> onePerType() {
        return units(false).stream().map(this::file).toList();
    }

    private List<Unit> units(boolean nested) {
        List<Unit> units = new ArrayList<>();
        apis.forEach(api -> units.add(new Unit(api.name(), text -> {
            markNullness(text, nested);
            new ApiPrinter(text, links, identifiers).print(api);
        })));
        declarations.forEach(each -> units.add(new Unit(each.name(), text -> print(each, text, nested))));
        if (Lists.any(declarations, each -> each.body() instanceof TypeDeclaration.Struct record && record.closed())) {
            units.add(new Unit(UsedNames.CLOSED, text -> new RecordPrinter(text, links).closedInterface()));
        }
        if (Lists.any(declarations, each -> links.isReadByTrial(each.name()))) {
            units.add(new Unit(UsedNames.UNION_READER, text -> new UnionReaderPrinter(text, links).printBase(nested)));
        }
        if (!enumParameters.isEmpty()) {
            units.add(
                    new Unit(UsedNames.ENUM_PARAMETER, text -> new TextConversionPrinter(text, links).enumParameter()));
        }
        return units;
    }

    private Output.File file(Unit unit) {
        SourceText text = new SourceText(links, sourceMap, job);
        unit.printer().accept(text);
        return text.toFile(packageName, unit.name());
    }

    private void print(TypeDeclaration declaration, SourceText text, boolean nested) {
        job.tick();
        int start = text.out().offset();
        String name = declaration.name();
        TypeDeclaration.Body body = declaration.body();
        List<TypeDeclaration.Field> documented =
                body instanceof TypeDeclaration.Struct record && JavaTypes.fitsRecord(record)
                        ? links.componentsOf(name)
                        : List.of();
        JavadocPrinter.write(text, declaration.meta().annotations(), documented);
        markNullness(text, nested);
        if (body instanceof TypeDeclaration.Struct record) {
            new RecordPrinter(text, links).print(name, record, nested);
        } else if (body instanceof TypeDeclaration.Wrapper wrapper) {
            new RecordPrinter(text, links)
                    .wrapper("public record ", name, links.types().of(wrapper.value()), "");
        } else if (body instanceof TypeDeclaration.Enumeration constants) {
            EnumPrinter printer = new EnumPrinter(text, name, constants);
            if (links.types().style().tolerant()) {
                printer.printRecord();
            } else {
                printer.printEnum(enumParameters.contains(name));
            }
        } else if (body instanceof TypeDeclaration.ObjectUnion union) {
            new InterfacePrinter(text, links).print(name, union);
        } else if (body instanceof TypeDeclaration.KindUnion union) {
            new InterfacePrinter(text, links).print(name, union);
        }
        text.marks().mark(name, null, declaration.meta().span(), start);
        text.out().endLine();
    }

    /** Each file says it for itself, since a package-info.java would also speak for the user's own classes. */
    private void markNullness(SourceText text, boolean nested) {
        if (links.types().style().nullness() && !nested) {
            text.out().line(text.annotation("NullMarked"));
        }
    }
}
