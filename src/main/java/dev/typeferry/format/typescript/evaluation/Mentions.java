package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Member;
import dev.typeferry.format.javascript.syntax.Member.CallMember;
import dev.typeferry.format.javascript.syntax.Member.IndexMember;
import dev.typeferry.format.javascript.syntax.Member.PropertyMember;
import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.javascript.syntax.Parameter;
import dev.typeferry.format.javascript.syntax.Statement.AliasDeclaration;
import dev.typeferry.format.javascript.syntax.Statement.Declaration;
import dev.typeferry.format.javascript.syntax.Statement.InterfaceDeclaration;
import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ArrayNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ConditionalNode;
import dev.typeferry.format.javascript.syntax.TypeNode.DocumentedNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ElementNode;
import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.IndexedNode;
import dev.typeferry.format.javascript.syntax.TypeNode.InferNode;
import dev.typeferry.format.javascript.syntax.TypeNode.IntersectionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.KeyofNode;
import dev.typeferry.format.javascript.syntax.TypeNode.MappedNode;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ObjectNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TemplateNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ThisNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TupleNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeParameter;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeofNode;
import dev.typeferry.format.javascript.syntax.TypeNode.UnionNode;
import dev.typeferry.text.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the names that a type mentions, any of which may be a type parameter. */
final class Mentions {
    private Mentions() {}

    static Set<String> namesIn(TypeNode outermost) {
        Set<String> names = new LinkedHashSet<>();
        Deque<TypeNode> pending = new ArrayDeque<>(List.of(outermost));
        while (!pending.isEmpty()) {
            TypeNode node = pending.remove();
            if (node instanceof NameNode name && name.path().size() == 1) {
                names.add(name.path().get(0));
            } else if (node instanceof InferNode infer) {
                names.add(infer.name());
            } else if (node instanceof ThisNode) {
                names.add("this");
            }
            children(node).filter(Objects::nonNull).forEach(pending::add);
        }
        return names;
    }

    static boolean anyParameter(TypeNode node, TypeContext context) {
        return namesIn(node).stream().anyMatch(name -> context.find(name) != null);
    }

    /** Whether a generic only takes values of one of its type parameters, as {@code type Sink<T> = (item: T) => void} does. */
    static boolean onlyInParameters(Declaration generic, int place) {
        String name = generic.typeParameters().get(place).name();
        Stream<TypeNode> parts = Stream.empty();
        if (generic instanceof AliasDeclaration alias) {
            parts = alias.type() instanceof ObjectNode object ? children(object) : Stream.of(alias.type());
        } else if (generic instanceof InterfaceDeclaration declaration) {
            parts = Stream.concat(
                    declaration.bases().stream(), declaration.members().stream().flatMap(Mentions::children));
        }
        List<TypeNode> uses = parts.filter(part -> namesIn(part).contains(name)).toList();
        return !uses.isEmpty()
                && Lists.all(
                        uses,
                        use -> use instanceof FunctionNode function
                                && !function.modifiers().contains(Modifier.METHOD)
                                && function.result() != null
                                && !namesIn(function.result()).contains(name)
                                && function.parameters().stream()
                                        .noneMatch(parameter -> parameter.type() instanceof FunctionNode));
    }

    private static Stream<TypeNode> children(TypeNode node) {
        if (node instanceof NameNode name) {
            return name.arguments().stream();
        } else if (node instanceof ObjectNode object) {
            return object.members().stream().flatMap(Mentions::children);
        } else if (node instanceof UnionNode union) {
            return union.members().stream();
        } else if (node instanceof IntersectionNode intersection) {
            return intersection.members().stream();
        } else if (node instanceof ArrayNode array) {
            return Stream.of(array.element());
        } else if (node instanceof TupleNode tuple) {
            return tuple.elements().stream().map(ElementNode::type);
        } else if (node instanceof FunctionNode function) {
            return Stream.of(
                            function.typeParameters().stream().map(TypeParameter::constraint),
                            function.parameters().stream().map(Parameter::type),
                            Stream.of(function.result(), function.receiver(), function.guarded()))
                    .flatMap(Function.identity());
        } else if (node instanceof ConditionalNode conditional) {
            return Stream.of(conditional.subject(), conditional.pattern(), conditional.then(), conditional.otherwise());
        } else if (node instanceof MappedNode mapped) {
            return Stream.of(mapped.keys(), mapped.renaming(), mapped.value());
        } else if (node instanceof IndexedNode indexed) {
            return Stream.of(indexed.object(), indexed.index());
        } else if (node instanceof TypeofNode query) {
            return query.name().arguments().stream();
        } else if (node instanceof KeyofNode keyof) {
            return Stream.of(keyof.operand());
        } else if (node instanceof TemplateNode template) {
            return template.holes().stream();
        } else if (node instanceof InferNode infer) {
            return Stream.ofNullable(infer.constraint());
        }
        return node instanceof DocumentedNode documented ? Stream.of(documented.type()) : Stream.empty();
    }

    private static Stream<TypeNode> children(Member member) {
        if (member instanceof PropertyMember property) {
            return Stream.ofNullable(property.type());
        }
        return member instanceof IndexMember index
                ? Stream.of(index.key(), index.value())
                : Stream.of(((CallMember) member).signature());
    }
}
