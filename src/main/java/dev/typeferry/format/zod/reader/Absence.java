package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.zod.reader.SchemaForm.Basic;
import dev.typeferry.format.zod.reader.SchemaForm.Both;
import dev.typeferry.format.zod.reader.SchemaForm.Choice;
import dev.typeferry.format.zod.reader.SchemaForm.Kind;
import dev.typeferry.format.zod.reader.SchemaForm.Lazy;
import dev.typeferry.format.zod.reader.SchemaForm.Literals;
import dev.typeferry.format.zod.reader.SchemaForm.Opaque;
import dev.typeferry.format.zod.reader.SchemaForm.Pipe;
import dev.typeferry.format.zod.reader.SchemaForm.Transform;
import dev.typeferry.format.zod.reader.SchemaForm.Tuple;
import dev.typeferry.format.zod.reader.SchemaForm.Wrapper;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a member of an object, or a last item of a tuple, may be absent. What is not known may be. Zod hands
 * the schema {@code undefined}, and from version 4 on also asks it whether it calls itself optional.
 */
final class Absence {

    /** How often one walk follows the same {@code z.lazy}, which may make a new one each time. */
    private static final int MOST_REPEATS = 100;

    /** What a schema says of its input. */
    private enum Claim {
        REQUIRED,
        OPTIONAL,
        DEFAULTED;

        Claim or(Claim other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    /**
     * What a schema makes of {@code undefined}, and what it says of itself.
     *
     * @param passes whether it may return {@code undefined} for it
     * @param fills whether it may return a value for it
     * @param drops whether it may return {@code undefined} for a value that is there
     */
    private record Facts(boolean passes, boolean fills, Claim input, boolean optionalOutput, boolean drops) {
        static final Facts PLAIN = new Facts(false, false, Claim.REQUIRED, false, false);
        static final Facts UNKNOWN = new Facts(true, true, Claim.OPTIONAL, true, false);

        boolean takes() {
            return passes || fills;
        }

        Facts returning(boolean undefined, boolean value) {
            return new Facts(undefined, value, input, optionalOutput, drops);
        }

        Facts or(Facts other) {
            return new Facts(
                    passes || other.passes,
                    fills || other.fills,
                    input.or(other.input),
                    optionalOutput || other.optionalOutput,
                    drops || other.drops);
        }
    }

    private record Visit(SchemaValue schema, boolean leaving) {}

    private final Map<SchemaValue, Facts> known = new HashMap<>();
    private final boolean output;
    private final @Nullable Fallbacks fallbacks;
    private final Job job;

    /** Without {@code fallbacks}, each default is taken to pass its checks. */
    Absence(boolean output, @Nullable Fallbacks fallbacks, Job job) {
        this.output = output;
        this.fallbacks = fallbacks;
        this.job = job;
    }

    /** Whether a member of an object of some version may be absent. */
    boolean isAllowed(SchemaValue member, ZodVersion version) {
        Facts facts = factsOf(member);
        boolean forgiven = facts.optionalOutput && version.isFrom4(3);
        boolean taken = (facts.takes() || forgiven) && (facts.input != Claim.REQUIRED || !version.wantsOptionalSaid());
        boolean skipped = forgiven && (!facts.takes() || (version.isFrom4(5) && facts.input == Claim.OPTIONAL));
        return output ? facts.drops || (taken && (facts.passes || skipped)) : taken;
    }

    /** Whether a record that lists its keys may lack one. It does not ask what the schema says. */
    boolean isAllowedInRecord(SchemaValue value) {
        Facts facts = factsOf(value);
        return output ? facts.drops || facts.passes : facts.takes();
    }

    boolean callsItselfOptional(SchemaValue schema) {
        return factsOf(schema).input != Claim.REQUIRED;
    }

    /** How many items a tuple must have. */
    int leastItems(Tuple tuple, ZodVersion version) {
        List<Facts> items = tuple.items().stream().map(this::factsOf).toList();
        if (version.isZod3()) {
            return items.size();
        }
        int optionalInput = startOfTail(items, item -> item.input != Claim.REQUIRED);
        if (optionalInput == 0 && !version.isFrom4(1)) {
            // 4.0 finds no start of the optional items if there are no others.
            return output ? 0 : tuple.rest() == null ? items.size() : startOfTail(items, Facts::takes);
        }
        // The items from here on may be missing whatever their schemas make of that.
        int unchecked = version.wantsOptionalSaid() ? startOfTail(items, Facts::optionalOutput) : optionalInput;
        if (output) {
            return unchecked;
        }
        // Before 4.4, the test of the length is off by one.
        int byLength = version.wantsOptionalSaid() ? optionalInput : optionalInput - 1;
        return Math.max(startOfTail(items.subList(0, unchecked), Facts::takes), tuple.rest() == null ? byLength : 0);
    }

    private static int startOfTail(List<Facts> items, Predicate<Facts> test) {
        int start = items.size();
        while (start > 0 && test.test(items.get(start - 1))) {
            start--;
        }
        return start;
    }

    private Facts factsOf(SchemaValue schema) {
        if (Parts.alongside(schema).isEmpty()) {
            return workOut(schema);
        } else if (!known.containsKey(schema)) {
            workOutFromInside(schema);
        }
        return Objects.requireNonNull(known.get(schema));
    }

    /** Chains of constants may be long, so this does not recurse. On a cycle, a schema is plain until it is known. */
    private void workOutFromInside(SchemaValue outermost) {
        Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(outermost, false)));
        Map<Span, Integer> lazies = new HashMap<>();
        while (!pending.isEmpty()) {
            job.tick();
            Visit visit = pending.pop();
            SchemaValue schema = visit.schema();
            if (visit.leaving()) {
                known.put(schema, workOut(schema));
            } else if (schema.form instanceof Lazy lazy
                    && lazies.merge(lazy.target().span(), 1, Integer::sum) > MOST_REPEATS) {
                known.putIfAbsent(schema, Facts.UNKNOWN);
            } else if (!Parts.alongside(schema).isEmpty() && known.putIfAbsent(schema, Facts.PLAIN) == null) {
                pending.push(new Visit(schema, true));
                Parts.alongside(schema).forEach(inner -> pending.push(new Visit(inner, false)));
            }
        }
    }

