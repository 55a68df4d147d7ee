package dev.typeferry.format.suretype.reader;

import dev.typeferry.format.suretype.reader.Value.Closure;
import dev.typeferry.format.suretype.reader.Value.Compiled;
import dev.typeferry.format.suretype.reader.Value.ListValue;
import dev.typeferry.format.suretype.reader.Value.RecordValue;
import dev.typeferry.format.suretype.reader.Value.Required;
import dev.typeferry.format.suretype.reader.Value.SchemaOf;
import dev.typeferry.format.suretype.reader.Value.Slot;
import dev.typeferry.format.suretype.reader.Value.Unknown;
import dev.typeferry.text.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** SureType's functions and the methods of its validators. */
final class Builders {
    static final String PACKAGE = "suretype";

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

    private final Interpreter interpreter;

    Builders(Interpreter interpreter) {
        this.interpreter = interpreter;
    }

    static boolean provides(String name) {
        return FUNCTIONS.contains(name) || name.startsWith("v.");
    }

    static boolean holdsValidator(Value value) {
        Value inner = Validator.unwrap(value);
        return inner instanceof Validator || (inner instanceof Unknown unknown && unknown.mayBeValidator());
    }

    Value function(Validator.Step call) {
        Value first = call.argument(0);
        return switch (call.name()) {
            case "suretype", "annotate" -> annotate(first, call.argument(1), call.span());
            case "raw" -> new Validator(call, List.of(), null, call.span());
            case "compile" -> new Compiled(Validator.unwrap(first));
            case "getValidatorSchema" -> Validator.unwrap(first);
            case "extractSingleJsonSchema" ->
                new RecordValue(Map.of("schema", new Slot(new SchemaOf(first), call.span())), List.of(), call.span());
            case "retype", "recursiveCast", "recursiveUnCast" -> first;
            case "ensureNamed" -> ensureNamed(first, call.argument(1), call.span());
            default -> construct(call);
        };
    }

    private static Value construct(Validator.Step call) {
        String kind = call.name().substring(call.name().indexOf('.') + 1);
        if (!VALUE_KINDS.contains(kind) && !OTHER_KINDS.contains(kind)) {
            return Unknown.misuse("SureType has no " + call.name() + "().", call.span());
        }
        return new Validator(new Validator.Step(kind, call.arguments(), call.span()), List.of(), null, call.span());
    }

    /** An inner validator that is not known becomes the only member of an allOf, so that it keeps its name. */
    private static Value annotate(Value annotations, Value target, Span span) {
        if (target instanceof Required required) {
            return new Required(annotate(annotations, required.validator(), span));
        }
        RecordValue known = annotations instanceof RecordValue object ? object : null;
        if (target instanceof Validator validator) {
            return new Validator(validator.constructor, validator.methods, known, span);
        }
        Validator.Step wrapper = new Validator.Step("allOf", List.of(new ListValue(List.of(target), span)), span);
        return new Validator(wrapper, List.of(), known, span);
    }

    private static Value ensureNamed(Value name, Value target, Span span) {
        Map<String, Slot> slots = new LinkedHashMap<>();
        if (Validator.unwrap(target) instanceof Validator validator && validator.annotations != null) {
            if (validator.name() != null) {
                return target;
            }
            slots.putAll(validator.annotations.slots());
        }
        slots.put("name", new Slot(name, span));
        return annotate(new RecordValue(slots, List.of(), span), target, span);
    }

    /** Calls a method. {@code whole} is the chain up to and with it. */
    Value method(Value receiver, Validator.Step call, Span whole) {
        if (!holdsValidator(receiver) && !(receiver instanceof Unknown)) {
            return Unknown.dynamic(whole);
        } else if (call.name().equals("required")) {
            return new Required(Validator.unwrap(receiver));
        } else if (call.name().equals("as")) {
            return receiver;
        } else if (receiver instanceof Required required) {
            // SureType would throw, but what was meant is plain.
            return new Required(Validator.unwrap(method(required.validator(), call, whole)));
        }
        return receiver instanceof Validator validator ? chain(validator, call, whole) : Unknown.dynamic(whole);
    }

    private Value chain(Validator validator, Validator.Step call, Span whole) {
        String kind = validator.constructor.name();
        boolean exists = OWN_METHODS.getOrDefault(kind, Set.of()).contains(call.name())
                || (VALUE_KINDS.contains(kind) && VALUE_METHODS.contains(call.name()));
        if (!exists || (call.name().equals("additional") && kind.equals("array") && !validator.isTuple())) {
            Unknown misuse = Unknown.misuse("This validator has no method " + call.name() + "().", call.span());
            return validator.with(new Validator.Step("", List.of(misuse), call.span()), whole);
        } else if (call.argument(0) instanceof Closure callback) {
            Value members = interpreter.call(callback, List.of(validator), call.span());
            return validator.with(new Validator.Step(call.name(), List.of(members), call.span()), whole);
        }
        return validator.with(call, whole);
    }
}
