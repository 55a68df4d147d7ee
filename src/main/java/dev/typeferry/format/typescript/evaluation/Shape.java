package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.model.Annotations;
import dev.typeferry.text.Code;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A TypeScript type, evaluated as far as anything has asked. Shapes share their parts and form cycles, so they are
 * compared through {@link Identities} and never with {@code equals}.
 */
sealed interface Shape
        permits Shape.Primitive,
                Shape.Literal,
                Shape.TemplateShape,
                Shape.ArrayShape,
                Shape.TupleShape,
                Shape.FunctionShape,
                Shape.UnionShape,
                Shape.Overlap,
                Shape.BuiltIn,
                Shape.Constrained,
                Shape.Described,
                Shape.Placeholder,
                Shape.Opaque,
                ObjectShape,
                Deferred {
    Literal TRUE = new Literal(JsonBoolean.TRUE);
    Literal FALSE = new Literal(JsonBoolean.FALSE);

    enum Primitive implements Shape {
        ANY,
        UNKNOWN,
        NEVER,
        NULL,
        UNDEFINED,
        BOOLEAN,
        STRING,
        NUMBER,
        BIGINT,
        SYMBOL,
        OBJECT
    }

    /** One string, number or boolean. */
    record Literal(JsonValue value) implements Shape {
        static Literal of(String text) {
            return new Literal(JsonString.of(text));
        }

        /** The value as a key or inside a template. */
        String text() {
            return Operators.text(value);
        }

        Primitive widened() {
            return switch (value.kind()) {
                case STRING -> Primitive.STRING;
                case NUMBER -> Primitive.NUMBER;
                default -> Primitive.BOOLEAN;
            };
        }
    }

    /** The strings of a form. There is one more text than there are holes. */
    record TemplateShape(List<String> texts, List<Shape> holes) implements Shape {}

    record ArrayShape(Shape element, boolean readonly) implements Shape {}

    /** A place in a tuple. The type of a rest is that of each of its items. */
    record Element(Shape type, boolean optional, boolean rest) {
        /** The {@code ...infer Rest} of a pattern, whose type is that of the whole list. */
        static Element variadic(Placeholder list) {
            return new Element(list, true, true);
        }

        boolean isVariadic() {
            return optional && rest;
        }

        Element withType(Shape newType) {
            return new Element(newType, optional, rest);
        }
    }

    record TupleShape(List<Element> elements, boolean readonly) implements Shape {
        int requiredCount() {
            return (int) elements.stream()
                    .filter(element -> !element.optional() && !element.rest())
                    .count();
        }

        /** The index of the first rest element, or the size if there is none. */
        int fixedCount() {
            int count = 0;
            while (count < elements.size() && !elements.get(count).rest()) {
                count++;
            }
            return count;
        }

        boolean hasRest() {
            return fixedCount() < elements.size();
        }
    }

    /**
     * A function or a constructor. It is no data, but other types are computed from it.
     *
     * @param probe the X of {@code <T>() => T extends X ? 1 : 2}, the idiom by which types are tested for identity
     * @param origin the type arguments that it mentions
     */
    record FunctionShape(
            boolean constructs,
            Lazy<Shape> parameters,
            Lazy<Shape> result,
            @Nullable Lazy<Shape> probe,
            List<Shape> origin)
            implements Shape {
        /** The signature by which a type can be called, if it can. */
        static @Nullable FunctionShape of(Shape core) {
            if (core instanceof ObjectShape object) {
                return object.call;
            }
            return core instanceof FunctionShape function ? function : null;
        }
    }

    record UnionShape(List<Shape> members) implements Shape {}

    /** An intersection of unions that has too many combinations to list. */
    record Overlap(List<Shape> parts) implements Shape {
        static List<Shape> partsOf(Shape core) {
            return core instanceof Overlap overlap ? overlap.parts : List.of(core);
        }
    }

    /** A class of the runtime, such as {@code Date}, with the type that stands for it in JSON. */
    record BuiltIn(String name, Shape arguments, Shape json) implements Shape {}

    /** A type with the constraint tags of a comment, which the type system does not see. */
    record Constrained(Shape type, List<ConstraintTag> tags) implements Shape {
        static Shape of(Shape type, List<ConstraintTag> tags) {
            return tags.isEmpty() ? type : new Constrained(type, tags);
        }
    }

    /** A member of a union or a tuple with the annotations of its comment. */
    record Described(Shape type, Annotations annotations) implements Shape {}

    /** Stands in a pattern for the type that {@code infer} is to find. */
    record Placeholder(String name, Span span) implements Shape {}

    /** A type that is not known. It is reported only if the output depends on it. */
    record Opaque(
            Code code, Span span, String message, @Nullable String hint) implements Shape {
        static Opaque of(Resolution.Missing missing) {
            return new Opaque(Code.MISSING_REFERENCE, missing.span(), missing.message(), missing.hint());
        }

        static Opaque because(String message, Span span) {
            return new Opaque(Code.TYPE_WIDENED, span, message, null);
        }
    }
}
