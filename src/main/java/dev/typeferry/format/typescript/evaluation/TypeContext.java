package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Scope;
import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.KeyofNode;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.typescript.shape.TsShape;
import org.jspecify.annotations.Nullable;

/** What the names in a piece of syntax mean: its scope, and the type parameters and local values that are bound there. */
record TypeContext(
        Scope scope,
        @Nullable Bound innermost,
        @Nullable TsShape self,
        @Nullable Locals locals) {
    /** A type parameter with its argument, and the constraint that it was declared with. */
    record Bound(
            String name,
            TsShape shape,
            @Nullable TypeNode constraint,
            @Nullable Bound outer) {}

    static TypeContext of(Scope scope) {
        return new TypeContext(scope, null, null, null);
    }

    TypeContext with(String name, TsShape shape) {
        Bound shadowed = find(name);
        return with(name, shape, shadowed == null ? null : shadowed.constraint());
    }

    TypeContext with(String name, TsShape shape, @Nullable TypeNode constraint) {
        return new TypeContext(scope, new Bound(name, shape, constraint, innermost), self, locals);
    }

    @Nullable
    Bound find(String name) {
        Bound bound = innermost;
        while (bound != null && !bound.name().equals(name)) {
            bound = bound.outer();
        }
        return bound;
    }

    /** The context in the true branch of a condition on a subject. */
    TypeContext having(TypeNode subject) {
        Bound parameter = subject instanceof KeyofNode keyof ? parameter(keyof.operand()) : null;
        return parameter == null ? this : with("keyof " + parameter.name(), parameter.shape(), null);
    }

    /** Whether this is within the true branch of {@code keyof T extends U}, where the compiler narrows that keyof. */
    boolean hasTestedKeys(Bound parameter) {
        return find("keyof " + parameter.name()) != null;
    }

    TypeContext withSelf(@Nullable TsShape newSelf) {
        return new TypeContext(scope, innermost, newSelf, locals);
    }

    TypeContext withLocals(Locals newLocals) {
        return new TypeContext(scope, innermost, self, newLocals);
    }

    /** The type parameter that a node is, if it is nothing more than one. */
    @Nullable
    Bound parameter(TypeNode node) {
        return innermost != null
                        && node instanceof NameNode name
                        && name.module() == null
                        && name.path().size() == 1
                ? find(name.path().get(0))
                : null;
    }
}
