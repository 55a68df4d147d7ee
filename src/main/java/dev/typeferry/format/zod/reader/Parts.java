package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Operators;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.Method;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.zod.reader.SchemaForm.Both;
import dev.typeferry.format.zod.reader.SchemaForm.Choice;
import dev.typeferry.format.zod.reader.SchemaForm.Dictionary;
import dev.typeferry.format.zod.reader.SchemaForm.Lazy;
import dev.typeferry.format.zod.reader.SchemaForm.ListOf;
import dev.typeferry.format.zod.reader.SchemaForm.Literals;
import dev.typeferry.format.zod.reader.SchemaForm.Opaque;
import dev.typeferry.format.zod.reader.SchemaForm.Pipe;
import dev.typeferry.format.zod.reader.SchemaForm.Shape;
import dev.typeferry.format.zod.reader.SchemaForm.Tuple;
import dev.typeferry.format.zod.reader.SchemaForm.Wrapper;
import dev.typeferry.model.EnumType;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties through which code takes a schema apart, such as {@code shape} and {@code options}. */
final class Parts {
    private static final Set<String> INTERNALS = Set.of("_def", "def", "_zod");

    private static final int MOST_SEARCHED = 2000;

    private Parts() {}

    /** A key that is no property is taken for a method. */
    static Value of(SchemaValue schema, String key, Span span) {
        SchemaForm form = schema.form;
        Value part = switch (key) {
            case "shape" -> form instanceof Shape shape ? shape.members() : null;
            case "element" -> form instanceof ListOf list ? list.item() : null;
            case "items" -> form instanceof Tuple tuple ? new ListValue(List.copyOf(tuple.items()), span) : null;
            case "keyType", "keySchema" -> form instanceof Dictionary map ? map.key() : null;
            case "valueType", "valueSchema" -> form instanceof Dictionary map ? map.value() : null;
            case "in" -> form instanceof Pipe pipe ? pipe.in() : null;
            case "out" -> form instanceof Pipe pipe ? pipe.out() : null;
            case "schema" -> form instanceof Lazy lazy ? lazy.target().get() : null;
            case "options" ->
                form instanceof Choice choice ? new ListValue(List.copyOf(choice.options()), span) : values(form, span);
            case "value" ->
                form instanceof Literals literals && literals.members().size() == 1
                        ? new Scalar(literals.members().get(0).value())
                        : null;
            case "enum", "Enum", "Values" -> form instanceof Literals literals ? byName(literals, span) : null;
            case "description" -> Unknown.dynamic(span);
            default -> new Method(schema, key, span);
        };
        if (part == null || INTERNALS.contains(key)) {
            return form instanceof Opaque opaque
                    ? opaque.why()
                    : Unknown.dynamic(span).asValidator();
        }
        return part;
    }

    /** Whether a schema, or any that is reached from it by some kind of parts, may pass a test. Past a bound, one may. */
    static boolean any(
            SchemaValue start, Function<SchemaValue, List<SchemaValue>> parts, Predicate<SchemaValue> test, Job job) {
        Set<SchemaValue> seen = new HashSet<>();
        Deque<SchemaValue> pending = new ArrayDeque<>(List.of(start));

        while (!pending.isEmpty() && seen.size() < MOST_SEARCHED) {
            job.tick();
            SchemaValue part = pending.pop();
            if (test.test(part)) {
                return true;
            }
            parts.apply(part).stream().filter(seen::add).forEach(pending::add);
        }
        return !pending.isEmpty();
    }

    /** The schemas that a schema hands its value to, or parts of that. */
    static List<SchemaValue> all(SchemaValue schema) {
        SchemaForm form = schema.form;
        if (form instanceof Shape shape) {
            return Stream.concat(
                            List.copyOf(shape.members().slots().values()).stream()
                                    .map(slot -> SchemaValue.of(slot.value(), slot.span())),
                            Stream.ofNullable(shape.catchall()))
                    .toList();
        } else if (form instanceof Tuple tuple) {
            return Stream.concat(tuple.items().stream(), Stream.ofNullable(tuple.rest()))
                    .toList();
        } else if (form instanceof ListOf list) {
            return List.of(list.item());
        }
        return form instanceof Dictionary record ? List.of(record.value()) : alongside(schema);
    }

    /** The schemas that are handed the same value. */
    static List<SchemaValue> alongside(SchemaValue schema) {
        SchemaForm form = schema.form;
        if (form instanceof Wrapper wrapper) {
            return List.of(wrapper.inner());
        } else if (form instanceof Both both) {
            return List.of(both.left(), both.right());
        } else if (form instanceof Pipe pipe) {
            return List.of(pipe.in(), pipe.out());
        } else if (form instanceof Lazy lazy) {
            return List.of(SchemaValue.of(lazy.target().get(), schema.span));
        }
        return form instanceof Choice choice ? choice.options() : List.of();
    }

    /** The name under which an enum's object holds a member. */
    static String keyOf(EnumType.Member member) {
        return member.name() != null ? member.name() : Operators.text(member.value());
    }

    private static @Nullable Value values(SchemaForm form, Span span) {
        return form instanceof Literals literals
                ? new ListValue(
                        literals.members().stream()
                                .<Value>map(member -> new Scalar(member.value()))
                                .toList(),
                        span)
                : null;
    }

    private static Value byName(Literals literals, Span span) {
        RecordValue object = RecordValue.empty(span);
        literals.members()
                .forEach(member -> object.slots().put(keyOf(member), new Slot(new Scalar(member.value()), span)));
        return object;
    }
}
