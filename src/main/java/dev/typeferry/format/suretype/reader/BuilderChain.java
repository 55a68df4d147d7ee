package dev.typeferry.format.suretype.reader;

import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A SureType validator: a constructor with the methods that were called on it. As in SureType, every call makes a new
 * one, and being the same object is what makes two uses refer to one type.
 */
final class BuilderChain implements Value.Foreign {
    /** The result of {@code .required()}, which still is the same validator where names are concerned. */
    record Required(Value validator) implements Value.Foreign {}

    /** The JSON Schema that is extracted from a validator, by which a raw schema refers to it. */
    record SchemaOf(Value validator) implements Value.Foreign {}

    /** The function that {@code compile} returns. */
    record Compiled(Value validator) implements Value.Foreign {}

    final Invocation constructor;
    final List<Invocation> methods;

    /** The first argument of {@code suretype} or {@code annotate}. */
    final @Nullable RecordValue annotations;

    final Span span;

    BuilderChain(Invocation constructor, List<Invocation> methods, @Nullable RecordValue annotations, Span span) {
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
    BuilderChain with(Invocation method, Span whole) {
        return new BuilderChain(constructor, Lists.concat(methods, List.of(method)), null, whole);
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
