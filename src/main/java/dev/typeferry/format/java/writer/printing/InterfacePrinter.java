package dev.typeferry.format.java.writer.printing;

import dev.typeferry.format.java.writer.code.JavaLiterals;
import dev.typeferry.format.java.writer.code.JavaTypes;
import dev.typeferry.format.java.writer.code.TypeUse;
import dev.typeferry.format.java.writer.code.UsedNames;
import dev.typeferry.nominal.TypeDeclaration.Field;
import dev.typeferry.nominal.TypeDeclaration.KindUnion;
import dev.typeferry.nominal.TypeDeclaration.ObjectUnion;
import dev.typeferry.nominal.TypeDeclaration.Struct;
import dev.typeferry.nominal.TypeDeclaration.Variant;
import dev.typeferry.nominal.TypeDeclaration.Variant.Role;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the sealed interfaces that stand for unions. */
final class InterfacePrinter {
    private final SourceText text;
    private final DeclarationLinks links;
    private final CodeWriter out;

    InterfacePrinter(SourceText text, DeclarationLinks links) {
        this.text = text;
        this.links = links;
        this.out = text.out();
    }

    void print(String name, ObjectUnion union) {
        boolean byTrial = links.isReadByTrial(name);
        if (byTrial) {
            out.line(text.annotation("JsonDeserialize", "using = " + name + "." + UsedNames.MEMBER_READER + ".class"));
        } else {
            typeInfo(name, union);
            out.line(text.annotation("JsonSubTypes") + "({");
            text.indented(() -> text.lines(subtypes(union)));
            out.endLine().line("})");
        }
        List<String> permitted = union.variants().stream().map(Variant::name).toList();
        List<String> outer = links.interfacesOf(name);
        String head = "public sealed interface " + name
                + (outer.isEmpty() ? "" : " extends " + String.join(", ", outer)) + " permits";
        String oneLine = head + " " + String.join(", ", permitted);
        if (oneLine.length() + " {}".length() <= text.room()) {
            out.write(oneLine);
        } else {
            out.line(head);
            text.continued(() -> text.lines(permitted));
        }
        List<String> accessors = sharedAccessors(recordsOf(union));
        if (accessors.isEmpty() && outer.isEmpty() && !byTrial) {
            out.write(" {}");
        } else {
            text.openBlock("", () -> {
                accessors.forEach(accessor -> out.blankLine().line(accessor));
                if (byTrial) {
                    new UnionReaderPrinter(text, links).printFor(name, union);
                } else if (!outer.isEmpty()) {
                    secondLook(name);
                }
            });
        }
    }

    /** Jackson looks at one tag for each value, but at a further one for the argument of a creator. */
    private void secondLook(String name) {
        out.blankLine()
                .line("/** Makes Jackson tell the subtypes apart when it comes here from an outer interface. */");
        out.line(text.annotation("JsonCreator", "mode = JsonCreator.Mode.DELEGATING"));
        text.block("private static " + name + " of(" + name + " value)", () -> out.line("return value;"));
    }

    /**
     * Jackson adds the tags of an inner interface to those of the outer one where it first meets it, and the last use
     * of a tag wins. So an inner interface that could take a tag away is met before all others.
     */
    private List<String> subtypes(ObjectUnion union) {
        Set<JsonValue> tags = union.variants().stream()
                .flatMap(record -> record.tags().stream())
                .collect(Collectors.toSet());
        Stream<Variant> early = union.variants().stream()
                .filter(inner -> below(inner).anyMatch(record -> !Collections.disjoint(tags, record.tags())))
                .map(inner -> new Variant(inner.name(), List.of(), Role.PLAIN));
        Stream<Variant> selected = union.variants().stream()
                .filter(record -> union.tag() == null
                        || record.role() == Role.FALLBACK
                        || !record.tags().isEmpty());
        return Stream.concat(early, selected).map(InterfacePrinter::subtype).toList();
    }

    /** All that implements an inner interface, at any depth. */
    private Stream<Variant> below(Variant outer) {
        return links.bodyOf(outer.name()) instanceof ObjectUnion inner
                ? inner.variants().stream().flatMap(record -> Stream.concat(Stream.of(record), below(record)))
                : Stream.empty();
    }

