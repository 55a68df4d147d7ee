package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.Native;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.RegexValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The few functions of JavaScript's own with which people put validators together. */
record RuntimeFunctions(Interpreter interpreter, Mutations mutations, Job job) {
    static Value constant(Native name, Span span) {
        return switch (name.name()) {
            case "Number.MAX_SAFE_INTEGER" -> Scalar.at(span, SafeIntegers.MOST);
            case "Number.MIN_SAFE_INTEGER" -> Scalar.at(span, SafeIntegers.LEAST);
            default -> name;
        };
    }

    /** An item or the length of a list or a string, or the source of a regular expression; null for anything else. */
    static @Nullable Value property(Value owner, String key, Span span) {
        if (owner instanceof RegexValue regex && key.equals("source")) {
            return Scalar.at(span, JsonString.of(regex.pattern()));
        } else if (owner instanceof Scalar scalar && scalar.json() instanceof JsonString text && key.equals("length")) {
            return Scalar.at(span, JsonNumber.of(text.value().length()));
        } else if (!(owner instanceof ListValue) || !(key.equals("length") || key.matches("\\d{1,9}"))) {
            return null;
        }
        ListValue list = (ListValue) owner;
        Optional<Unknown> gap = Unknown.spreadIn(list.items());
        if (gap.isPresent()) {
            return gap.get();
        } else if (key.equals("length")) {
            return Scalar.at(span, JsonNumber.of(list.items().size()));
        }
        int index = Integer.parseInt(key);
        return index < list.items().size() ? list.items().get(index) : Undefined.UNDEFINED;
    }

    Value function(Invocation call) {
        Value first = call.argument(0);
        Span span = call.span();
        return switch (call.name()) {
            case "Object.freeze" -> {
                mutations.markReadOnly(first);
                yield first;
            }
            case "Object.seal" -> first;
            case "Object.defineProperty" -> defineProperty(call);
            case "Object.keys" -> listOf(first, span, (key, slot) -> Scalar.at(slot.span(), JsonString.of(key)));
            case "Object.values" -> listOf(first, span, (key, slot) -> slot.value());
            case "Object.entries" ->
                listOf(
                        first,
                        span,
                        (key, slot) -> new ListValue(
                                List.of(Scalar.at(slot.span(), JsonString.of(key)), slot.value()), slot.span()));
            case "Object.fromEntries" ->
                first instanceof ListValue entries ? fromEntries(entries, span) : Unknown.of(first, span);
            case "Object.assign" -> {
                call.arguments().stream().skip(1).forEach(source -> mutations.assignAll(first, source, span));
                yield first;
            }
            case "Array.isArray" ->
                Interpreter.condition(first) instanceof Unknown unknown
                        ? unknown
                        : Scalar.at(span, JsonBoolean.of(first instanceof ListValue));
            case "Array.from" ->
                first instanceof ListValue list && call.arguments().size() == 1
                        ? new ListValue(list.items(), span)
                        : Unknown.of(first, span);
            case "RegExp" ->
                first instanceof Scalar pattern && !(call.argument(1) instanceof Unknown)
                        ? new RegexValue(
                                Operators.text(pattern.json()),
                                call.argument(1) instanceof Scalar flags ? Operators.text(flags.json()) : "",
                                span)
                        : Unknown.of(first, span);
            case "String" -> interpreter.fold(List.of(first), span, all -> JsonString.of(Operators.text(all.get(0))));
            default -> Unknown.dynamic(span);
        };
    }

    /** Only a member that says that it is enumerable is seen by a spread or by {@code Object.keys}. */
    private Value defineProperty(Invocation call) {
        if (!(call.argument(2) instanceof RecordValue descriptor)
                || !descriptor.gaps().isEmpty()) {
            return Unknown.dynamic(call.span());
        }
        Value enumerable = descriptor.get("enumerable");
        Value value = descriptor.slots().containsKey("get")
                ? interpreter.call(descriptor.get("get"), List.of(), call.span())
                : descriptor.get("value");
        if (enumerable instanceof Scalar && Interpreter.isTruthy(enumerable)) {
            mutations.set(call.argument(0), call.argument(1), value, call.span());
        } else if (!call.argument(1).equals(new Scalar(JsonString.of("__esModule")))) {
            mutations.set(call.argument(0), call.argument(1), Unknown.changedAt(call.span()), call.span());
        }
        return call.argument(0);
    }

    private Value listOf(Value value, Span span, BiFunction<String, Slot, Value> item) {
        if (!(value instanceof RecordValue object)) {
            return Unknown.of(value, span);
        }
        job.expand(object.slots().size(), span, "Listing members");
        List<Value> items = new ArrayList<>();
        object.slots().forEach((key, slot) -> items.add(item.apply(key, slot)));
        return object.gaps().isEmpty()
                ? new ListValue(items, span)
                : object.gaps().get(0);
    }

    private Value fromEntries(ListValue entries, Span span) {
        RecordValue object = RecordValue.empty(span);
        for (Value entry : entries.items()) {
            if (entry instanceof ListValue pair && pair.items().size() >= 2) {
                object.put(pair.items().get(0), new Slot(pair.items().get(1), pair.span()), job);
            } else {
                object.putAll(Unknown.of(entry, span), span, job);
            }
        }
        return object;
    }

    /** The methods of strings with which people derive names and tidy descriptions. */
    Value method(Scalar receiver, Invocation call) {
        return interpreter.fold(Lists.concat(List.of(receiver), call.arguments()), call.span(), all -> {
            String text = Operators.text(all.get(0));
            return all.size() > 1
                    ? null
                    : switch (call.name()) {
                        case "toString" -> JsonString.of(text);
                        case "trim" -> JsonString.of(text.strip());
                        case "toLowerCase" -> JsonString.of(text.toLowerCase(Locale.ROOT));
                        case "toUpperCase" -> JsonString.of(text.toUpperCase(Locale.ROOT));
                        default -> null;
                    };
        });
    }
}
