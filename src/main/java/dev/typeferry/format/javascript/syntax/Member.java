package dev.typeferry.format.javascript.syntax;

import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A member of an object type, an interface or a class. */
public sealed interface Member {
    /**
     * A property, an accessor or a method.
     *
     * @param key a constant, unless it is computed
     * @param initializer tells the type where a class leaves it out
     */
    record PropertyMember(
            Expression key,
            @Nullable TypeNode type,
            @Nullable Expression initializer,
            boolean optional,
            Set<Modifier> modifiers,
            List<Expression> decorators,
            @Nullable Span doc,
            Span span)
            implements Member {}

    record IndexMember(
            TypeNode key,
            TypeNode value,
            boolean readonly,
            @Nullable Span doc,
            Span span) implements Member {}

    /** A call or construct signature, or the constructor of a class. */
    record CallMember(FunctionNode signature, List<Statement> body) implements Member {}
}
