package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The methods of arrays. Those that change one are left to {@link Mutations}. */
record ArrayMethods(Interpreter interpreter, Mutations mutations, Job job) {
    Value call(ListValue list, Invocation call) {
        if (Mutations.ARRAY_METHODS.contains(call.name())) {
            return mutations.call(list, call);
        }
        job.expand(list.items().size(), call.span(), "Copying arrays");
        Optional<Unknown> gap = Unknown.spreadIn(list.items());
        Value result = gap.isPresent() ? gap.get() : read(List.copyOf(list.items()), list, call);
        if (result instanceof Unknown) {
            mutations.escapeContents(list, call.span());
        }
        return result;
    }

    private Value read(List<Value> items, ListValue list, Invocation call) {
        Span span = call.span();
        return switch (call.name()) {
            case "forEach" -> {
                mapped(list, call);
                yield Undefined.UNDEFINED;
            }
            case "map" -> new ListValue(mapped(list, call), span);
            case "filter" -> filter(items, mapped(list, call), span);
            case "flatMap" -> flatten(mapped(list, call), span);
            case "flat" -> call.arguments().isEmpty() ? flatten(items, span) : Unknown.dynamic(span);
            case "concat" -> flatten(Lists.concat(List.of(list), call.arguments()), span);
            case "slice" -> slice(items, call);
            case "reduce" -> call.arguments().size() == 2 ? reduce(items, list, call) : Unknown.dynamic(span);
            case "includes" ->
                interpreter.fold(
                        Lists.concat(call.arguments(), items),
                        span,
                        all -> call.arguments().size() == 1 ? JsonBoolean.of(all.lastIndexOf(all.get(0)) > 0) : null);
            case "join" -> {
                Value separator = call.arguments().isEmpty() ? new Scalar(JsonString.of(",")) : call.argument(0);
                yield interpreter.fold(Lists.concat(List.of(separator), items), span, ArrayMethods::join);
            }
            default -> Unknown.dynamic(span);
        };
    }

    private List<Value> mapped(ListValue list, Invocation call) {
        List<Value> results = new ArrayList<>();
        for (Value item : List.copyOf(list.items())) {
            Value index = Scalar.at(call.span(), JsonNumber.of(results.size()));
            results.add(interpreter.call(call.argument(0), List.of(item, index, list), call.span()));
        }
        return results;
    }

    private Value reduce(List<Value> items, ListValue list, Invocation call) {
        Value result = call.argument(1);
        for (int i = 0; i < items.size(); i++) {
            Value index = Scalar.at(call.span(), JsonNumber.of(i));
            result = interpreter.call(call.argument(0), List.of(result, items.get(i), index, list), call.span());
        }
        return result;
    }

    private static Value filter(List<Value> items, List<Value> verdicts, Span span) {
        List<Value> kept = new ArrayList<>();
        for (int i = 0; i < verdicts.size(); i++) {
            if (Interpreter.condition(verdicts.get(i)) instanceof Unknown unknown) {
                return unknown;
            } else if (Interpreter.isTruthy(verdicts.get(i))) {
                kept.add(items.get(i));
            }
        }
        return new ListValue(kept, span);
    }

    private Value flatten(List<Value> parts, Span span) {
        List<Value> items = new ArrayList<>();
        for (Value part : parts) {
            if (part instanceof Unknown) {
                return part;
            }
            List<Value> more = part instanceof ListValue list ? list.items() : List.of(part);
            job.expand(more.size(), span, "Copying arrays");
            items.addAll(more);
        }
        return new ListValue(items, span);
    }

    private static Value slice(List<Value> items, Invocation call) {
        int[] ends = {0, items.size()};
        for (int i = 0; i < ends.length; i++) {
            if (call.argument(i) instanceof Scalar scalar && scalar.json() instanceof JsonNumber index) {
                int given = index.value()
                        .max(BigDecimal.valueOf(-items.size()))
                        .min(BigDecimal.valueOf(items.size()))
                        .intValue();
                ends[i] = given < 0 ? items.size() + given : given;
            } else if (!(call.argument(i) instanceof Undefined)) {
                return Unknown.of(call.argument(i), call.span());
            }
        }
        return new ListValue(items.subList(ends[0], Math.max(ends[0], ends[1])), call.span());
    }

    private static @Nullable JsonValue join(List<JsonValue> separatorAndItems) {
        List<JsonValue> items = separatorAndItems.subList(1, separatorAndItems.size());
        List<String> texts =
                new ArrayList<>(Collections.nCopies(items.size() + 1, Operators.text(separatorAndItems.get(0))));
        texts.set(0, "");
        texts.set(items.size(), "");
        return Operators.concatenate(texts, items);
    }
}
