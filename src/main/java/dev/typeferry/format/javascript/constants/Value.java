package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.binding.Resolution;
import dev.typeferry.format.javascript.binding.Symbol;
import dev.typeferry.format.javascript.syntax.Expression.Lambda;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an expression would be at run time, as far as that can be told without running it. */
public sealed interface Value {
    /** A value that a {@link ValidatorLibrary} made, and that only it can look into. */
    non-sealed interface Foreign extends Value {}

    enum Undefined implements Value {
        UNDEFINED
    }

    /** A string, a number, a boolean or null, at its place. */
    record Scalar(JsonValue json) implements Value {
        public static Scalar at(Span span, JsonValue json) {
            return new Scalar(Located.at(span, json));
        }
    }

    record RegexValue(String pattern, String flags, Span span) implements Value {}

    /** An array. Like an object, it is changed in place when the code changes it. */
    record ListValue(List<Value> items, Span span) implements Value {
        public ListValue {
            items = new ArrayList<>(items);
        }
    }

    /** The result of a getter or a callback. It is worked out when first needed, since it may name later constants. */
    final class Deferred implements Value {
        final Closure function;

        private final Supplier<Value> work;
        private @Nullable Value result;

        public Deferred(Closure function, Interpreter interpreter) {
            this(function, () -> {
                interpreter.startStatement();
                return interpreter.call(function, List.of(), function.code().span());
            });
        }

        private Deferred(Closure function, Supplier<Value> work) {
            this.function = function;
            this.work = work;
        }

        /** What is made of this result, once that is needed. */
        public Deferred map(UnaryOperator<Value> change) {
            return new Deferred(function, () -> change.apply(get()));
        }

        /** The place of the function. */
        public Span span() {
            return function.code().span();
        }

        public Value get() {
            if (result == null) {
                result = Unknown.because("This function needs its own result.", span());
                result = work.get();
            }
            return result;
        }
    }

    /**
     * A member of an object, with the place of its key and value.
     *
     * @param held its value, or for a getter a {@link Deferred}
     * @param doubt a later spread or computed key that is not known, and so may replace it
     */
    record Slot(
            Value held,
            Span span,
            @Nullable Span doc,
            @Nullable Unknown doubt) {
        public Slot(Value held, Span span) {
            this(held, span, null, null);
        }

        public Value value() {
            return held instanceof Deferred getter ? getter.get() : held;
        }

        public Slot holding(Value other) {
            return new Slot(other, span, doc, doubt);
        }
    }

    /** An object. Its gaps are the spreads and computed keys that are not known, and so may add members. */
    record RecordValue(Map<String, Slot> slots, List<Unknown> gaps, Span span) implements Value {
        public RecordValue {
            slots = new LinkedHashMap<>(slots);
            gaps = new ArrayList<>(gaps);
        }

        public static RecordValue empty(Span span) {
            return new RecordValue(Map.of(), List.of(), span);
        }

        void put(Value key, Slot slot, Job job) {
            if (key instanceof Scalar name) {
                slots.put(Operators.text(name.json()), slot);
            } else {
                addGap(Unknown.of(key, slot.span()), job);
            }
        }

        /** Copies the members of a value into this object, as a spread does. */
        public void putAll(Value source, Span place, Job job) {
            if (source instanceof RecordValue object) {
                job.expand(object.slots.size(), place, "Spreading");
                List.copyOf(object.gaps).forEach(gap -> addGap(gap, job));
                slots.putAll(object.slots);
            } else if (Interpreter.isTruthy(source)) {
                addGap(Unknown.of(source, place), job);
            }
        }

        private void addGap(Unknown gap, Job job) {
            job.expand(slots.size() + 1L, gap.span(), "Spreading");
            slots.replaceAll((key, slot) -> new Slot(slot.held(), slot.span(), slot.doc(), gap));
            gaps.add(gap);
        }

