package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonKind;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A node of the type graph: an immutable description of a set of JSON values. */
@PublicApi
public sealed interface Type
        permits AnyType,
                NeverType,
                NullType,
                BooleanType,
                StringType,
                NumberType,
                EnumType,
                ArrayType,
                ObjectType,
                Reference,
                Union,
                Intersection,
                Implied,
                Unevaluated,
                Rule {

    Meta meta();

    Type withMeta(Meta meta);

    <R> R accept(Visitor<R> visitor);

    /** This type with each type directly inside it replaced; the same object if none changed. */
    default Type mapChildren(UnaryOperator<Type> change) {
        return this;
    }

    default void forEachChild(Consumer<Type> action) {
        mapChildren(child -> {
            action.accept(child);
            return child;
        });
    }

    /** The limits on values of this type, such as {@code minLength}. */
    default List<Constraint> constraints() {
        return List.of();
    }

    /** The one kind of value that this node describes by itself, if there is one. */
    default @Nullable JsonKind kind() {
        return null;
    }

    default Span span() {
        return meta().span();
    }

    default Annotations annotations() {
        return meta().annotations();
    }

    /** This type with the annotations of a node around it, which win over its own. */
    default Type under(Meta outer) {
        return outer.annotations().isEmpty()
                ? this
                : withMeta(new Meta(outer.span(), outer.annotations().over(annotations())));
    }

    default Type withoutAnnotations() {
        return annotations().isEmpty() ? this : withMeta(Meta.at(span()));
    }

    /** Has no default methods, so that a new kind of node stops the build until every visitor handles it. */
    interface Visitor<R> {
        R any(AnyType type);

        R never(NeverType type);

        R nullType(NullType type);

        R bool(BooleanType type);

        R string(StringType type);

        R number(NumberType type);

        R enumeration(EnumType type);

        R array(ArrayType type);

        R object(ObjectType type);

        R reference(Reference type);

        R union(Union type);

        R intersection(Intersection type);

        R implied(Implied type);

        R unevaluated(Unevaluated type);

        R rule(Rule type);
    }

    /** Visits an approximated graph, in which the nodes that only JSON Schema can say no longer occur. */
    interface StructuralVisitor<R> extends Visitor<R> {
        @Override
        default R implied(Implied type) {
            throw notApproximated(type);
        }

        @Override
        default R unevaluated(Unevaluated type) {
            throw notApproximated(type);
        }

        @Override
        default R rule(Rule type) {
            throw notApproximated(type);
        }

        private IllegalStateException notApproximated(Type type) {
            return new IllegalStateException(
                    "The graph still holds a " + type.getClass().getSimpleName());
        }
    }
}
