package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Interpreter;
import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.Closure;
import dev.typeferry.format.javascript.constants.Value.Deferred;
import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.zod.reader.SchemaForm.Basic;
import dev.typeferry.format.zod.reader.SchemaForm.Both;
import dev.typeferry.format.zod.reader.SchemaForm.Choice;
import dev.typeferry.format.zod.reader.SchemaForm.Dictionary;
import dev.typeferry.format.zod.reader.SchemaForm.Keys;
import dev.typeferry.format.zod.reader.SchemaForm.Kind;
import dev.typeferry.format.zod.reader.SchemaForm.Lazy;
import dev.typeferry.format.zod.reader.SchemaForm.ListOf;
import dev.typeferry.format.zod.reader.SchemaForm.Literals;
import dev.typeferry.format.zod.reader.SchemaForm.Opaque;
import dev.typeferry.format.zod.reader.SchemaForm.Pipe;
import dev.typeferry.format.zod.reader.SchemaForm.Shape;
import dev.typeferry.format.zod.reader.SchemaForm.Template;
import dev.typeferry.format.zod.reader.SchemaForm.Transform;
import dev.typeferry.format.zod.reader.SchemaForm.Tuple;
import dev.typeferry.format.zod.reader.SchemaForm.Wrap;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One call of a function of Zod's, such as {@code z.object(...)}. */
final class Constructors {
    /** A check as a value, as {@code zod/mini} hands it to {@code check()}. */
    record Check(List<Invocation> steps) implements Value.Foreign {}

    private static final Map<String, Kind> BASICS = Map.ofEntries(
            Map.entry("string", Kind.STRING),
            Map.entry("number", Kind.NUMBER),
            Map.entry("float64", Kind.NUMBER),
            Map.entry("boolean", Kind.BOOLEAN),
            Map.entry("null", Kind.NULL),
            Map.entry("any", Kind.ANY),
            Map.entry("unknown", Kind.ANY),
            Map.entry("never", Kind.NEVER),
            Map.entry("undefined", Kind.UNDEFINED),
            Map.entry("void", Kind.UNDEFINED),
            Map.entry("date", Kind.DATE),
            Map.entry("bigint", Kind.BIGINT),
            Map.entry("int64", Kind.BIGINT),
            Map.entry("uint64", Kind.BIGINT),
            Map.entry("file", Kind.FILE),
            Map.entry("map", Kind.MAP),
            Map.entry("nan", Kind.NOT_JSON),
            Map.entry("symbol", Kind.NOT_JSON),
            Map.entry("function", Kind.NOT_JSON),
            Map.entry("_function", Kind.NOT_JSON),
            Map.entry("promise", Kind.NOT_JSON));

    private static final Pattern CLASS_NAME = Pattern.compile("\\(\\s*+(\\w++)");

    private final Invocation call;
    private final Value first;
    private final Span span;
    private final ZodVersion version;
    private final Interpreter interpreter;
    private final Job job;

    Constructors(Invocation call, ZodVersion version, Interpreter interpreter, Job job) {
        this.call = call;
        this.first = call.argument(0);
        this.span = call.span();
        this.version = version;
        this.interpreter = interpreter;
        this.job = job;
    }

