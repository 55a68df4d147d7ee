package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.zod.reader.SchemaForm.Basic;
import dev.typeferry.format.zod.reader.SchemaForm.Both;
import dev.typeferry.format.zod.reader.SchemaForm.Choice;
import dev.typeferry.format.zod.reader.SchemaForm.Dictionary;
import dev.typeferry.format.zod.reader.SchemaForm.Keys;
import dev.typeferry.format.zod.reader.SchemaForm.Kind;
import dev.typeferry.format.zod.reader.SchemaForm.Pipe;
import dev.typeferry.format.zod.reader.SchemaForm.Shape;
import dev.typeferry.format.zod.reader.SchemaForm.Transform;
import dev.typeferry.format.zod.reader.SchemaForm.Wrap;
import dev.typeferry.format.zod.reader.SchemaForm.Wrapper;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Type;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the type of {@code a.and(b)}. That is not always {@code allOf}: Zod from 4.3 on refuses a key only if both sides do, and
 * every version returns the keys of both. So closed sides are merged, or opened.
 */
final class Intersections {
    private final Lowering lowering;
    private final Job job;
    private int depth;

    Intersections(Lowering lowering) {
        this.lowering = lowering;
        this.job = lowering.job;
    }

    Type lower(SchemaValue schema) {
        Both both = (Both) schema.form;
        List<SchemaValue> sides = List.of(both.left(), both.right());
        if (!lowering.output
                && schema.version.forgivesKeys()
                && !schema.version.isFrom4(5)
                && Lists.any(sides, this::closesDeeperDown)) {
            lowering.losses.addCommon(
                    Code.TYPE_ASSUMED,
                    schema.span,
                    "Zod " + schema.version
                            + " has rules of its own for unknown keys deeper in an intersection. Those of 4.5 are taken.",
                    null);
        }
        if (!lowering.output && mayDisagree(both.left(), both.right())) {
            lowering.losses.add(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    schema.span,
                    "Zod refuses a value of which the two sides make different results, which the type does not say.",
                    null);
        }
        if (lowering.output || schema.version.forgivesKeys()) {
            SchemaValue merged = merged(schema);
            if (merged != null) {
                return lowering.use(merged);
            }
            List<SchemaValue> opened = Lists.map(sides, this::opened);
            if (!opened.get(0).equals(both.left()) && !opened.get(1).equals(both.right())) {
                lowering.losses.add(
                        Code.TYPE_WIDENED,
                        schema.span,
                        "The type cannot say which keys neither side of this intersection has, so it accepts any.",
                        null);
            }
            sides = opened;
        }
        return Intersection.of(sides.stream().map(lowering::use).toList(), Meta.at(schema.span));
    }

    /** Whether anything in a side but the side's own object refuses keys. */
    private boolean closesDeeperDown(SchemaValue side) {
        return Parts.any(
                side,
                Parts::all,
                part -> refusesKeys(part.form)
                        || (part.form instanceof Shape shape
                                && !part.equals(side)
                                && ObjectLowering.isClosed(shape, false)),
                job);
    }

    /** Whether two schemas may make different results of one value, which Zod then refuses. */
    private boolean mayDisagree(SchemaValue left, SchemaValue right) {
        if (left.form instanceof Shape first && right.form instanceof Shape second) {
            return List.copyOf(first.members().slots().keySet()).stream()
                    .anyMatch(key -> first.members().get(key) instanceof SchemaValue one
                            && second.members().get(key) instanceof SchemaValue other
                            && !one.equals(other)
                            && Lists.any(
                                    List.of(one, other),
                                    member -> Parts.any(member, Parts::all, Intersections::converts, job)));
        }
        return Lists.any(List.of(left, right), side -> Parts.any(side, Parts::alongside, Intersections::converts, job));
    }

