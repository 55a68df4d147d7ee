package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Interpreter;
import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.Closure;
import dev.typeferry.format.javascript.constants.Value.Deferred;
import dev.typeferry.format.javascript.constants.Value.Native;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.zod.reader.SchemaForm.Basic;
import dev.typeferry.format.zod.reader.SchemaForm.Both;
import dev.typeferry.format.zod.reader.SchemaForm.Choice;
import dev.typeferry.format.zod.reader.SchemaForm.Kind;
import dev.typeferry.format.zod.reader.SchemaForm.Lazy;
import dev.typeferry.format.zod.reader.SchemaForm.ListOf;
import dev.typeferry.format.zod.reader.SchemaForm.Literals;
import dev.typeferry.format.zod.reader.SchemaForm.Opaque;
import dev.typeferry.format.zod.reader.SchemaForm.Pipe;
import dev.typeferry.format.zod.reader.SchemaForm.Shape;
import dev.typeferry.format.zod.reader.SchemaForm.Transform;
import dev.typeferry.format.zod.reader.SchemaForm.Tuple;
import dev.typeferry.format.zod.reader.SchemaForm.Wrap;
import dev.typeferry.format.zod.reader.SchemaForm.Wrapper;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** One call of a method of a schema. A check or an annotation is only recorded, for {@link CheckLowering} and {@link Notes}. */
final class Methods {
    private final SchemaValue schema;
    private final Invocation call;
    private final Value first;
    private final Span whole;
    private final Interpreter interpreter;
    private final Job job;

    Methods(SchemaValue schema, Invocation call, Span whole, Interpreter interpreter, Job job) {
        this.schema = schema;
        this.call = call;
        this.first = call.argument(0);
        this.whole = whole;
        this.interpreter = interpreter;
        this.job = job;
    }

    Value call() {
        return switch (call.name()) {
            case "optional" -> schema.wrapped(Wrap.OPTIONAL, whole);
            case "exactOptional" -> schema.wrapped(Wrap.EXACT_OPTIONAL, whole);
            case "nullable" -> schema.wrapped(Wrap.NULLABLE, whole);
            case "nullish" -> schema.wrapped(Wrap.NULLABLE, whole).wrapped(Wrap.OPTIONAL, whole);
            case "nonoptional" -> schema.wrapped(Wrap.NONOPTIONAL, whole);
            case "default" -> withFallback(schema.version.isZod3() ? Wrap.PREFAULT : Wrap.DEFAULT);
            case "prefault" -> withFallback(Wrap.PREFAULT);
            case "catch" -> withFallback(Wrap.CATCH);
            case "array" -> derive(new ListOf(schema, false));
            case "or" -> derive(new Choice(List.of(schema, other()), false, null, false));
            case "and" -> derive(new Both(schema, other()));
            case "pipe" -> derive(new Pipe(schema, other()));
            case "transform" -> derive(new Pipe(schema, schema.derive(transform(first), call.span())));
            case "promise" -> derive(new Basic(Kind.NOT_JSON, false));
            case "apply" ->
                interpreter.call(
                        first,
                        Lists.concat(
                                List.of(schema),
                                call.arguments().stream().skip(1).toList()),
                        whole);
            case "unwrap", "removeDefault", "removeCatch" -> inner(schema, schema.version.isZod3());
            case "innerType" -> inner(schema, true);
            case "sourceType" -> source();
            case "extract", "exclude" -> subset();
            case "check", "with" -> checked();
            case "rest" -> schema.form instanceof Tuple tuple ? derive(new Tuple(tuple.items(), other())) : step();
            case "partial" ->
                schema.form instanceof Tuple tuple
                        ? derive(new Tuple(
                                Lists.map(tuple.items(), item -> item.wrapped(Wrap.OPTIONAL, item.span)), tuple.rest()))
                        : step();
            case "clone" -> first instanceof Undefined ? step() : derive(new Opaque(Unknown.dynamic(whole)));
            case "meta" -> call.arguments().isEmpty() ? Unknown.dynamic(whole) : step();
            default -> step();
        };
    }

    static Transform transform(Value function) {
        return new Transform(!(function instanceof Native)
                && !(function instanceof Closure known
                        && known.code().signature().parameters().size() < 2));
    }

    private Value step() {

        SchemaValue object = new ObjectMethods(schema, call, whole, job).call();
        if (object != null && object.form instanceof Shape shape) {
            interpreter.markReadOnly(shape.members());
        }
        return object != null ? object : schema.then(call, whole);
    }

    private SchemaValue withFallback(Wrap wrap) {
        Value fallback = first;
        if (first instanceof Closure function) {
            // The function of a catch may take the bad input, and make its result from that.
            fallback = function.code().signature().parameters().isEmpty()
                    ? new Deferred(function, interpreter)
                    : Unknown.dynamic(call.span());
        }
        return derive(new Wrapper(wrap, schema, fallback));
    }

    /** A schema without its outermost layer. */
    private SchemaValue inner(SchemaValue outer, boolean zod3) {
        for (SchemaValue at = outer; at.previous != null && at.step != null; at = at.previous) {
            if (Steps.isLayer(at.step, zod3)) {
                return at.previous;
            }
        }
        SchemaForm form = outer.form;
        if (form instanceof Wrapper wrapper) {
            return wrapper.inner();
        } else if (form instanceof Pipe pipe) {
            return pipe.in().form instanceof Transform ? pipe.out() : pipe.in();
        }
        return SchemaValue.of(Parts.of(outer, form instanceof Lazy ? "schema" : "element", whole), whole);
    }

    /** Zod 3's schema under all refinements, transforms and preprocessing. */
    private SchemaValue source() {
        SchemaValue at = schema;
        while (Lists.any(at.steps(), Steps::isRefinement)
                || (at.form instanceof Pipe pipe
                        && (pipe.in().form instanceof Transform || pipe.out().form instanceof Transform))) {
            job.tick();
            at = inner(at, true);
        }
        return at;
    }

    private SchemaValue subset() {
        if (!(schema.form instanceof Literals all)) {
            return derive(schema.form instanceof Opaque ? schema.form : new Opaque(Unknown.dynamic(whole)));
        }
        SchemaForm listed = LiteralValues.of(first, call.span());
        if (!(listed instanceof Literals keys)) {
            return derive(listed);
        }
        Set<String> names = keys.members().stream().map(Parts::keyOf).collect(Collectors.toSet());
        boolean kept = call.name().equals("extract");
        return derive(new Literals(
                Lists.filter(all.members(), member -> names.contains(Parts.keyOf(member)) == kept), false));
    }

    /** A format such as {@code z.email()} is both a schema and a check. Any other value is one that is never run. */
    private SchemaValue checked() {
        SchemaValue result = schema;
        for (Value check : call.arguments()) {
            List<Invocation> steps = List.of(new Invocation("check", List.of(check), call.span()));
            if (check instanceof Constructors.Check known) {
                steps = known.steps();
            } else if (check instanceof SchemaValue format && format.form instanceof Basic && format.step != null) {
                steps = format.steps();
            } else if (check instanceof SchemaValue other && other.form instanceof Opaque opaque) {
                steps = List.of(Steps.remark(opaque.why()));
            }
            result = result.then(steps, whole);
        }
        return result;
    }

    private SchemaValue other() {
        return SchemaValue.of(first, call.span());
    }

    private SchemaValue derive(SchemaForm form) {
        return schema.derive(form, whole);
    }
}
