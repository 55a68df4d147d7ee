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
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The few functions and methods of JavaScript's own with which people put validators together. */
final class RuntimeFunctions {
    private static final long MAX_SAFE_INTEGER = (1L << 53) - 1;

    private final Interpreter interpreter;
    private final Mutations mutations;
    private final Job job;

    RuntimeFunctions(Interpreter interpreter, Mutations mutations, Job job) {
        this.mutations = mutations;
        this.interpreter = interpreter;
        this.job = job;
    }

    static Value constant(Native name, Span span) {
        return switch (name.name()) {
            case "Number.MAX_SAFE_INTEGER" -> Scalar.at(span, JsonNumber.of(MAX_SAFE_INTEGER));
            case "Number.MIN_SAFE_INTEGER" -> Scalar.at(span, JsonNumber.of(-MAX_SAFE_INTEGER));
            default -> name;
        };
    }

    /** An item or the length of a list, or the source of a regular expression; null for anything else. */
    static @Nullable Value property(Value owner, String key, Span span) {
        if (owner instanceof RegexValue regex && key.equals("source")) {
            return Scalar.at(span, JsonString.of(regex.pattern()));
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
                first instanceof ListValue entries ? fromEntries(entries, span) : unknown(first, span);
            case "Object.assign" -> {
                call.arguments().stream().skip(1).forEach(source -> mutations.assignAll(first, source, span));
                yield first;
            }
            case "RegExp" ->
                first instanceof Scalar pattern
                        ? new RegexValue(
                                Operators.text(pattern.json()),
                                call.argument(1) instanceof Scalar flags ? Operators.text(flags.json()) : "",
                                span)
                        : unknown(first, span);
            case "String" -> interpreter.fold(List.of(first), span, all -> JsonString.of(Operators.text(all.get(0))));
            default -> Unknown.dynamic(span);
        };
    }

    Value method(ListValue list, Invocation call) {
        if (Mutations.ARRAY_METHODS.contains(call.name())) {
            return mutations.call(list, call);
        }
        job.expand(list.items().size(), call.span(), "Copying arrays");
        Optional<Unknown> gap = Unknown.spreadIn(list.items());
        Value result = gap.isPresent() ? gap.get() : read(list, call);
        if (result instanceof Unknown) {
            mutations.escapeContents(list, call.span());
        }
        return result;
    }

    private Value read(ListValue list, Invocation call) {
        Span span = call.span();
        return switch (call.name()) {
            case "forEach" -> {
                mapped(list, call);
                yield Undefined.UNDEFINED;
            }
            case "map" -> new ListValue(mapped(list, call), span);
            case "filter" -> filter(new ListValue(list.items(), span), mapped(list, call), span);
            case "concat" -> concat(list, call);
            case "join" -> {
                Value separator = call.arguments().isEmpty() ? new Scalar(JsonString.of(",")) : call.argument(0);
                yield interpreter.fold(Lists.concat(List.of(separator), list.items()), span, RuntimeFunctions::join);
            }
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

    /** Copies the members of a value into an object. */
    static void spread(RecordValue target, Value source, Span span, Job job) {
        if (source instanceof RecordValue object) {
            job.expand(object.slots().size() + (long) object.gaps().size(), span, "Spreading");
            target.slots().putAll(object.slots());
            target.gaps().addAll(object.gaps());
        } else if (Interpreter.isTruthy(source)) {
            target.gaps().add(unknown(source, span));
        }
    }

    private Value listOf(Value value, Span span, BiFunction<String, Slot, Value> item) {
        if (!(value instanceof RecordValue object)) {
            return unknown(value, span);
        }
        job.expand(object.slots().size(), span, "Listing members");
        List<Value> items = new ArrayList<>();
        object.slots().forEach((key, slot) -> items.add(item.apply(key, slot)));
        return object.gaps().isEmpty()
                ? new ListValue(items, span)
                : object.gaps().get(0);
    }

    private static Value fromEntries(ListValue entries, Span span) {
        RecordValue object = RecordValue.empty(span);
        for (Value entry : entries.items()) {
            if (entry instanceof ListValue pair && pair.items().size() >= 2) {
                object.put(pair.items().get(0), pair.items().get(1), pair.span());
            } else {
                object.gaps().add(unknown(entry, span));
            }
        }
        return object;
    }

    private List<Value> mapped(ListValue list, Invocation call) {
        List<Value> results = new ArrayList<>();
        for (Value item : List.copyOf(list.items())) {
            Value index = Scalar.at(call.span(), JsonNumber.of(results.size()));
            results.add(interpreter.call(call.argument(0), List.of(item, index, list), call.span()));
        }
        return results;
    }

    private static Value filter(ListValue list, List<Value> verdicts, Span span) {
        List<Value> kept = new ArrayList<>();
        for (int i = 0; i < verdicts.size(); i++) {
            if (verdicts.get(i) instanceof Unknown unknown) {
                return unknown;
            } else if (Interpreter.isTruthy(verdicts.get(i))) {
                kept.add(list.items().get(i));
            }
        }
        return new ListValue(kept, span);
    }

    private Value concat(ListValue list, Invocation call) {
        List<Value> items = new ArrayList<>(list.items());
        for (Value argument : call.arguments()) {
            if (argument instanceof Unknown) {
                return argument;
            }
            List<Value> more = argument instanceof ListValue other ? other.items() : List.of(argument);
            job.expand(more.size(), call.span(), "Copying arrays");
            items.addAll(more);
        }
        return new ListValue(items, call.span());
    }

    private static @Nullable JsonValue join(List<JsonValue> separatorAndItems) {
        List<JsonValue> items = separatorAndItems.subList(1, separatorAndItems.size());
        List<String> texts =
                new ArrayList<>(Collections.nCopies(items.size() + 1, Operators.text(separatorAndItems.get(0))));
        texts.set(0, "");
        texts.set(items.size(), "");
        return Operators.concatenate(texts, items);
    }

    static Unknown unknown(Value value, Span span) {
        return value instanceof Unknown unknown ? unknown : Unknown.dynamic(span);
    }
}
