package dev.typeferry.format.suretype.reader;

import dev.typeferry.format.suretype.reader.Value.Compiled;
import dev.typeferry.format.suretype.reader.Value.ListValue;
import dev.typeferry.format.suretype.reader.Value.RecordValue;
import dev.typeferry.format.suretype.reader.Value.Required;
import dev.typeferry.format.suretype.reader.Value.Scalar;
import dev.typeferry.format.suretype.reader.Value.Undefined;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A SureType validator: a constructor with the methods that were called on it. As in SureType, every call makes a new
 * one, and being the same object is what makes two uses refer to one type.
 */
final class Validator implements Value {
    /** A call of a constructor or a method. */
    record Step(String name, List<Value> arguments, Span span) {
        Value argument(int index) {
            return index < arguments.size() ? arguments.get(index) : Undefined.UNDEFINED;
        }
    }

    final Step constructor;
    final List<Step> methods;

    /** The first argument of {@code suretype} or {@code annotate}. */
    final @Nullable RecordValue annotations;

    final Span span;

    Validator(Step constructor, List<Step> methods, @Nullable RecordValue annotations, Span span) {
        this.constructor = constructor;
        this.methods = methods;
        this.annotations = annotations;
        this.span = span;
    }

    /** The validator behind {@code .required()} or {@code compile}, or the value itself. */
    static Value unwrap(Value value) {
        if (value instanceof Compiled compiled) {
            return unwrap(compiled.validator());
        }
        return value instanceof Required required ? required.validator() : value;
    }

    /** A method call drops the annotations, the name among them. */
    Validator with(Step method, Span whole) {
        return new Validator(constructor, Lists.concat(methods, List.of(method)), null, whole);
    }

    @Nullable
    String name() {
        Value name = annotations == null ? null : annotations.get("name");
        if (name == null && constructor.name().equals("raw")) {
            name = constructor.argument(1);
        }
        return name instanceof Scalar scalar
                        && scalar.json() instanceof JsonString text
                        && !text.value().isEmpty()
                ? text.value()
                : null;
    }

    boolean isTuple() {
        return constructor.name().equals("array") && constructor.argument(0) instanceof ListValue;
    }
}