    Value call() {
        String name = call.name();
        Kind kind = BASICS.get(name.replaceFirst("^coerce\\.", ""));
        if (kind != null) {
            return name.startsWith("coerce.") ? make(new Basic(kind, true)) : coercible(kind);
        }
        return switch (name) {
            case "int", "int32", "uint32", "float32" -> coercible(Kind.NUMBER).then(call, span);
            case "ostring", "onumber", "oboolean" ->
                basic(Objects.requireNonNull(BASICS.get(name.substring(1)))).wrapped(Wrap.OPTIONAL, span);
            case "json" -> basic(Kind.ANY).wrapped(Wrap.NONOPTIONAL, span);
            case "success" -> argument(0).wrapped(Wrap.SUCCESS, span);
            case "object" -> object(first, Keys.STRIP);
            case "strictObject" -> object(first, Keys.STRICT);
            case "looseObject" -> object(first, Keys.LOOSE);
            case "late.object" -> lazy(shape -> object(shape, Keys.STRIP));
            case "record", "partialRecord", "looseRecord" -> dictionary();
            case "set" -> make(new ListOf(argument(0), true));
            case "tuple" -> tuple();
            case "union", "xor" -> choice(first, null);
            case "discriminatedUnion" -> choice(call.argument(1), Arguments.text(first));
            case "intersection" -> make(new Both(argument(0), argument(1)));
            case "literal" ->
                remarked(
                        version.isZod3() && first instanceof ListValue,
                        "z.literal() of a list",
                        make(LiteralValues.of(first, span)));
            case "enum", "nativeEnum" -> {
                SchemaForm values = LiteralValues.of(first, span);
                yield make(values instanceof Opaque opaque ? new Opaque(opaque.why(), true) : values);
            }
            case "templateLiteral" ->
                first instanceof ListValue parts ? make(new Template(List.copyOf(parts.items()))) : opaque(first);
            case "lazy" -> lazy(UnaryOperator.identity());
            case "transform" -> make(Methods.transform(first));
            case "preprocess" -> make(new Pipe(make(Methods.transform(first)), argument(1)));
            case "codec" -> converted(argument(0), argument(1));
            case "stringbool" -> converted(basic(Kind.STRING), basic(Kind.BOOLEAN));
            case "custom" ->
                first instanceof Undefined ? basic(Kind.ANY) : basic(Kind.ANY).then(call, span);
            case "instanceof" -> instance();
            case "effect", "transformer" -> effect();
            case "invertCodec" ->
                argument(0).form instanceof Pipe codec && codec.in().form instanceof Pipe decoding
                        ? converted(codec.out(), decoding.in())
                        : opaque(first);
            case "deepPartial" -> DeepCopies.partial(argument(0), job);
            case "input" -> DeepCopies.inputOf(argument(0), job);
            case "output" -> DeepCopies.outputOf(argument(0), job);
            case "getDiscriminatedOption" -> option();
            case "toZod" -> ZodLibrary.function("compile", version);
            case "compile" -> method("clone");
            case "_default" -> method("default");
            case "pipeline" -> method("pipe");
            default -> other(name.replaceFirst("^iso\\.", ""));
        };
    }

    /** A check, or else a method that is also a function. */
    private Value other(String name) {
        Invocation check = new Invocation(name, call.arguments(), span);
        return switch (ZodApi.roleOfStep(name)) {
            case FORMAT -> coercible(Kind.STRING).then(check, span);
            case LIMIT, REWRITE, REFINEMENT, NOTE -> new Check(List.of(check));
            default -> method(name);
        };
    }

    /** Calls a method of the schema that is the first argument. */
    private Value method(String name) {
        Invocation method =
                new Invocation(name, call.arguments().stream().skip(1).toList(), span);
        SchemaValue receiver = first instanceof Unknown ? opaque(first) : argument(0);
        return new Methods(receiver, method, span, interpreter, job).call();
    }

    /** <code>z.number({ coerce: true })</code> is {@code z.coerce.number()}. If it is not known whether it is, it may be. */
    private SchemaValue coercible(Kind kind) {
        Value coerce = Arguments.stated(first, "coerce");
        boolean converts = Set.of(Kind.STRING, Kind.NUMBER, Kind.BOOLEAN, Kind.BIGINT, Kind.DATE)
                .contains(kind);
        SchemaValue schema = make(new Basic(kind, converts && (Arguments.isTrue(coerce) || coerce instanceof Unknown)));
        return coerce instanceof Unknown unknown ? schema.then(Steps.remark(unknown), span) : schema;
    }

    private SchemaValue object(Value shape, Keys keys) {
        RecordValue members = shape instanceof RecordValue given ? given : RecordValue.empty(span);
        if (!(shape instanceof RecordValue)) {
            members.putAll(shape, span, job);
        }
        interpreter.markReadOnly(members);
        return make(new Shape(members, keys, null, null));
    }

    private SchemaValue lazy(UnaryOperator<Value> finish) {
        return first instanceof Closure function
                ? make(new Lazy(new Deferred(function, interpreter).map(finish)))
                : opaque(first);
    }

    /** What Zod 3's {@code refine}, {@code transform} and {@code preprocess} are made of. */
    private SchemaValue effect() {
        Value effect = call.argument(1);
        SchemaValue function = make(Methods.transform(Arguments.parameter(effect, "transform")));
        return switch (Objects.requireNonNullElse(Arguments.text(Arguments.parameter(effect, "type")), "")) {
            case "refinement" -> argument(0).then(new Invocation("refinement", List.of(), span), span);
            case "transform" -> make(new Pipe(argument(0), function));
            case "preprocess" -> make(new Pipe(function, argument(0)));
            default -> opaque(effect);
        };
    }

