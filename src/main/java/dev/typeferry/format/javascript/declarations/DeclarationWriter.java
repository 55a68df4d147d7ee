package dev.typeferry.format.javascript.declarations;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.analysis.Kinds;
import dev.typeferry.format.TextMarks;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Type;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Writes the definitions of a lowered graph as interfaces and type aliases. */
public final class DeclarationWriter {
    /**
     * How types are written.
     *
     * @param interfaces whether an object is an interface, and not a type alias
     * @param membersAsValues whether an enum's member is named {@code port_side}, as its value is, and not {@code PortSide}
     * @param ambient whether the output is a declaration file
     */
    public record Style(
            boolean useUnknown,
            boolean constraintTags,
            boolean interfaces,
            EnumStyle enums,
            boolean membersAsValues,
            boolean ambient) {

        /** Types and nothing else: an enum is a union, and a constraint is not told. */
        public static final Style BARE = new Style(true, false, true, EnumStyle.UNION, false, false);

        /** The same with constraints as tags. */
        public static Style tagged(boolean useUnknown) {
            return new Style(useUnknown, true, true, EnumStyle.UNION, false, false);
        }
    }

    private final Graph graph;
    private final boolean interfaces;
    private final UnaryOperator<String> referenceTo;
    private final CodeWriter out;
    private final TextMarks marks;
    private final DocComments comments;
    private final TypeExpressions types;
    private final EnumDeclarations enums;
    private final Set<String> withCircularBases = new HashSet<>();

    /** A writer that spells references as {@code referenceTo} does, and tells {@code marks} where it wrote what. */
    public DeclarationWriter(
            Graph graph, Style style, UnaryOperator<String> referenceTo, CodeWriter out, TextMarks marks, Job job) {
        this.graph = graph;
        this.interfaces = style.interfaces();
        this.referenceTo = referenceTo;
        this.out = out;
        this.marks = marks;
        Kinds kinds = new Kinds(graph);
        this.comments = new DocComments(kinds, style.constraintTags(), out, job);
        this.enums = new EnumDeclarations(
                graph, style.enums(), style.membersAsValues(), style.ambient(), comments, out, job);
        this.types = new TypeExpressions(kinds, style.useUnknown(), referenceTo, comments, out, job);
        if (Lists.any(graph.definitions(), definition -> !definition.bases().isEmpty())) {
            Dependencies bases = Dependencies.of(graph, definition -> Set.copyOf(definition.bases()));
            bases.groups().stream().filter(bases::isCycle).forEach(withCircularBases::addAll);
        }
    }

    /** Writes a definition under the last part of a dotted name, after modifiers such as {@code "export "}. */
    public void write(Definition definition, String dottedName, String modifiers, boolean isNamespace) {
        String name = dottedName.substring(dottedName.lastIndexOf('.') + 1);
        comments.write(definition.type(), name);
        int start = out.offset();
        types.observeProperties((property, from) -> marks.mark(dottedName, property.name(), property.span(), from));
        Optional<Heritage> heritage = interfaces ? heritageOf(definition) : Optional.empty();
        // A constant and a namespace with values cannot share a name.
        if (enums.takes(definition) && !isNamespace) {
            enums.write(definition, name, modifiers);
        } else if (heritage.isPresent()) {
            List<String> bases = Lists.map(heritage.get().bases(), referenceTo);
            out.write(modifiers)
                    .write("interface ")
                    .write(name)
                    .write(bases.isEmpty() ? " " : " extends " + String.join(", ", bases) + " ");
            types.body(heritage.get().own(), false);
        } else {
            out.write(modifiers).write("type ").write(name).write(" =");
            types.afterPunctuation(definition.type()).write(";");
        }
        marks.mark(dottedName, null, definition.span(), start);
        out.endLine();
        enums.writeArray(definition, dottedName, modifiers);
    }

    /** Writes the comment of a member with this name, if its type has anything to say. */
    public void writeComment(Type type, String name) {
        comments.write(type, name);
    }

    /** Writes a type after the colon of a member that is part of no definition. */
    public CodeWriter writeInPlace(Type type) {
        types.observeProperties((property, from) -> {});
        return types.afterPunctuation(type);
    }

    private Optional<Heritage> heritageOf(Definition definition) {
        if (definition.type() instanceof ObjectType object) {
            return Optional.of(Heritage.of(
                    object, withCircularBases.contains(definition.name()) ? List.of() : definition.bases(), graph));
        }
        return definition.type() instanceof Intersection all ? Heritage.of(all, graph) : Optional.empty();
    }
}
