package dev.typeferry.format.javascript.constants;

import dev.typeferry.format.javascript.constants.Value.Closure;
import dev.typeferry.format.javascript.constants.Value.Deferred;
import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonString;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Changes objects and arrays as the code does. Where only running the code would tell how a value changes, or whether,
 * the parts that may change become unknown.
 */
final class Mutations {
    /** The methods that change an array. */
    static final Set<String> ARRAY_METHODS =
            Set.of("push", "unshift", "pop", "shift", "splice", "sort", "reverse", "fill", "copyWithin");

    private final Job job;
    private final Set<Value> readOnly = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Value> escaped = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Arrays that were seen to hold no unknown spread, so that a loop of pushes does not search them again and again. */
    private final Set<Value> ofKnownLength = Collections.newSetFromMap(new IdentityHashMap<>());

    /** For an unknown value, by its place, the known ones that it may be: {@code a} and {@code b} for {@code x ? a : b}. */
    private final Map<Span, List<Value>> candidates = new HashMap<>();

    private final UnevaluatedCode unevaluated;

    /** Whether the code being evaluated stands under a condition that is not known. */
    private boolean conditional;

    Mutations(Constants constants, Job job) {
        this.job = job;
        this.unevaluated = new UnevaluatedCode(constants, this, job);
    }

    /** Evaluates code that may not run, or that is sure to. */
    <T> T evaluating(boolean mayNotRun, Supplier<T> code) {
        boolean before = conditional;
        conditional = mayNotRun;
        T result = code.get();
        conditional = before;
        return result;
    }

    /** What a variable or member holds after an assignment, which is not known if the assignment may not run. */
    Value assigned(Value value, Span place) {
        return conditional ? mayBe(Unknown.changedAt(place), List.of(value)) : value;
    }

    /** Accounts for code that is not evaluated. */
    void skip(Span code, Environment environment) {
        unevaluated.scan(code, environment);
    }

    /** Trusts that no function changes a value, as for a frozen one. */
    void markReadOnly(Value value) {
        readOnly.add(value);
    }

    /** The same for what {@code as const} covers: the literals within the cast, and not the values that they name. */
    void markAsConst(Value value, Span cast) {
        Span own = value instanceof ListValue list
                ? list.span()
                : value instanceof RecordValue object ? object.span() : Span.NONE;
        boolean within = own.source().equals(cast.source()) && own.start() >= cast.start() && own.end() <= cast.end();
        if (within && readOnly.add(value)) {
            contents(value).forEach(inner -> markAsConst(inner, cast));
        }
    }

    /** Notes which values an unknown one may be or be part of, so that a change to it reaches them. */
    Unknown mayBe(Unknown unknown, List<Value> values) {
        values.stream()
                .filter(value -> !(value instanceof Scalar) && !value.equals(unknown))
                .forEach(value -> candidates
                        .computeIfAbsent(unknown.span(), unused -> new ArrayList<>())
                        .add(value));
        return unknown;
    }

    /** {@code owner[key] = value}; without a value, {@code delete owner[key]}. */
    void set(Value owner, Value key, @Nullable Value value, Span place) {
        String name = key instanceof Scalar scalar ? Operators.text(scalar.json()) : null;
        if (owner instanceof RecordValue object && name != null && !name.equals("__proto__")) {
            if (value == null && !conditional) {
                object.slots().remove(name);
            } else {
                object.slots()
                        .put(
                                name,
                                new Slot(
                                        assigned(Objects.requireNonNullElse(value, Undefined.UNDEFINED), place),
                                        place));
            }
        } else if (owner instanceof ListValue list && name != null && value != null && isPlaceIn(list, name)) {
            int index = Integer.parseInt(name);
            if (index == list.items().size()) {
                list.items().add(value);
            }
            list.items().set(index, value);
        } else {
            forget(owner, place);
            escape(Objects.requireNonNullElse(value, Undefined.UNDEFINED), place);
        }
    }

    private boolean isPlaceIn(ListValue list, String key) {
        return !conditional
                && key.matches("\\d{1,9}")
                && Integer.parseInt(key) <= list.items().size()
                && hasKnownLength(list);
    }

    /** {@code Object.assign(target, source)}. */
    void assignAll(Value target, Value source, Span place) {
        if (source instanceof RecordValue object && object.gaps().isEmpty()) {
            job.expand(object.slots().size(), place, "Spreading");
            for (Map.Entry<String, Slot> member : List.copyOf(object.slots().entrySet())) {
                Slot slot = member.getValue();
                set(target, new Scalar(JsonString.of(member.getKey())), slot.value(), slot.span());
            }
        } else if (target instanceof RecordValue object && !conditional) {
            if (Interpreter.isTruthy(source)) {
                // The source may replace any member. Validators stay, since an object of them reports its gap.
                Slot replaced = new Slot(Unknown.changedAt(place), place);
                object.slots().replaceAll((key, slot) -> slot.held() instanceof Value.Foreign ? slot : replaced);
            }
            object.putAll(source, place, job);
        } else if (Interpreter.isTruthy(source)) {
            forget(target, place);
        }
    }

