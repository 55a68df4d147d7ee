package dev.typeferry.format.suretype.reader;

import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.syntax.Expression.Lambda;
import dev.typeferry.text.Code;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an expression would be at run time, as far as that can be told without running it. */
sealed interface Value
        permits Value.Scalar,
                Value.Undefined,
                Value.RegexValue,
                Value.ListValue,
                Value.RecordValue,
                Value.Closure,
                Value.Native,
                Value.Method,
                Value.NamespaceValue,
                Value.Required,
                Value.Compiled,
                Value.SchemaOf,
                Value.Unknown,
                Validator {

    enum Undefined implements Value {
        UNDEFINED
    }

    /** A string, a number, a boolean or null, at its place. */
    record Scalar(JsonValue json) implements Value {
        static Scalar at(Span span, JsonValue json) {
            return new Scalar(Located.at(span, json));
        }
    }

    record RegexValue(String pattern, String flags, Span span) implements Value {}

    record ListValue(List<Value> items, Span span) implements Value {}

    /** A member of an object, with the place of its key and value. */
    record Slot(Value value, Span span) {}

    /** An object. The gaps are spreads and computed keys that may give it further members. */
    record RecordValue(Map<String, Slot> slots, List<Unknown> gaps, Span span) implements Value {
        void put(Value key, Value value, Span place) {
            if (key instanceof Scalar name) {
                slots.put(Operators.text(name.json()), new Slot(value, place));
            } else {
                gaps.add(key instanceof Unknown unknown ? unknown : Unknown.dynamic(place));
            }
        }

        Value get(String key) {
            Slot slot = slots.get(key);
            if (slot != null) {
                return slot.value();
            }
            return gaps.isEmpty() ? Undefined.UNDEFINED : gaps.get(0);
        }
    }

    record Closure(Lambda code, Environment environment) implements Value {}

    /** Something of SureType's or of the runtime's, by its dotted name; the empty name is the package itself. */
    record Native(String name) implements Value {
        Native member(String key) {
            return new Native(name.isEmpty() ? key : name + "." + key);
        }
    }

    /** A method that is about to be called. */
    record Method(Value receiver, String name, Span span) implements Value {}

    record NamespaceValue(Symbol symbol) implements Value {}

    /** The result of {@code .required()}, which still is the same validator where names are concerned. */
    record Required(Value validator) implements Value {}

    /** The JSON Schema that is extracted from a validator, by which a raw schema refers to it. */
    record SchemaOf(Value validator) implements Value {}

    /** The function that {@code compile} returns. */
    record Compiled(Value validator) implements Value {}

    /**
     * What only running the code would tell. It is reported if a schema depends on it.
     */
    record Unknown(
            Code code, Span span, String message, @Nullable String hint, Role role) implements Value {
        /** What little is known about it. */
        enum Role {
            ANY,
            /** There is a sign that it is a validator, so it is missed if it is exported. */
            VALIDATOR,
            /** It stands in a list for any number of items. */
            SPREAD
        }

        static final Code NOT_STATIC = Code.loss("not-static", Severity.WARNING);

        static Unknown because(String message, Span span) {
            return new Unknown(NOT_STATIC, span, message, "The code is never run. Write the value out.", Role.ANY);
        }

        static Unknown dynamic(Span span) {
            return because("The value of this expression cannot be told without running it.", span);
        }

        /** A use of SureType that would throw or that its typings forbid. */
        static Unknown misuse(String message, Span span) {
            return new Unknown(Code.MALFORMED_KEYWORD, span, message, null, Role.VALIDATOR);
        }

        static Unknown of(Resolution.Missing missing) {
            return new Unknown(Code.MISSING_REFERENCE, missing.span(), missing.message(), missing.hint(), Role.ANY);
        }

        Unknown asValidator() {
            return new Unknown(code, span, message, hint, Role.VALIDATOR);
        }

        Unknown asSpread() {
            return new Unknown(code, span, message, hint, Role.SPREAD);
        }

        boolean mayBeValidator() {
            return role == Role.VALIDATOR;
        }

        static Optional<Unknown> spreadIn(List<Value> items) {
            return items.stream()
                    .flatMap(item -> item instanceof Unknown unknown ? Stream.of(unknown) : Stream.empty())
                    .filter(unknown -> unknown.role == Role.SPREAD)
                    .findFirst();
        }
    }
}
