package dev.typeferry.format.typescript.shape;

import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.syntax.TypeNode.KeywordNode;
import dev.typeferry.format.typescript.jsdoc.ConstraintTag;
import dev.typeferry.model.Annotations;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A TypeScript type, evaluated as far as anything has asked. Shapes share their parts and form cycles, so they are
 * compared through {@link ShapeIds} and never with {@code equals}.
 */
public sealed interface TsShape
        permits TsShape.Primitive,
                TsShape.Literal,
                TsShape.UniqueSymbol,
                TsShape.TemplateShape,
                TsShape.Cased,
                TsShape.ArrayShape,
                TsShape.TupleShape,
                TsShape.UnionShape,
                TsShape.WideIntersection,
                TsShape.BuiltIn,
                TsShape.Constrained,
                TsShape.Described,
                TsShape.Branded,
                TsShape.Serialized,
                TsShape.Placeholder,
                Unresolved,
                FunctionShape,
                ObjectShape,
                Deferred {

    Literal TRUE = new Literal(JsonBoolean.TRUE);
    Literal FALSE = new Literal(JsonBoolean.FALSE);

    /** Whether it is {@code any} or {@code unknown}, which every type extends. */
    static boolean isTop(@Nullable TsShape core) {
        return core == Primitive.ANY || core == Primitive.UNKNOWN;
    }

    /** What stands for a shape in JSON, where that differs from what the type system sees. */
    static TsShape dataOf(TsShape shape) {
        TsShape data = shape;
        while (data instanceof Serialized || data instanceof Branded) {
            data = data instanceof Serialized serialized ? serialized.json() : ((Branded) data).type();
        }
        return data;
    }

    /** The types that are a word of the language. */
    enum Primitive implements TsShape {
        ANY,
        UNKNOWN,
        NEVER,
        NULL,
        UNDEFINED,
        VOID,
        BOOLEAN,
        STRING,
        NUMBER,
        BIGINT,
        SYMBOL,
        OBJECT;

        public static Primitive of(KeywordNode keyword) {
            return valueOf(keyword.word().toUpperCase(Locale.ROOT));
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One string, number, bigint or boolean.
     *
     * @param enumeration the enum whose member it is
     */
    record Literal(
            JsonValue value, Primitive widened, @Nullable Symbol enumeration) implements TsShape {
        public Literal(JsonValue value) {
            this(
                    value,
                    switch (value.kind()) {
                        case STRING -> Primitive.STRING;
                        case NUMBER -> Primitive.NUMBER;
                        default -> Primitive.BOOLEAN;
                    },
                    null);
        }

        public static Literal of(String text) {
            return new Literal(JsonString.of(text));
        }

        /** The literal that is written at a place, where a final n makes a number a bigint. */
        public static Literal at(JsonValue value, Span span) {
            boolean bigint = value instanceof JsonNumber
                    && span.end() > span.start()
                    && span.source().text().startsWith("n", span.end() - 1);
            return bigint ? new Literal(value, Primitive.BIGINT, null) : new Literal(value);
        }

        /** The value as a key or inside a template. */
        public String text() {
            return Operators.text(value);
        }
    }

    /** The one symbol that is declared at a place. */
    record UniqueSymbol(Span span) implements TsShape {}

    /** The strings of a form. There is one more text than there are holes. */
    record TemplateShape(List<String> texts, List<TsShape> holes) implements TsShape {}

    /** A hole such as {@code Uppercase<string>}. It stands in a template only. */
    record Cased(Casing casing, TsShape strings) implements TsShape {}

    record ArrayShape(TsShape element, boolean readonly) implements TsShape {}

    /** A place in a tuple. The type of a rest is that of each of its items. */
    record Element(TsShape type, boolean optional, boolean rest) {
        public static Element required(TsShape type) {
            return new Element(type, false, false);
        }

        public static Element restOf(TsShape item) {
            return new Element(item, false, true);
        }

        /** The {@code ...infer Rest} of a pattern, whose type is that of the whole list. */
        public static Element variadic(Placeholder list) {
            return new Element(list, true, true);
        }

        public boolean isRequired() {
            return !optional && !rest;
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
            return (int) elements.stream().filter(Element::isRequired).count();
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

    record UnionShape(List<TsShape> members) implements TsShape {
        public boolean listsStrings() {
            return Lists.all(
                    members, member -> member instanceof Literal literal && literal.widened() == Primitive.STRING);
        }
    }

    /** An intersection of unions that has too many combinations to list. */
    record WideIntersection(List<TsShape> parts) implements TsShape {
        public static List<TsShape> partsOf(TsShape core) {
            return core instanceof WideIntersection wide ? wide.parts : List.of(core);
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

    /** {@code string & { brand: "Id" }}: a type with members that conditions see and JSON does not. */
    record Branded(TsShape type, List<ObjectShape> brands) implements TsShape {
        public static TsShape of(TsShape type, List<ObjectShape> brands) {
            return brands.isEmpty() ? type : new Branded(type, brands);
        }
    }

    /** A type that is written as another, as {@code Readonly<User>} is written as {@code User}. */
    record Serialized(TsShape type, TsShape json) implements TsShape {}

    /** Stands in a pattern for the type that {@code infer} is to find. */
    record Placeholder(String name, Span span) implements TsShape {
        /** Stands for what is computed from a placeholder, such as {@code keyof U}. Nothing is inferred through it. */
        public static final Placeholder COMPUTED = new Placeholder("", Span.NONE);
    }

    /** What is computed from a type that is not known or not inferred yet; null for any other type. */
    static @Nullable TsShape derivedFromUnknown(@Nullable TsShape core) {
        if (core instanceof Unresolved unknown) {
            return unknown.derived();
        }
        return core instanceof Placeholder ? Placeholder.COMPUTED : null;
    }
}