    /** The option of a discriminated union that a tag leads to. */
    private SchemaValue option() {
        if (argument(0).form instanceof Choice choice
                && choice.discriminator() != null
                && call.argument(1) instanceof Scalar tag) {
            for (SchemaValue option : choice.options()) {
                if (option.form instanceof Shape shape
                        && shape.members().get(choice.discriminator()) instanceof SchemaValue member
                        && member.form instanceof Literals literals
                        && Lists.any(literals.members(), each -> each.value().equals(tag.json()))) {
                    return option;
                }
            }
        }
        return opaque(first);
    }

    /** Zod 3's {@code z.record(value)} has no key. */
    private SchemaValue dictionary() {
        boolean keyed = call.argument(1) instanceof SchemaValue || call.argument(1) instanceof Unknown;
        // Before 4.5, a loose record that lists its keys refuses others all the same.
        boolean loose = call.name().equals("looseRecord") && (version.isFrom4(5) || !listsKeys(argument(0)));
        boolean needsKey = version.isFrom4(0) && !version.isFrom4(4);
        SchemaValue record = make(new Dictionary(
                keyed ? argument(0) : basic(Kind.STRING),
                argument(keyed ? 1 : 0),
                loose ? Keys.LOOSE : Keys.STRICT,
                !version.isZod3() && !call.name().equals("partialRecord")));
        return remarked(!keyed && needsKey, "z.record() without a key", record);
    }

    private static boolean listsKeys(SchemaValue key) {
        return key.form instanceof Literals
                || (key.form instanceof Choice choice
                        && Lists.all(choice.options(), option -> option.form instanceof Literals));
    }

    private SchemaValue tuple() {
        Value gap =
                first instanceof ListValue list ? Unknown.spreadIn(list.items()).orElse(null) : first;
        if (gap != null) {
            return make(new ListOf(opaque(gap), false));
        }
        boolean hasRest = call.argument(1) instanceof SchemaValue || call.argument(1) instanceof Unknown;
        return remarked(
                hasRest && version.isZod3(),
                "rest as an argument of z.tuple()",
                make(new Tuple(schemas(first), hasRest ? argument(1) : null)));
    }

    private SchemaValue choice(Value options, @Nullable String discriminator) {
        Value fallback = Arguments.stated(call.argument(2), "unionFallback");
        boolean byTag = version.isZod3() || !(Arguments.isTrue(fallback) || fallback instanceof Unknown);
        return make(new Choice(schemas(options), call.name().equals("xor"), discriminator, byTag));
    }

    private List<SchemaValue> schemas(Value list) {
        return list instanceof ListValue known
                ? known.items().stream().map(item -> SchemaValue.of(item, span)).toList()
                : List.of(opaque(list));
    }

    private SchemaValue converted(SchemaValue from, SchemaValue to) {
        return make(new Pipe(make(new Pipe(from, make(new Transform(true)))), to));
    }

    /** The class is a global that the interpreter does not know, so it is told by its name. */
    private SchemaValue instance() {
        Matcher name = CLASS_NAME.matcher(span.source().text()).region(span.start(), span.end());
        return switch (name.find() ? name.group(1) : "") {
            case "Object", "Array" -> basic(Kind.ANY).then(new Invocation("custom", List.of(), span), span);
            case "Date" -> basic(Kind.DATE);
            case "File", "Blob" -> basic(Kind.FILE);
            default -> basic(Kind.NOT_JSON);
        };
    }

    /** A schema that is written in the way of another version is read as its author means it, with a remark. */
    private SchemaValue remarked(boolean lacking, String what, SchemaValue schema) {
        return lacking ? schema.then(ListedCall.ofOtherVersion(what, version, span), span) : schema;
    }

    private SchemaValue argument(int index) {
        return SchemaValue.of(call.argument(index), span);
    }

    private SchemaValue opaque(Value value) {
        return make(new Opaque(Unknown.of(value, span)));
    }

    private SchemaValue basic(Kind kind) {
        return make(new Basic(kind, false));
    }

    private SchemaValue make(SchemaForm form) {
        return new SchemaValue(form, version, span);
    }
}
