package dev.typeferry.format.java.syntax;

import dev.typeferry.format.java.syntax.Expression.Annotation;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a class declares, other than classes. */
public sealed interface Member {
    Modifiers modifiers();

    String name();

    Span span();

    /** What stands before a declaration: its documentation comment, annotations and keywords, also implied ones. */
    record Modifiers(String doc, List<Annotation> annotations, Set<String> keywords) {
        public boolean has(String keyword) {
            return keywords.contains(keyword);
        }
    }

    /** A field, a parameter or a record's component. */
    record Variable(
            Modifiers modifiers,
            TypeName type,
            String name,
            @Nullable Expression initializer,
            Span span) implements Member {}

    /**
     * A method, or a constructor, which has no result.
     *
     * @param thrown what it declares after throws
     * @param block a method's body with its braces, which is unknown if it has none
     */
    record Method(
            Modifiers modifiers,
            List<ClassDeclaration.TypeParameter> typeParameters,
            @Nullable TypeName result,
            String name,
            List<Variable> parameters,
            List<TypeName> thrown,
            Body body,
            Span block,
            Span span)
            implements Member {}

    /** A constant of an enum, with the methods of its own body. */
    record Constant(Modifiers modifiers, String name, List<Expression> arguments, List<Method> methods, Span span)
            implements Member {}

    /**
     * The little that is kept of a body.
     *
     * @param returned the expression of a {@code return} that only local variables precede
     * @param assigned those variables in order, or what an enum's constructor assigns, by the name on the left, such as {@code this.code}
     * @param delegated the arguments of its {@code this(...)}
     */
    record Body(
            @Nullable Expression returned,
            boolean alwaysThrows,
            Map<String, Expression> assigned,
            @Nullable List<Expression> delegated) {
        public static final Body UNKNOWN = new Body(null, false, Map.of(), null);

        static Body returning(Expression value) {
            return new Body(value, false, Map.of(), null);
        }
    }
}
