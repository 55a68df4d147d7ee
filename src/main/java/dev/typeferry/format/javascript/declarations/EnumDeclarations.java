package dev.typeferry.format.javascript.declarations;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.analysis.InPlaceReferences;
import dev.typeferry.analysis.Members;
import dev.typeferry.analysis.TypeKey;
import dev.typeferry.format.javascript.printing.Identifiers;
import dev.typeferry.model.Definition;
import dev.typeferry.model.EnumType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Property;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a named enum of strings and numbers as an {@code enum}, an {@code as const} object, or an array. */
final class EnumDeclarations {
    private static final Code ENUM_AS_CONST = Code.note("enum-as-const", Severity.INFO);

    private final Graph graph;
    private final EnumStyle style;
    private final boolean membersAsValues;
    private final boolean ambient;
    private final DocComments comments;
    private final CodeWriter out;
    private final Job job;
    private final Set<String> narrowed = new HashSet<>();
    private final UniqueNames arrayNames = new UniqueNames();

    /** {@code ambient} is whether the output is a declaration file, which holds no values. */
    EnumDeclarations(
            Graph graph,
            EnumStyle style,
            boolean membersAsValues,
            boolean ambient,
            DocComments comments,
            CodeWriter out,
            Job job) {
        this.graph = graph;
        this.style = style;
        this.membersAsValues = membersAsValues;
        this.ambient = ambient;
        this.comments = comments;
        this.out = out;
        this.job = job;
        if (style == EnumStyle.ENUM) {
            graph.types().forEach(type -> Types.traverse(type, this::findNarrowed));
        } else if (style == EnumStyle.ARRAY) {
            graph.names().forEach(arrayNames::reserve);
        }
    }

    boolean takes(Definition definition) {
        return (style == EnumStyle.ENUM || style == EnumStyle.CONST) && isPlainEnum(definition);
    }

    private static boolean isPlainEnum(Definition definition) {
        return definition.type() instanceof EnumType listed
                && Lists.all(listed.values(), value -> value instanceof JsonString || value instanceof JsonNumber);
    }

    /** Writes {@code sideValues} after the union {@code Side}, if the style has such arrays. */
    void writeArray(Definition definition, String dottedName, String modifiers) {
        if (style != EnumStyle.ARRAY || !isPlainEnum(definition)) {
            return;
        }
        int start = dottedName.lastIndexOf('.') + 1;
        String wanted = dottedName.substring(0, start) + Words.uncapitalize(dottedName.substring(start));
        String name = arrayNames.claim(wanted + "Values").substring(start);
        String values = ((EnumType) definition.type())
                .values().stream().map(Object::toString).collect(Collectors.joining(", ", "[", "]"));
        out.line(modifiers + "const " + name + (ambient ? ": readonly " + values : " = " + values + " as const") + ";");
    }

    void write(Definition definition, String name, String modifiers) {
        EnumType listed = (EnumType) definition.type();
        if (style == EnumStyle.ENUM && !narrowed.contains(definition.name())) {
            out.block(modifiers + "enum " + name + " {", "}", () -> members(listed, "", " = ", ","));
            return;
        } else if (style == EnumStyle.ENUM) {
            job.report(
                    ENUM_AS_CONST,
                    definition.span(),
                    name
                            + " is an 'as const' object, because another type narrows it to a literal, which a TypeScript enum does not accept.");
        }
        if (ambient) {
            out.block(modifiers + "const " + name + ": {", "};", () -> members(listed, "readonly ", ": ", ";"));
        } else {
            out.block(modifiers + "const " + name + " = {", "} as const;", () -> members(listed, "", ": ", ","));
        }
        out.endLine().write(modifiers + "type " + name + " = (typeof " + name + ")[keyof typeof " + name + "];");
    }

    private void findNarrowed(Type type) {
        if (type instanceof Intersection all) {
            noteNarrowed(Lists.filter(all.members(), member -> !(member instanceof ObjectType)));
            Map<String, List<Type>> byName = new HashMap<>();
            for (Type member : all.members()) {
                new Members(graph)
                        .possible(List.of(member))
                        .properties()
                        .forEach((name, declared) -> byName.computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(Union.of(
                                        declared.stream().map(Property::type).toList(), Meta.NONE)));
            }
            byName.values().forEach(this::noteNarrowed);
        }
    }

    /** To tsc, {@code Kind & "cat"} is never, and so is the intersection of two enums. */
    private void noteNarrowed(List<Type> intersected) {
        if (intersected.size() < 2) {
            return;
        }
        Set<String> names = new HashSet<>();
        Set<TypeKey> enums = new HashSet<>();
        for (Type type : intersected) {
            Types.traverse(type, part -> {
                job.tick();
                if (graph.resolve(part) instanceof EnumType listed) {
                    enums.add(TypeKey.of(listed));
                    names.addAll(Dependencies.reach(
                            Types.referencedNames(part),
                            name -> InPlaceReferences.names(graph.get(name).type())));
                }
            });
        }
        if (enums.size() > 1) {
            narrowed.addAll(names);
        }
    }

    private void members(EnumType listed, String prefix, String separator, String end) {
        UniqueNames names = new UniqueNames();
        for (EnumType.Member member : listed.members()) {
            if (listed.members().size() > 1) {
                comments.writeForAlternative(EnumType.constant(member.value(), member.meta()));
            }
            out.line(prefix + names.claim(nameOf(member)) + separator + member.value() + end);
        }
    }

    /** The given name, or one made of the value: {@code "port-side"} gives PortSide, and {@code -1} ValueMinus1. */
    private String nameOf(EnumType.Member member) {
        String text = member.value() instanceof JsonString string
                ? string.value()
                : member.value().toString();
        String name = member.name();
        if (name != null && Identifiers.propertyKey(name).equals(name) && !name.equals("__proto__")) {
            return name;
        } else if (name == null && text.matches("[A-Z][A-Z\\d_]*")) {
            return text;
        } else if (name == null && membersAsValues) {
            String spelled = text.replaceAll("[^\\p{L}\\d_$]+", "_");
            if (Identifiers.propertyKey(spelled).equals(spelled) && !spelled.matches("_|__proto__")) {
                return spelled;
            }
        }
        String word = Words.pascalCase(
                name != null
                        ? name
                        : text.replaceFirst("^-(?=\\d)", "Value minus ")
                                .replaceFirst("^\\+(?=\\d)", "Value plus ")
                                .replaceAll("(?<=\\d)\\.(?=\\d)", " point "));
        return Identifiers.typeName(
                word.isEmpty()
                        ? (text.isEmpty() ? "Empty" : "Value")
                        : Character.isDigit(word.charAt(0)) ? "Value" + word : word);
    }
}
