package dev.typeferry.format.suretype.reader;

import dev.typeferry.format.javascript.constants.Interpreter;
import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.ValidatorLibrary;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.Closure;
import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.suretype.reader.BuilderChain.Compiled;
import dev.typeferry.format.suretype.reader.BuilderChain.Required;
import dev.typeferry.format.suretype.reader.BuilderChain.SchemaOf;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** SureType's functions and the methods of its validators. */
final class SureTypeLibrary implements ValidatorLibrary {
    private static final Set<String> FUNCTIONS = Set.of(
            "v",
            "suretype",
            "annotate",
            "raw",
            "compile",
            "ensureNamed",
            "retype",
            "recursiveCast",
            "recursiveUnCast",
            "getValidatorSchema",
            "extractSingleJsonSchema");
    private static final Set<String> VALUE_METHODS = Set.of("const", "enum", "default", "anyOf", "allOf");
    private static final Set<String> VALUE_KINDS = Set.of("string", "number", "boolean", "null", "object", "array");
    private static final Set<String> OTHER_KINDS = Set.of("any", "unknown", "anyOf", "allOf", "if", "recursive");
    private static final Map<String, Set<String>> OWN_METHODS = Map.of(
            "string", Set.of("minLength", "maxLength", "format", "matches", "numeric"),
            "number", Set.of("integer", "gte", "gt", "lte", "lt", "multipleOf"),
            "object", Set.of("additional"),
            "array", Set.of("minItems", "maxItems", "contains", "unique", "additional"),
            "if", Set.of("then", "else"));

    @Override
    public String packageName() {
        return "suretype";
    }

    @Override
    public Value.Native module(String specifier, Source importer) {
        return new Value.Native("");
    }

    @Override
    public String recursionHint() {
        return "Use v.recursive(), or raw() with definitions that refer to each other.";
    }

    /** A validator that is not known is still required if it says so. */
    @Override
    public @Nullable Value member(Value owner, String key, Span span) {
        return key.equals("required") ? new Value.Method(owner, key, span) : null;
    }

    @Override
    public boolean provides(String name) {
        return FUNCTIONS.contains(name) || name.startsWith("v.");
    }

    @Override
    public boolean isValidator(Value value) {
        Value inner = BuilderChain.unwrap(value);
        return inner instanceof BuilderChain || (inner instanceof Unknown unknown && unknown.mayBeValidator());
    }

    @Override
    public Value call(Invocation call, Interpreter interpreter) {
        Value first = call.argument(0);
        return switch (call.name()) {
            case "suretype", "annotate" -> annotate(first, call.argument(1), call.span());
            case "raw" -> new BuilderChain(call, List.of(), null, call.span());
            case "compile" -> new Compiled(BuilderChain.unwrap(first));
            case "getValidatorSchema" -> BuilderChain.unwrap(first);
            case "extractSingleJsonSchema" ->
                new RecordValue(Map.of("schema", new Slot(new SchemaOf(first), call.span())), List.of(), call.span());
            case "retype", "recursiveCast", "recursiveUnCast" -> first;
            case "ensureNamed" -> ensureNamed(first, call.argument(1), call.span());
            default -> construct(call);
        };
    }

    private static Value construct(Invocation call) {
        String kind = call.name().substring(call.name().indexOf('.') + 1);
        if (!VALUE_KINDS.contains(kind) && !OTHER_KINDS.contains(kind)) {
            return Unknown.misuse("SureType has no " + call.name() + "().", call.span());
        }
        return new BuilderChain(new Invocation(kind, call.arguments(), call.span()), List.of(), null, call.span());
    }

    /** An inner validator that is not known becomes the only member of an allOf, so that it keeps its name. */
    private static Value annotate(Value annotations, Value target, Span span) {
        if (target instanceof Required required) {
            return new Required(annotate(annotations, required.validator(), span));
        }
        RecordValue known = annotations instanceof RecordValue object ? object : null;
        if (target instanceof BuilderChain validator) {
            return new BuilderChain(validator.constructor, validator.methods, known, span);
        }
        Invocation wrapper = new Invocation("allOf", List.of(new ListValue(List.of(target), span)), span);
        return new BuilderChain(wrapper, List.of(), known, span);
    }

    private static Value ensureNamed(Value name, Value target, Span span) {
        Map<String, Slot> slots = new LinkedHashMap<>();
        if (BuilderChain.unwrap(target) instanceof BuilderChain validator && validator.annotations != null) {
            if (validator.name() != null) {
                return target;
            }
            slots.putAll(validator.annotations.slots());
        }
        slots.put("name", new Slot(name, span));
        return annotate(new RecordValue(slots, List.of(), span), target, span);
    }

    @Override
    public Value callMethod(Value receiver, Invocation call, Span whole, Interpreter interpreter) {
        if (!isValidator(receiver) && !(receiver instanceof Unknown)) {
            return Unknown.dynamic(whole);
        } else if (call.name().equals("required")) {
            return new Required(BuilderChain.unwrap(receiver));
        } else if (call.name().equals("as")) {
            return receiver;
        } else if (receiver instanceof Required required) {
            // SureType would throw, but what was meant is plain.
            return new Required(BuilderChain.unwrap(callMethod(required.validator(), call, whole, interpreter)));
        }
        return receiver instanceof BuilderChain validator
                ? chain(validator, call, whole, interpreter)
                : Unknown.dynamic(whole);
    }

    private static Value chain(BuilderChain validator, Invocation call, Span whole, Interpreter interpreter) {
        String kind = validator.constructor.name();
        boolean exists = OWN_METHODS.getOrDefault(kind, Set.of()).contains(call.name())
                || (VALUE_KINDS.contains(kind) && VALUE_METHODS.contains(call.name()));
        if (!exists || (call.name().equals("additional") && kind.equals("array") && !validator.isTuple())) {
            Unknown misuse = Unknown.misuse("This validator has no method " + call.name() + "().", call.span());
            return validator.with(new Invocation("", List.of(misuse), call.span()), whole);
        } else if (call.argument(0) instanceof Closure callback) {
            Value members = interpreter.call(callback, List.of(validator), call.span());
            return validator.with(new Invocation(call.name(), List.of(members), call.span()), whole);
        }
        return validator.with(call, whole);
    }
}
