package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Interpreter;
import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.Closure;
import dev.typeferry.format.javascript.constants.Value.Deferred;
import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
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
import dev.typeferry.format.zod.reader.SchemaForm.Opaque;
import dev.typeferry.format.zod.reader.SchemaForm.Pipe;
import dev.typeferry.format.zod.reader.SchemaForm.Shape;
import dev.typeferry.format.zod.reader.SchemaForm.Template;
import dev.typeferry.format.zod.reader.SchemaForm.Transform;
import dev.typeferry.format.zod.reader.SchemaForm.Tuple;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One call of a function of Zod's, such as {@code z.object(...)}. */
final class Constructors {
    /** A check as a value, as {@code zod/mini} hands it to {@code check()}. */
    record Check(Invocation call) implements Value.Foreign {}

    private static final Map<String, Kind> BASICS = Map.ofEntries(
            Map.entry("string", Kind.STRING),
            Map.entry("number", Kind.NUMBER),
            Map.entry("float64", Kind.NUMBER),
            Map.entry("boolean", Kind.BOOLEAN),
            Map.entry("null", Kind.NULL),
            Map.entry("any", Kind.ANY),
            Map.entry("unknown", Kind.ANY),
            Map.entry("json", Kind.ANY),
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
            Map.entry("promise", Kind.NOT_JSON));

    /** Methods that are also functions, with the schema as their first argument. */
    private static final Set<String> METHODS = Set.of(
            "optional",
            "exactOptional",
            "nullable",
            "nullish",
            "nonoptional",
            "_default",
            "prefault",
            "catch",
            "readonly",
            "array",
            "pipe",
            "keyof",
            "extend",
            "safeExtend",
            "merge",
            "pick",
            "omit",
            "partial",
            "exactPartial",
            "deepPartial",
            "required",
            "catchall",
            "clone");

    /** Functions that make no schema. */
    private static final Pattern UTILITY = Pattern.compile(
            "(?:safe)?(?i:parse|encode|decode|validate)(?:Async)?|\\w*Error(?:Map)?|config|registry|toJSONSchema|(?:globalRegistry|locales|util|regexes)\\..*");

    private static final Pattern CLASS_NAME = Pattern.compile("\\(\\s*+(\\w++)");

    private final Invocation call;
    private final Value first;
    private final Span span;
    private final boolean zod3;
    private final Interpreter interpreter;
    private final Job job;

    Constructors(Invocation call, boolean zod3, Interpreter interpreter, Job job) {
        this.call = call;
        this.first = call.argument(0);
        this.span = call.span();
        this.zod3 = zod3;
        this.interpreter = interpreter;
        this.job = job;
    }

    Value call() {
        String name = call.name();
        Kind kind = BASICS.get(name.replaceFirst("^coerce\\.", ""));
        if (kind != null) {
            return described(make(new Basic(kind, name.startsWith("coerce."))), 0);
        } else if (METHODS.contains(name)) {
            List<Value> rest = call.arguments().stream().skip(1).toList();
            Invocation method = new Invocation(name.equals("_default") ? "default" : name, rest, span);
            return new Methods(argument(0), method, span, interpreter, job).call();
        }
        return switch (name) {
            case "int", "int32", "uint32", "float32" -> basic(Kind.NUMBER).then(call, span);
            case "object" -> object(Keys.STRIP);
            case "strictObject" -> object(Keys.STRICT);
            case "looseObject" -> object(Keys.LOOSE);
            case "record", "partialRecord", "looseRecord" -> dictionary();
            case "set" -> make(new ListOf(argument(0), true));
            case "tuple" -> tuple();
            case "union", "xor" -> described(choice(first, null), 1);
            case "discriminatedUnion" -> described(choice(call.argument(1), Arguments.text(first)), 2);
            case "intersection" -> make(new Both(argument(0), argument(1)));
            case "literal" -> described(make(LiteralValues.of(first, span)), 1);
            case "enum", "nativeEnum" -> {
                SchemaForm values = LiteralValues.of(first, span);
                yield described(make(values instanceof Opaque opaque ? new Opaque(opaque.why(), true) : values), 1);
            }
            case "templateLiteral" ->
                first instanceof ListValue parts ? make(new Template(List.copyOf(parts.items()))) : opaque(first);
            case "lazy" ->
                first instanceof Closure function ? make(new Lazy(new Deferred(function, interpreter))) : opaque(first);
            case "transform" -> make(Methods.transform(first));
            case "preprocess" -> make(new Pipe(make(Methods.transform(first)), argument(1)));
            case "codec" -> converted(argument(0), argument(1));
            case "stringbool" -> converted(basic(Kind.STRING), basic(Kind.BOOLEAN));
            case "custom" ->
                first instanceof Undefined ? basic(Kind.ANY) : basic(Kind.ANY).then(call, span);
            case "instanceof" -> instance();
            default -> check(name.replaceFirst("^iso\\.", ""));
        };
    }

    private Value check(String name) {
        Invocation check = new Invocation(name, call.arguments(), span);
        if (FormatChecks.has(name)) {
            return basic(Kind.STRING).then(check, span);
        } else if (Steps.has(name)) {
            return new Check(check);
        }
        return UTILITY.matcher(name).matches()
                ? Unknown.dynamic(span)
                : opaque(Unknown.misuse("z." + call.name() + "() is not a function that Typeferry knows.", span));
    }

    private SchemaValue object(Keys keys) {
        RecordValue members = first instanceof RecordValue given ? given : RecordValue.empty(span);
        if (!(first instanceof RecordValue)) {
            members.putAll(first, span, job);
        }
        interpreter.markReadOnly(members);
        return described(make(new Shape(members, keys, null, null)), 1);
    }

    /** Zod 3's {@code z.record(value)} has no key. */
    private SchemaValue dictionary() {
        boolean keyed = call.argument(1) instanceof SchemaValue || call.argument(1) instanceof Unknown;
        return make(new Dictionary(
                keyed ? argument(0) : basic(Kind.STRING),
                argument(keyed ? 1 : 0),
                call.name().equals("looseRecord") ? Keys.LOOSE : Keys.STRICT,
                !zod3 && !call.name().equals("partialRecord")));
    }

    private SchemaValue tuple() {
        Value gap =
                first instanceof ListValue list ? Unknown.spreadIn(list.items()).orElse(null) : first;
        if (gap != null) {
            return make(new ListOf(opaque(gap), false));
        }
        boolean hasRest = call.argument(1) instanceof SchemaValue || call.argument(1) instanceof Unknown;
        return make(new Tuple(schemas(first), hasRest ? argument(1) : null));
    }

    private SchemaValue choice(Value options, @Nullable String discriminator) {
        return make(new Choice(schemas(options), call.name().equals("xor"), discriminator));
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

    /** Zod 3 takes a description among the parameters. */
    private SchemaValue described(SchemaValue schema, int parameters) {
        return call.argument(parameters) instanceof RecordValue given
                        && given.slots().containsKey("description")
                ? schema.then(new Invocation("describe", List.of(given.get("description")), span), span)
                : schema;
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
        return new SchemaValue(form, zod3, span);
    }
}
