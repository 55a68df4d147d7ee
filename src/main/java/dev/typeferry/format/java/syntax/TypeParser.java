package dev.typeferry.format.java.syntax;

import dev.typeferry.format.java.syntax.ClassDeclaration.TypeParameter;
import dev.typeferry.format.java.syntax.Expression.Annotation;
import dev.typeferry.format.java.syntax.Scanner.Kind;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses names and types. */
final class TypeParser {
    /** The keywords that show a forgotten name or semicolon. */
    private static final Set<String> RESERVED = Set.of(("abstract class default else enum extends final for if"
                    + " implements import interface new package private protected public return static throw throws while")
            .split(" "));

    private final Scanner in;
    private final ExpressionParser expressions;

    TypeParser(Scanner in, ExpressionParser expressions) {
        this.in = in;
        this.expressions = expressions;
    }

    String identifier(String what) {
        if (in.kind() != Kind.WORD || RESERVED.contains(in.text())) {
            throw in.expected(what);
        }
        return in.take();
    }

    TypeName type(int depth) {
        in.checkDepth(depth);
        List<Annotation> annotations = expressions.annotations(depth);
        int start = in.start();
        if (in.accept('?')) {
            boolean upper = in.accept("extends");
            TypeName bound = upper || in.accept("super") ? type(depth + 1) : null;
            return upper && bound != null
                    ? annotated(bound, annotations)
                    : new TypeName(TypeName.OBJECT, List.of(), annotations, in.spanFrom(start));
        }
        StringBuilder name = new StringBuilder(identifier("a type"));
        List<TypeName> arguments = arguments(depth);
        while (!in.at("...") && in.accept('.')) {
            annotations.addAll(expressions.annotations(depth));
            name.append('.').append(identifier("a name"));
            arguments = arguments(depth);
        }
        return dimensions(new TypeName(name.toString(), arguments, annotations, in.spanFrom(start)), depth);
    }

    /** A type with the brackets that follow, as after a type or in {@code int counts[]}. */
    TypeName dimensions(TypeName element, int depth) {
        int mark = in.mark();
        List<Annotation> annotations = expressions.annotations(depth);
        if (in.accept('[')) {
            in.expect(']');
        } else if (!in.accept("...")) {
            in.reset(mark);
            return element;
        }
        in.checkDepth(depth);
        return new TypeName(TypeName.ARRAY, List.of(dimensions(element, depth + 1)), annotations, element.span());
    }

    /** Types with commas between them. */
    List<TypeName> types(int depth) {
        List<TypeName> types = new ArrayList<>(2);
        do {
            types.add(type(depth));
        } while (in.accept(','));
        return types;
    }

    List<TypeParameter> parameters(int depth) {
        if (!in.accept('<')) {
            return List.of();
        }
        List<TypeParameter> parameters = new ArrayList<>();
        do {
            expressions.annotations(depth);
            parameters.add(
                    new TypeParameter(identifier("a type parameter"), in.accept("extends") ? type(depth) : null));
            while (in.accept('&')) {
                type(depth);
            }
        } while (in.accept(','));
        in.expect('>');
        return parameters;
    }

    private List<TypeName> arguments(int depth) {
        if (!in.accept('<')) {
            return List.of();
        }
        List<TypeName> arguments = types(depth + 1);
        in.expect('>');
        return arguments;
    }

    private static TypeName annotated(TypeName type, List<Annotation> more) {
        return new TypeName(type.name(), type.arguments(), Lists.concat(more, type.annotations()), type.span());
    }
}
