package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.Deferred;
import dev.typeferry.format.javascript.constants.Value.Method;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.zod.reader.SchemaForm.Basic;
import dev.typeferry.format.zod.reader.SchemaForm.Kind;
import dev.typeferry.format.zod.reader.SchemaForm.Lazy;
import dev.typeferry.format.zod.reader.SchemaForm.Literals;
import dev.typeferry.format.zod.reader.SchemaForm.Opaque;
import dev.typeferry.format.zod.reader.SchemaForm.Wrap;
import dev.typeferry.format.zod.reader.SchemaForm.Wrapper;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A Zod schema: a form, and the checks and annotations that were called on it. Each call makes a new one that points
 * back, so that {@code seat.describe("...")} can still refer to the type of {@code seat}. Schemas are equal by identity.
 */
final class SchemaValue implements Value.Foreign {
    final SchemaForm form;
    final ZodVersion version;
    final Span span;
    final @Nullable SchemaValue previous;

    /** The call that made it from the previous one. */
    final @Nullable Invocation step;

    SchemaValue(SchemaForm form, ZodVersion version, Span span) {
        this(form, version, span, null, null);
    }

    private SchemaValue(
            SchemaForm form, ZodVersion version, Span span, @Nullable SchemaValue previous, @Nullable Invocation step) {
        this.form = form;
        this.version = version;
        this.span = span;
        this.previous = previous;
        this.step = step;
    }

    /** A value that stands where a schema must. */
    static SchemaValue of(Value value, Span place) {
        if (value instanceof SchemaValue schema) {
            return schema;
        } else if (value instanceof Deferred deferred) {
            return new SchemaValue(new Lazy(deferred), ZodVersion.NEWEST, deferred.span());
        }
        boolean unknown = value instanceof Unknown || value instanceof Method;
        return new SchemaValue(
                new Opaque(unknown ? Unknown.of(value, place) : Unknown.misuse("This is no Zod schema.", place)),
                ZodVersion.NEWEST,
                place);
    }

    SchemaValue then(Invocation call, Span whole) {
        return new SchemaValue(form, version, whole, this, call);
    }

    SchemaValue then(List<Invocation> calls, Span whole) {
        SchemaValue result = this;
        for (Invocation call : calls) {
            result = result.then(call, whole);
        }
        return result;
    }

    /** A schema of another form and the same version of Zod, with no steps. */
    SchemaValue derive(SchemaForm other, Span whole) {
        return new SchemaValue(other, version, whole);
    }

    /** The same with those steps of this one that pass a test. */
    SchemaValue derive(SchemaForm other, Predicate<Invocation> kept, Span whole) {
        return derive(other, whole).then(Lists.filter(steps(), kept), whole);
    }

    SchemaValue wrapped(Wrap wrap, Span whole) {
        return derive(new Wrapper(wrap, this, Undefined.UNDEFINED), whole);
    }

    /** The calls since the form was made, in order. */
    List<Invocation> steps() {
        List<Invocation> steps = new ArrayList<>();
        for (SchemaValue at = this; at != null && at.step != null; at = at.previous) {
            steps.add(at.step);
        }
        Collections.reverse(steps);
        return steps;
    }

    /** What it is behind {@code z.lazy} and getters. It stays lazy if they never end. */
    SchemaValue resolved(Job job) {
        SchemaValue at = this;
        for (int depth = 0; at.form instanceof Lazy lazy && !job.isTooDeep(depth); depth++) {
            at = of(lazy.target().get(), at.span);
        }
        return at;
    }

    boolean is(Kind kind) {
        return form instanceof Basic basic && basic.kind() == kind;
    }

    boolean isWrapped(Wrap wrap) {
        return form instanceof Wrapper wrapper && wrapper.wrap() == wrap;
    }

    /** Whether it surely returns just the value that it is given. */
    boolean changesNothing() {
        SchemaValue at = this;
        while (at.form instanceof Wrapper wrapper && wrapper.wrap().keepsValue() && at.step == null) {
            at = wrapper.inner();
        }
        return (at.form instanceof Literals || (at.form instanceof Basic basic && !basic.coerced()))
                && !Lists.any(at.steps(), Steps::isRewrite);
    }
}
