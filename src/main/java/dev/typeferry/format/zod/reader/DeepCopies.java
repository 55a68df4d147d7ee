package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.zod.reader.SchemaForm.Both;
import dev.typeferry.format.zod.reader.SchemaForm.Choice;
import dev.typeferry.format.zod.reader.SchemaForm.Dictionary;
import dev.typeferry.format.zod.reader.SchemaForm.Lazy;
import dev.typeferry.format.zod.reader.SchemaForm.ListOf;
import dev.typeferry.format.zod.reader.SchemaForm.Pipe;
import dev.typeferry.format.zod.reader.SchemaForm.Shape;
import dev.typeferry.format.zod.reader.SchemaForm.Transform;
import dev.typeferry.format.zod.reader.SchemaForm.Tuple;
import dev.typeferry.format.zod.reader.SchemaForm.Wrap;
import dev.typeferry.format.zod.reader.SchemaForm.Wrapper;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Copies a schema with a change at every level. A part that does not change stays the same, and so keeps its name. */
final class DeepCopies {

    /** What becomes of a schema, given the original and its copy with the changed parts. */
    private final BinaryOperator<SchemaValue> change;

    private final Predicate<SchemaValue> entered;
    private final Job job;
    private final Map<SchemaValue, SchemaValue> copies = new HashMap<>();
    private int depth;

    private DeepCopies(Predicate<SchemaValue> entered, BinaryOperator<SchemaValue> change, Job job) {
        this.entered = entered;
        this.change = change;
        this.job = job;
    }

    /** {@code z.deepPartial()}, which goes everywhere, and looks no option up by a tag that may now be absent. */
    static SchemaValue partial(SchemaValue schema, Job job) {
        return new DeepCopies(
                        part -> true,
                        (original, copy) -> copy.form instanceof Choice choice && choice.discriminator() != null
                                ? copy.derive(new Choice(choice.options(), false, null, false), copy.span)
                                : withOptionalMembers(copy, job),
                        job)
                .copy(schema);
    }

    /** Zod 3's {@code deepPartial()}, which makes each tuple anew and so forgets its rest. */
    static SchemaValue partialOfZod3(SchemaValue schema, Job job) {
        return new DeepCopies(
                        DeepCopies::isEnteredByZod3,
                        (original, copy) -> copy.form instanceof Tuple tuple
                                ? copy.derive(new Tuple(tuple.items(), null), copy.span)
                                : withOptionalMembers(copy, job),
                        job)
                .copy(schema);
    }

    private static boolean isEnteredByZod3(SchemaValue part) {
        SchemaForm form = part.form;
        return !Lists.any(part.steps(), step -> Steps.isLayer(step, true))
                && (form instanceof Shape
                        || form instanceof Tuple
                        || (form instanceof ListOf list && !list.isSet())
                        || part.isWrapped(Wrap.OPTIONAL)
                        || part.isWrapped(Wrap.NULLABLE));
    }

    /** {@code z.input()}: each pipe gives way to its first schema, and a fallback that was meant for its result goes. */
    static SchemaValue inputOf(SchemaValue schema, Job job) {
        BinaryOperator<SchemaValue> change = (original, copy) -> {
            if (copy.form instanceof Pipe pipe) {
                return pipe.in().form instanceof Transform ? withSteps(pipe.out(), copy) : pipe.in();
            } else if (copy.form instanceof Wrapper wrapper && !copy.equals(original)) {
                return switch (wrapper.wrap()) {
                    case DEFAULT -> wrapper.inner().wrapped(Wrap.OPTIONAL, copy.span);
                    case CATCH -> wrapper.inner();
                    default -> copy;
                };
            }
            return copy;
        };
        return new DeepCopies(part -> true, change, job).copy(schema);
    }

    /** {@code z.output()}: each pipe gives way to its second schema. */
    static SchemaValue outputOf(SchemaValue schema, Job job) {
        BinaryOperator<SchemaValue> change = (original, copy) -> {
            if (copy.form instanceof Pipe pipe) {
                return withSteps(pipe.out(), copy);
            }
            return copy.form instanceof Wrapper wrapper && wrapper.wrap() == Wrap.PREFAULT && !copy.equals(original)
                    ? wrapper.inner()
                    : copy;
        };
        return new DeepCopies(part -> true, change, job).copy(schema);
    }

    private static SchemaValue withSteps(SchemaValue schema, SchemaValue donor) {
        return schema.then(donor.steps(), donor.span);
    }

    private static SchemaValue withOptionalMembers(SchemaValue schema, Job job) {
        return schema.form instanceof Shape shape
                ? schema.derive(
                        shape.withMembers(mapMembers(shape, each -> each.wrapped(Wrap.OPTIONAL, each.span), job)),
                        step -> true,
                        schema.span)
                : schema;
    }

    private static RecordValue mapMembers(Shape shape, UnaryOperator<SchemaValue> change, Job job) {
        RecordValue members = RecordValue.empty(shape.members().span());
        members.putAll(shape.members(), members.span(), job);
        members.slots().replaceAll((key, slot) -> slot.holding(change.apply(SchemaValue.of(slot.held(), slot.span()))));
        return members;
    }

    private SchemaValue copy(SchemaValue schema) {
        SchemaValue result = entered.test(schema) ? copies.get(schema) : schema;
        if (result == null) {
            job.checkDepth(++depth, schema.span);
            job.expand(1, schema.span, "Copying schemas");
            SchemaForm form = withCopiedParts(schema);
            depth--;
            result = change.apply(
                    schema, form.equals(schema.form) ? schema : schema.derive(form, step -> true, schema.span));
            copies.put(schema, result);
        }
        return result;
    }

    private SchemaForm withCopiedParts(SchemaValue schema) {
        SchemaForm form = schema.form;
        if (form instanceof Shape shape) {
            SchemaValue catchall = schema.version.isZod3() ? shape.catchall() : copyOrNull(shape.catchall());
            RecordValue members = mapMembers(shape, this::copy, job);
            return members.equals(shape.members()) && Objects.equals(catchall, shape.catchall())
                    ? form
                    : new Shape(members, shape.keys(), catchall, null);
        } else if (form instanceof ListOf list) {
            return new ListOf(copy(list.item()), list.isSet());
        } else if (form instanceof Tuple tuple) {
            return new Tuple(Lists.map(tuple.items(), this::copy), copyOrNull(tuple.rest()));
        } else if (form instanceof Dictionary record) {
            return new Dictionary(copy(record.key()), copy(record.value()), record.keys(), record.complete());
        } else if (form instanceof Choice choice) {
            return choice.withOptions(Lists.map(choice.options(), this::copy), choice.exclusive());
        } else if (form instanceof Both both) {
            return new Both(copy(both.left()), copy(both.right()));
        } else if (form instanceof Wrapper wrapper) {
            return new Wrapper(wrapper.wrap(), copy(wrapper.inner()), wrapper.fallback());
        } else if (form instanceof Pipe pipe) {
            return new Pipe(copy(pipe.in()), copy(pipe.out()));
        }
        return form instanceof Lazy lazy
                ? new Lazy(lazy.target().map(target -> copy(SchemaValue.of(target, schema.span))))
                : form;
    }

    private @Nullable SchemaValue copyOrNull(@Nullable SchemaValue schema) {
        return schema == null ? null : copy(schema);
    }
}
