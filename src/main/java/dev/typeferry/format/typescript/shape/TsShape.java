package dev.typeferry.format.typescript.shape;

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
 * compared through {@link ShapeIds} and never with {@code equals}.
 */
public sealed interface TsShape
        permits TsShape.Primitive,
                TsShape.Literal,
                TsShape.TemplateShape,
                TsShape.ArrayShape,
                TsShape.TupleShape,
                TsShape.FunctionShape,
                TsShape.UnionShape,
                TsShape.WideIntersection,
                TsShape.BuiltIn,
                TsShape.Constrained,
                TsShape.Described,
                TsShape.Placeholder,
                TsShape.Unresolved,
                ObjectShape,
                Deferred {
    Literal TRUE = new Literal(JsonBoolean.TRUE);
    Literal FALSE = new Literal(JsonBoolean.FALSE);

    /** Whether it is {@code any} or {@code unknown}, which every type extends. */
    static boolean isTop(@Nullable TsShape core) {
        return core == Primitive.ANY || core == Primitive.UNKNOWN;
    }

    enum Primitive implements TsShape {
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
    record Literal(JsonValue value) implements TsShape {
        public static Literal of(String text) {
            return new Literal(JsonString.of(text));
        }

        /** The value as a key or inside a template. */
        public String text() {
            return Operators.text(value);
        }

        public Primitive widened() {
            return switch (value.kind()) {
                case STRING -> Primitive.STRING;
                case NUMBER -> Primitive.NUMBER;
                default -> Primitive.BOOLEAN;
            };
        }
    }

    /** The strings of a form. There is one more text than there are holes. */
    record TemplateShape(List<String> texts, List<TsShape> holes) implements TsShape {}

    record ArrayShape(TsShape element, boolean readonly) implements TsShape {}

    /** A place in a tuple. The type of a rest is that of each of its items. */
    record Element(TsShape type, boolean optional, boolean rest) {
        /** The {@code ...infer Rest} of a pattern, whose type is that of the whole list. */
        public static Element variadic(Placeholder list) {
            return new Element(list, true, true);
        }

        public boolean isVariadic() {
            return optional && rest;
        }

        public Element withType(TsShape newType) {
            return new Element(newType, optional, rest);
        }
    }

    record TupleShape(List<Element> elements, boolean readonly) implements TsShape {
        public int requiredCount() {
            return (int) elements.stream()
                    .filter(element -> !element.optional() && !element.rest())
                    .count();
        }

        /** The index of the first rest element, or the size if there is none. */
        public int fixedCount() {
            int count = 0;
            while (count < elements.size() && !elements.get(count).rest()) {
                count++;
            }
            return count;
        }

        public boolean hasRest() {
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
            Lazy<TsShape> parameters,
            Lazy<TsShape> result,
            @Nullable Lazy<TsShape> probe,
            List<TsShape> origin)
            implements TsShape {
        /** The signature by which a type can be called, if it can. */
        public static @Nullable FunctionShape of(TsShape core) {
            if (core instanceof ObjectShape object) {
                return object.call;
            }
            return core instanceof FunctionShape function ? function : null;
        }
    }

    record UnionShape(List<TsShape> members) implements TsShape {}

    /** An intersection of unions that has too many combinations to list. */
    record WideIntersection(List<TsShape> parts) implements TsShape {
        public static List<TsShape> partsOf(TsShape core) {
            return core instanceof WideIntersection overlap ? overlap.parts : List.of(core);
        }
    }

    /** A class of the runtime, such as {@code Date}, with the type that stands for it in JSON. */
    record BuiltIn(String name, TsShape arguments, TsShape json) implements TsShape {}

    /** A type with the constraint tags of a comment, which the type system does not see. */
    record Constrained(TsShape type, List<ConstraintTag> tags) implements TsShape {
        public static TsShape of(TsShape type, List<ConstraintTag> tags) {
            return tags.isEmpty() ? type : new Constrained(type, tags);
        }
    }

    /** A member of a union or a tuple with the annotations of its comment. */
    record Described(TsShape type, Annotations annotations) implements TsShape {}

    /** Stands in a pattern for the type that {@code infer} is to find. */
    record Placeholder(String name, Span span) implements TsShape {}

    /** A type that is not known. It is reported only if the output depends on it. */
    record Unresolved(
            Code code, Span span, String message, @Nullable String hint) implements TsShape {
        public static Unresolved of(Resolution.Missing missing) {
            return new Unresolved(Code.MISSING_REFERENCE, missing.span(), missing.message(), missing.hint());
        }

        public static Unresolved because(String message, Span span) {
            return new Unresolved(Code.TYPE_WIDENED, span, message, null);
        }
    }
}