    /** Calls one of the {@link #ARRAY_METHODS}. */
    Value call(ListValue list, Invocation call) {
        List<Value> items = list.items();
        boolean known = !conditional && hasKnownLength(list);
        if (Unknown.spreadIn(call.arguments()).isPresent()) {
            ofKnownLength.remove(list);
        }
        job.expand(call.name().equals("push") ? 1 : items.size(), call.span(), "Copying arrays");
        switch (known ? call.name() : "") {
            case "push" -> items.addAll(call.arguments());
            case "unshift" -> items.addAll(0, call.arguments());
            case "pop", "shift" -> {
                return items.isEmpty()
                        ? Undefined.UNDEFINED
                        : items.remove(call.name().equals("pop") ? items.size() - 1 : 0);
            }
            case "reverse" -> {
                Collections.reverse(items);
                return list;
            }
            default -> {
                if (known && call.name().equals("sort") && call.arguments().isEmpty() && sortAsText(items)) {
                    return list;
                }
                forget(list, call.span());
                call.arguments().forEach(argument -> escape(argument, call.span()));
                return Unknown.changedAt(call.span());
            }
        }
        return hasKnownLength(list)
                ? Scalar.at(call.span(), JsonNumber.of(items.size()))
                : Unknown.dynamic(call.span());
    }

    private boolean hasKnownLength(ListValue list) {
        return ofKnownLength.contains(list) || (Unknown.spreadIn(list.items()).isEmpty() && ofKnownLength.add(list));
    }

    private static boolean sortAsText(List<Value> items) {
        boolean scalars = items.stream().allMatch(Scalar.class::isInstance);
        if (scalars) {
            items.sort(Comparator.comparing(item -> Operators.text(((Scalar) item).json())));
        }
        return scalars;
    }

    /** A value is certainly written to, but it is not known how: none of its members or items is known any longer. */
    void forget(Value value, Span place) {
        spoil(List.of(value), place, true);
    }

    /**
     * A value gets into code that is not evaluated, which may change it, or call it if it is a function. The members of
     * an object are kept as a best guess, with a gap that says so.
     */
    void escape(Value value, Span place) {
        spoil(List.of(value), place, false);
    }

    /** The same for what a value holds, as when it is spread or looped over. */
    void escapeContents(Value value, Span place) {
        spoil(value instanceof Unknown ? List.of(value) : contents(value), place, false);
    }

    private void spoil(List<Value> values, Span place, boolean written) {
        Unknown change = Unknown.changedAt(place);
        Deque<Value> pending = new ArrayDeque<>(values);
        Set<Value> targets = Collections.newSetFromMap(new IdentityHashMap<>());
        targets.addAll(written ? values : List.of());
        while (!pending.isEmpty()) {
            job.tick();
            Value value = pending.pop();
            boolean isTarget = targets.remove(value);
            if (value instanceof Unknown unknown) {
                List<Value> known = Objects.requireNonNullElse(candidates.remove(unknown.span()), List.of());
                pending.addAll(known);
                targets.addAll(isTarget ? known : List.of());
            } else if (value instanceof Deferred getter) {
                pending.add(getter.function);
            } else if (escaped.add(value) || isTarget) {
                pending.addAll(contents(value));
                if (value instanceof Closure function) {
                    skip(function.code().span(), function.environment());
                } else if (isTarget || !readOnly.contains(value)) {
                    makeUnknown(value, change, isTarget);
                }
            }
        }
    }

    private void makeUnknown(Value value, Unknown change, boolean written) {
        if (value instanceof ListValue list) {
            ofKnownLength.remove(list);
            list.items().clear();
            list.items().add(change.asSpread());
        } else if (value instanceof RecordValue object) {
            object.gaps().add(change);
            if (written) {
                job.expand(object.slots().size(), change.span(), "Changing objects");
                object.slots()
                        .replaceAll((key, slot) -> new Slot(
                                slot.held() instanceof Value.Foreign ? change.asValidator() : change, slot.span()));
            }
        }
    }

    static List<Value> contents(Value value) {
        if (value instanceof RecordValue object) {
            return object.slots().values().stream().map(Slot::held).toList();
        }
        return value instanceof ListValue list ? List.copyOf(list.items()) : List.of();
    }
}
