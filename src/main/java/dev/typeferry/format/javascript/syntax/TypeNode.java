package dev.typeferry.format.javascript.syntax;

import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A type as it is written. */
public sealed interface TypeNode {
    Span span();

    /** What a mapped type does to the {@code ?} or the {@code readonly} of its source's members. */
    enum ModifierChange {
        KEEP,
        ADD,
        REMOVE
    }

    record TypeParameter(
            String name,
            boolean isConst,
            @Nullable TypeNode constraint,
            @Nullable TypeNode fallback) {}

    /** A place in a tuple or in a list of parameters. */
    record ElementNode(TypeNode type, boolean optional, boolean rest) {}

    /** A type that is a word of the language, such as {@code string} or {@code never}. */
    record KeywordNode(String word, Span span) implements TypeNode {}

    record ThisNode(Span span) implements TypeNode {}

    record UniqueSymbolNode(Span span) implements TypeNode {}

    record LiteralNode(JsonValue value, Span span) implements TypeNode {}

    /** {@code A.B<C>}, or with a module {@code import("./m").A.B<C>}. */
    record NameNode(@Nullable String module, List<String> path, List<TypeNode> arguments, Span span)
            implements TypeNode {}

    record TypeofNode(NameNode name, Span span) implements TypeNode {}

    /** The instances of a class that an expression computes, as in {@code class A extends mixin(B)}. */
    record SuperclassNode(Expression value, Span span) implements TypeNode {}

    record KeyofNode(TypeNode operand, Span span) implements TypeNode {}

    record ArrayNode(TypeNode element, boolean readonly, Span span) implements TypeNode {}

    record TupleNode(List<ElementNode> elements, boolean readonly, Span span) implements TypeNode {}

    record UnionNode(List<TypeNode> members, Span span) implements TypeNode {}

    record IntersectionNode(List<TypeNode> members, Span span) implements TypeNode {}

    record ObjectNode(List<Member> members, Span span) implements TypeNode {}

    /**
     * The type of a function, a method or a constructor.
     *
     * @param result null where it is left to be inferred
     * @param receiver the type of the parameter {@code this}
     * @param guarded the T of the result {@code x is T}
     */
    record FunctionNode(
            List<TypeParameter> typeParameters,
            List<Parameter> parameters,
            @Nullable TypeNode result,
            @Nullable TypeNode receiver,
            @Nullable TypeNode guarded,
            Set<Modifier> modifiers,
            Span span)
            implements TypeNode {
        public FunctionNode withoutTypeParameters() {
            return new FunctionNode(List.of(), parameters, result, receiver, guarded, modifiers, span);
        }

        /** A signature whose result is left to be inferred. */
        public static FunctionNode of(List<Parameter> parameters, Set<Modifier> modifiers, Span span) {
            return new FunctionNode(List.of(), parameters, null, null, null, modifiers, span);
        }
    }

    /** {@code subject extends pattern ? then : otherwise}, with the {@code infer} nodes that the pattern declares. */
    record ConditionalNode(
            TypeNode subject, TypeNode pattern, List<InferNode> inferred, TypeNode then, TypeNode otherwise, Span span)
            implements TypeNode {}

    record InferNode(String name, @Nullable TypeNode constraint, Span span) implements TypeNode {}

    /** <code>{ [key in keys as renaming]?: value }</code>. */
    record MappedNode(
            String key,
            TypeNode keys,
            @Nullable TypeNode renaming,
            ModifierChange optionality,
            ModifierChange readonly,
            TypeNode value,
            Span span)
            implements TypeNode {}

    record IndexedNode(TypeNode object, TypeNode index, Span span) implements TypeNode {}

    /** A template literal type, which has one more text than it has holes. */
    record TemplateNode(List<String> texts, List<TypeNode> holes, Span span) implements TypeNode {}

    /** A member of a union or a tuple that has a doc comment of its own. */
    record DocumentedNode(TypeNode type, Span doc, Span span) implements TypeNode {}
}
