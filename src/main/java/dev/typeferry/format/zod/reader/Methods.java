package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Interpreter;
import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.Closure;
import dev.typeferry.format.javascript.constants.Value.Deferred;
import dev.typeferry.format.javascript.constants.Value.Native;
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
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One call of a method of a schema. A check or an annotation is only recorded, for {@link CheckLowering} and {@link Notes}. */
final class Methods {
    /** Methods that use the schema, and give no other. */
    private static final Pattern USE = Pattern.compile(
            "(?:safe)?(?i:parse|encode|decode|validate)(?:Async)?|spa|is(?:Optional|Nullable)|toJSONSchema|(?:strictI|i)mplement(?:Async)?");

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
            case "optional", "exactOptional" -> schema.wrapped(Wrap.OPTIONAL, whole);
            case "nullable" -> schema.wrapped(Wrap.NULLABLE, whole);
            case "nullish" -> schema.wrapped(Wrap.NULLABLE, whole).wrapped(Wrap.OPTIONAL, whole);
            case "nonoptional" -> schema.wrapped(Wrap.NONOPTIONAL, whole);
            case "default", "prefault" -> withFallback(Wrap.DEFAULT);
            case "catch" -> withFallback(Wrap.CATCH);
            case "array" -> derive(new ListOf(schema, false));
            case "or" -> derive(new Choice(List.of(schema, other()), false, null));
            case "and" -> derive(new Both(schema, other()));
            case "pipe" -> derive(new Pipe(schema, other()));
            case "transform" -> derive(new Pipe(schema, schema.derive(transform(first), call.span())));
            case "promise" -> derive(new Basic(Kind.NOT_JSON, false));
            case "apply" -> interpreter.call(first, List.of(schema), whole);
            case "unwrap", "removeDefault", "removeCatch", "innerType", "sourceType" -> inner();
            case "extract", "exclude" -> subset();
            case "check", "with" -> checked();
            case "rest" -> schema.form instanceof Tuple tuple ? derive(new Tuple(tuple.items(), other())) : step();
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
        if (USE.matcher(call.name()).matches()) {
            return Unknown.dynamic(whole);
        }
        SchemaValue object = new ObjectMethods(schema, call, whole, job).call();
        if (object != null && object.form instanceof Shape shape) {
            interpreter.markReadOnly(shape.members());
        }
        return object != null ? object : schema.then(call, whole);
    }

    private SchemaValue withFallback(Wrap wrap) {
        Value fallback = first instanceof Closure function ? new Deferred(function, interpreter) : first;
        return derive(new Wrapper(wrap, schema, fallback));
    }

    private Value inner() {
        SchemaForm form = schema.form;
        if (form instanceof Wrapper wrapper) {
            return wrapper.inner();
        } else if (form instanceof Pipe pipe) {
            return pipe.in().form instanceof Transform ? pipe.out() : pipe.in();
        } else if (schema.previous != null
                && schema.step != null
                && !Notes.isNote(schema.step)
                && Steps.keepsType(schema.step)) {
            // In Zod 3 a refinement or a brand wraps the schema.
            return schema.previous;
        }
        return SchemaValue.of(Parts.of(schema, form instanceof Lazy ? "schema" : "element", whole), whole);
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

    /** A format such as {@code z.email()} is both a schema and a check. */
    private SchemaValue checked() {
        SchemaValue result = schema;
        for (Value check : call.arguments()) {
            List<Invocation> steps = List.of(new Invocation("refine", List.of(check), call.span()));
            if (check instanceof Constructors.Check known) {
                steps = List.of(known.call());
            } else if (check instanceof SchemaValue format) {
                steps = format.steps();
            }
            for (Invocation step : steps) {
                result = result.then(step, whole);
            }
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