    private List<String> recordsOf(ObjectUnion union) {
        return union.variants().stream()
                .flatMap(record -> Stream.concat(Stream.of(record), below(record)))
                .map(Variant::name)
                .filter(name -> links.bodyOf(name) instanceof Struct)
                .toList();
    }

    void print(String name, KindUnion union) {
        text.openBlock("public sealed interface " + name, () -> {
            union.values().forEach((kind, use) -> {
                out.blankLine();
                new RecordPrinter(text, links)
                        .wrapper(
                                "record ",
                                UsedNames.wrapperOf(kind),
                                links.types().of(use),
                                " implements " + name);
                out.endLine();
            });
            union.values().forEach((kind, use) -> {
                TypeUse value = links.types().of(use);
                for (String parameter : parameterTypes(kind, value)) {
                    out.blankLine().line(text.annotation("JsonCreator"));
                    text.block(
                            "static " + name + " of(" + SourceText.joined(text.formatOf(value), parameter) + " value)",
                            () -> out.line("return new " + UsedNames.wrapperOf(kind) + "("
                                    + conversion(kind, value, parameter) + ");"));
                }
            });
        });
    }

    private void typeInfo(String name, ObjectUnion union) {
        String tag = union.tag();
        List<String> arguments =
                new ArrayList<>(List.of("use = JsonTypeInfo.Id." + (tag == null ? "DEDUCTION" : "NAME")));
        if (tag != null) {
            arguments.add("property = " + JavaLiterals.string(tag));
            if (links.hasVisibleTag(name)) {
                arguments.addAll(List.of("include = JsonTypeInfo.As.EXISTING_PROPERTY", "visible = true"));
            }
        }
        union.variants().stream()
                .filter(record -> record.role() == Role.FALLBACK)
                .forEach(record -> arguments.add("defaultImpl = " + record.name() + ".class"));
        text.list(text.annotation("JsonTypeInfo"), arguments, "");
        out.endLine();
    }

    private static String subtype(Variant record) {
        List<String> tags = record.tags().stream().map(JavaLiterals::of).toList();
        String names = tags.size() == 1 ? "name = " + tags.get(0) : "names = {" + String.join(", ", tags) + "}";
        String type = record.name() + ".class";
        return "@JsonSubTypes.Type(" + (tags.isEmpty() ? type : "value = " + type + ", " + names) + ")";
    }

    /** The components that all of the records have, so that a caller need not ask which one it holds. */
    private List<String> sharedAccessors(List<String> records) {
        List<Field> shared = List.of();
        for (int i = 0; i < records.size(); i++) {
            String record = records.get(i);
            List<Field> own =
                    JavaTypes.fitsRecord((Struct) links.bodyOf(record)) ? links.componentsOf(record) : List.of();
            Set<Object> signatures = own.stream().map(this::signature).collect(Collectors.toSet());
            shared = i == 0 ? own : Lists.filter(shared, component -> signatures.contains(signature(component)));
        }
        Set<String> nullable = records.stream()
                .flatMap(record -> links.componentsOf(record).stream())
                .filter(component -> links.types().of(component).nullable())
                .map(Field::name)
                .collect(Collectors.toSet());
        return shared.stream()
                .map(component -> {
                    TypeUse type = links.types().of(component);
                    return text.bareType(nullable.contains(component.name()) ? type.orNull() : type) + " "
                            + component.name() + "();";
                })
                .toList();
    }

    private Object signature(Field component) {
        List<String> signature = new ArrayList<>(List.of(component.name(), component.jsonName()));
        links.types().of(component).traverse(type -> signature.add(type.name()));
        return signature;
    }

    /** Jackson picks a creator by the token, and for a small number it looks only at one that takes an int. */
    private List<String> parameterTypes(JsonKind kind, TypeUse value) {
        return switch (kind) {
            case STRING -> List.of("String");
            case BOOLEAN -> List.of("boolean");
            case NUMBER ->
                value.name().equals("BigDecimal") ? List.of("int", "long", "double") : List.of("int", "long");
            case ARRAY, OBJECT, NULL -> List.of(text.bareType(value));
        };
    }

    private static String conversion(JsonKind kind, TypeUse value, String parameter) {
        if (value.declared() && kind != JsonKind.OBJECT) {
            return value.name() + ".fromValue(value)";
        } else if (value.name().equals("BigDecimal")) {
            return "BigDecimal.valueOf(value)";
        }
        return parameter.equals("int") ? "(long) value" : "value";
    }
}