    private Facts workOut(SchemaValue schema) {
        SchemaForm form = schema.form;
        boolean saysOptional = schema.version.wantsOptionalSaid();
        if (schema.is(Kind.UNDEFINED)) {
            return new Facts(true, false, saysOptional ? Claim.REQUIRED : Claim.OPTIONAL, !saysOptional, true);
        } else if (form instanceof Basic basic) {
            return Facts.PLAIN.returning(
                    schema.is(Kind.ANY), basic.coerced() && (schema.is(Kind.STRING) || schema.is(Kind.BOOLEAN)));
        } else if (form instanceof Literals literals) {
            return Facts.PLAIN.returning(literals.withUndefined(), false);
        } else if (form instanceof Wrapper wrapper) {
            return ofWrapper(wrapper, schema.version);
        } else if (form instanceof Choice choice) {
            return ofChoice(choice);
        } else if (form instanceof Both both) {
            Facts left = factsOf(both.left());
            Facts right = factsOf(both.right());
            return Facts.PLAIN.returning(left.passes && right.passes, left.fills && right.fills);
        } else if (form instanceof Pipe pipe) {
            return ofPipe(pipe, schema.version);
        } else if (form instanceof Lazy lazy) {
            return factsOf(SchemaValue.of(lazy.target().get(), schema.span));
        } else if (form instanceof Transform) {
            return new Facts(true, true, saysOptional ? Claim.OPTIONAL : Claim.REQUIRED, false, false);
        }
        return form instanceof Opaque opaque && !opaque.isEnum() ? Facts.UNKNOWN : Facts.PLAIN;
    }

    private Facts ofChoice(Choice choice) {
        List<Facts> options = choice.options().stream().map(this::factsOf).toList();
        Facts any = options.stream().reduce(Facts.PLAIN, Facts::or);
        boolean overlap = choice.exclusive()
                && Lists.filter(options, option -> option.takes() && !option.equals(Facts.UNKNOWN))
                                .size()
                        > 1;
        return overlap ? any.returning(false, false) : any;
    }

    private Facts ofWrapper(Wrapper wrapper, ZodVersion version) {
        Facts inner = factsOf(wrapper.inner());
        boolean empty = wrapper.fallbackValue() instanceof Undefined;
        return switch (wrapper.wrap()) {
            case NULLABLE -> inner;
            case NONOPTIONAL -> Facts.PLAIN.returning(false, inner.fills);
            case SUCCESS -> Facts.PLAIN.returning(false, inner.takes());
            case OPTIONAL -> ofOptional(inner, version);
            case EXACT_OPTIONAL ->
                new Facts(inner.passes, inner.fills, inner.input.or(Claim.OPTIONAL), true, inner.drops);
            case DEFAULT -> new Facts(empty, !empty, Claim.DEFAULTED, false, empty && inner.drops);
            case PREFAULT -> {
                boolean fills = empty ? inner.fills : fallbacks == null || !fallbacks.isRefused(wrapper);
                yield new Facts(empty && inner.passes, fills, Claim.DEFAULTED, false, inner.drops);
            }
            case CATCH ->
                new Facts(
                        inner.passes || empty,
                        inner.fills || (!inner.passes && !empty),
                        version.wantsOptionalSaid() ? inner.input.or(Claim.OPTIONAL) : inner.input,
                        inner.optionalOutput,
                        inner.drops || empty);
        };
    }

    /** Zod 4 fills in a default that stands under {@code optional()}, and Zod 3 does not. */
    private static Facts ofOptional(Facts inner, ZodVersion version) {
        boolean fills = !version.isZod3() && inner.fills && inner.input != Claim.REQUIRED;
        boolean surely = fills && !inner.passes && inner.input == Claim.DEFAULTED;
        return new Facts(!surely, fills, inner.input.or(Claim.OPTIONAL), true, inner.drops);
    }

    /** {@code a.optional().pipe(b)} hands {@code undefined} on, which {@code b} may refuse. */
    private Facts ofPipe(Pipe pipe, ZodVersion version) {
        Facts in = factsOf(pipe.in());
        Facts out = factsOf(pipe.out());
        boolean transforms = pipe.out().form instanceof Transform;
        // An optional() around it throws the default away if the second schema refuses that, and in 4.4 alone always.
        boolean losesDefault = in.input == Claim.DEFAULTED && (!transforms || version.equals(new ZodVersion(4, 4)));
        return new Facts(
                in.passes && out.passes,
                in.fills || (in.passes && out.fills),
                losesDefault ? Claim.OPTIONAL : in.input,
                out.optionalOutput,
                out.drops || (out.passes && !transforms && !pipe.in().changesNothing()));
    }
}