    private static boolean converts(SchemaValue schema) {
        return schema.form instanceof Transform
                || schema.isWrapped(Wrap.CATCH)
                || schema.isWrapped(Wrap.SUCCESS)
                || (schema.form instanceof Basic basic && basic.coerced())
                || Lists.any(schema.steps(), Steps::isRewrite);
    }

    private static boolean refusesKeys(SchemaForm form) {
        return form instanceof Dictionary record
                && record.keys() == Keys.STRICT
                && !(record.key().is(Kind.STRING) && record.key().step == null);
    }

    /** The one closed object that a schema comes to, if it is made of closed objects only. */
    private @Nullable SchemaValue merged(SchemaValue given) {
        SchemaValue schema = given.resolved(job);
        if (schema.form instanceof Shape shape) {
            return ObjectLowering.isClosed(shape, lowering.output) ? schema : null;
        } else if (!(schema.form instanceof Both)) {
            return null;
        }
        Both both = (Both) schema.form;
        enter(schema);
        SchemaValue left = merged(both.left());
        SchemaValue right = left == null ? null : merged(both.right());
        depth--;
        if (left == null || right == null) {
            return null;
        }
        RecordValue members = RecordValue.empty(schema.span);
        members.putAll(((Shape) left.form).members(), schema.span, job);
        RecordValue added = ((Shape) right.form).members();
        members.gaps().addAll(added.gaps());
        added.slots()
                .forEach((key, slot) ->
                        members.slots().merge(key, slot, (first, second) -> both(first, second, schema)));
        SchemaValue result = schema.derive(new Shape(members, Keys.STRICT, null, null), schema.span);
        for (SchemaValue part : List.of(left, right, schema)) {
            result = result.then(Lists.filter(part.steps(), step -> !Notes.isNote(step)), schema.span);
        }
        return result;
    }

    /** A member that both sides have may be absent if both say so. */
    private Slot both(Slot first, Slot second, SchemaValue whole) {
        SchemaValue left = SchemaValue.of(first.value(), first.span());
        SchemaValue right = SchemaValue.of(second.value(), second.span());
        if (left.equals(right)) {
            return first;
        }
        SchemaValue both = whole.derive(new Both(left, right), second.span());
        boolean optional =
                lowering.absence.isAllowed(left, whole.version) && lowering.absence.isAllowed(right, whole.version);
        return first.holding(optional ? both.wrapped(Wrap.OPTIONAL, second.span()) : both);
    }

    /** A schema that takes any further key. It is the same one if it already does. */
    private SchemaValue opened(SchemaValue given) {
        SchemaValue schema = given.resolved(job);
        SchemaForm form = schema.form;
        enter(schema);
        if (form instanceof Shape shape && ObjectLowering.isClosed(shape, lowering.output)) {
            form = new Shape(shape.members(), lowering.output ? Keys.LOOSE : Keys.STRIP, null, null);
        } else if (form instanceof Dictionary record && refusesKeys(record)) {
            form = new Dictionary(record.key(), record.value(), Keys.LOOSE, record.complete());
        } else if (form instanceof Choice choice) {
            // An option that only its closedness told from another no longer is.
            List<SchemaValue> options = Lists.map(choice.options(), this::opened);
            form = options.equals(choice.options()) ? form : choice.withOptions(options, false);
        } else if (form instanceof Both both) {
            form = new Both(opened(both.left()), opened(both.right()));
        } else if (form instanceof Wrapper wrapper) {
            form = new Wrapper(wrapper.wrap(), opened(wrapper.inner()), wrapper.fallback());
        } else if (form instanceof Pipe pipe) {
            form = lowering.output ? new Pipe(pipe.in(), opened(pipe.out())) : new Pipe(opened(pipe.in()), pipe.out());
        }
        depth--;
        return form.equals(schema.form) ? given : schema.derive(form, step -> !Notes.isNote(step), schema.span);
    }

    private void enter(SchemaValue schema) {
        job.checkDepth(++depth, schema.span);
        job.expand(1, schema.span, "Copying schemas");
    }
}