        public Value get(String key) {
            for (Unknown gap : gaps) {
                if (gap.role() == Unknown.Role.CHANGE) {
                    return gap;
                }
            }
            Slot slot = slots.get(key);
            if (slot != null) {
                return slot.doubt() != null ? slot.doubt() : slot.value();
            }
            return gaps.isEmpty() ? Undefined.UNDEFINED : gaps.get(0);
        }
    }

    record Closure(Lambda code, Environment environment) implements Value {
        /** This function as a method, whose {@code this} is an owner. */
        Closure boundTo(Value owner) {
            Environment bound = environment.enter();
            bound.locals().put("this", owner);
            return new Closure(code, bound);
        }
    }

    /** A function or object of the library or the runtime, such as {@code v.string}. The empty name is the package. */
    record Native(String name) implements Value {
        public Native member(String key) {
            if (name.isEmpty()) {
                return key.equals("default") ? this : new Native(key);
            }
            return new Native(name + "." + key);
        }
    }

    /** A method that is about to be called. */
    record Method(Value receiver, String name, Span span) implements Value {}

    record NamespaceValue(Symbol symbol) implements Value {}

    /**
     * What only running the code would tell. It is reported if a schema depends on it.
     */
    record Unknown(
            Code code, Span span, String message, @Nullable String hint, Role role) implements Value {
        /** What is known about it all the same. */
        public enum Role {
            ANY,
            /** It is probably a validator, so leaving it out of the exports is reported. */
            VALIDATOR,
            /** It comes from a package that makes validators of its own, or makes the library's from something else. */
            OTHER_VALIDATOR,
            /** It is a spread in a list, and so stands for any number of items. */
            SPREAD,
            /** It is what code that is not evaluated leaves behind. As a gap, it puts every member in doubt. */
            CHANGE
        }

        public static Unknown because(String message, Span span) {
            return new Unknown(Code.NOT_STATIC, span, message, "The code is never run. Write the value out.", Role.ANY);
        }

        public static Unknown dynamic(Span span) {
            return because("The value of this expression cannot be told without running it.", span);
        }

        /** Why a value is of no use where a known one of some kind is needed. */
        public static Unknown of(Value value, Span span) {
            return value instanceof Unknown unknown ? unknown : dynamic(span);
        }

        static Unknown changedAt(Span span) {
            return new Unknown(
                    Code.NOT_STATIC,
                    span,
                    "This code may change a value in a way that only running it would tell.",
                    "Write the value out. If nothing changes it, declare it 'as const' or freeze it.",
                    Role.CHANGE);
        }

        static Unknown madeBy(String packageName, Span span) {
            return new Unknown(
                    Code.NOT_STATIC,
                    span,
                    "What the package '" + packageName + "' makes here cannot be worked out.",
                    "The code is never run. Write the schema out.",
                    Role.OTHER_VALIDATOR);
        }

        /** A use of the library that would throw or that its typings forbid. */
        public static Unknown misuse(String message, Span span) {
            return new Unknown(Code.MALFORMED_KEYWORD, span, message, null, Role.VALIDATOR);
        }

        public static Unknown of(Resolution.Missing missing) {
            return new Unknown(Code.MISSING_REFERENCE, missing.span(), missing.message(), missing.hint(), Role.ANY);
        }

        public Unknown asValidator() {
            return mayBeValidator() ? this : new Unknown(code, span, message, hint, Role.VALIDATOR);
        }

        Unknown asOtherValidator() {
            return new Unknown(code, span, message, hint, Role.OTHER_VALIDATOR);
        }

        public Unknown asSpread() {
            return new Unknown(code, span, message, hint, Role.SPREAD);
        }

        public boolean mayBeValidator() {
            return role == Role.VALIDATOR || role == Role.OTHER_VALIDATOR;
        }

        public static Optional<Unknown> spreadIn(List<Value> items) {
            return items.stream()
                    .flatMap(item -> item instanceof Unknown unknown ? Stream.of(unknown) : Stream.empty())
                    .filter(unknown -> unknown.role == Role.SPREAD)
                    .findFirst();
        }
    }
}
