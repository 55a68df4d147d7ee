package dev.typeferry.format.suretype.reader;

import dev.typeferry.format.javascript.constants.Invocation;
import dev.typeferry.format.javascript.constants.Value;
import dev.typeferry.format.javascript.constants.Value.ListValue;
import dev.typeferry.format.javascript.constants.Value.RecordValue;
import dev.typeferry.format.javascript.constants.Value.RegexValue;
import dev.typeferry.format.javascript.constants.Value.Scalar;
import dev.typeferry.format.javascript.constants.Value.Slot;
import dev.typeferry.format.javascript.constants.Value.Undefined;
import dev.typeferry.format.javascript.constants.Value.Unknown;
import dev.typeferry.format.suretype.reader.BuilderChain.Required;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the JSON Schema keywords of one validator. Whatever is not known is left out, so that the schema only widens. */
record ChainKeywords(Extraction extraction, SchemaValues values, Job job) {
    private static final String LEFT_OUT = "The constraint is left out.";
    private static final String DECIMAL = "^-?(?:0|[1-9]\\d*)(?:\\.\\d+)?$";
    private static final Map<String, String> RENAMED =
            Map.of("gte", "minimum", "gt", "exclusiveMinimum", "lte", "maximum", "lt", "exclusiveMaximum");

    static final Code FLAGS_IGNORED = Code.note("regex-flags-ignored", Severity.INFO);

    JsonValue of(BuilderChain validator) {
        JsonObject.Builder schema = JsonObject.builder();
        annotate(validator, schema);
        boolean knowsAllMembers = construct(validator, schema);
        for (Invocation method : validator.methods) {
            if (knowsAllMembers || !Set.of("additional", "then", "else").contains(method.name())) {
                addMethod(validator, method, schema);
            }
        }
        return Located.at(validator.span, schema.build());
    }

    private void annotate(BuilderChain validator, JsonObject.Builder schema) {
        RecordValue annotations = validator.annotations;
        for (String key : List.of("title", "description", "examples")) {
            Slot slot = annotations == null ? null : annotations.slots().get(key);
            if (slot != null && !(slot.value() instanceof Undefined)) {
                schema.put(key, values.json(slot.value(), slot.span(), "The " + key + " is left out."));
            }
        }
    }

    /** Adds the constructor's keywords. Returns false if a part is missing that later methods would build on. */
    private boolean construct(BuilderChain validator, JsonObject.Builder schema) {
        Invocation call = validator.constructor;
        switch (call.name()) {
            case "any", "unknown" -> {}
            case "recursive" -> schema.put("allOf", JsonArray.of(List.of(extraction.recursion(call.span()))));
            case "raw" -> schema.put("allOf", JsonArray.of(List.of(extraction.raw(validator))));
            case "anyOf", "allOf" -> addMembers(call, schema);
            case "if" -> {
                // A condition that is too wide would send good values to the wrong branch.
                int before = values.unknownCount();
                JsonValue condition = extraction.use(call.argument(0), call.span());
                schema.put("if", values.unknownCount() == before ? condition : null);
                return schema.has("if");
            }
            default -> {
                schema.put("type", Located.at(call.span(), JsonString.of(call.name())));
                return call.name().equals("object")
                        ? addProperties(call, schema)
                        : !call.name().equals("array") || addItems(call, schema);
            }
        }
        return true;
    }

    private boolean addProperties(Invocation call, JsonObject.Builder schema) {
        if (!(call.argument(0) instanceof RecordValue shape)) {
            values.report(call.argument(0), call.span(), "Any object is accepted.");
            return false;
        }
        JsonObject.Builder properties = JsonObject.builder();
        List<String> required = new ArrayList<>();
        for (Map.Entry<String, Slot> member : shape.slots().entrySet()) {
            Slot slot = member.getValue();
            properties.put(member.getKey(), Located.at(slot.span(), extraction.use(slot.value(), slot.span())));
            if (slot.value() instanceof Required) {
                required.add(member.getKey());
            }
        }
        schema.put("properties", properties.build()).put("required", JsonArray.ofStrings(required));
        shape.gaps().forEach(gap -> values.report(gap, call.span(), "The object accepts any further members."));
        return shape.gaps().isEmpty();
    }

    private boolean addItems(Invocation call, JsonObject.Builder schema) {
        if (!(call.argument(0) instanceof ListValue places)) {
            if (call.argument(0) instanceof Unknown unknown) {
                values.report(unknown, call.span(), "Any array is accepted.");
            } else if (!call.arguments().isEmpty()) {
                schema.put("items", extraction.use(call.argument(0), call.span()));
            }
            return true;
        }
        Optional<Unknown> spread = Unknown.spreadIn(places.items());
        if (spread.isPresent()) {
            values.report(spread.get(), call.span(), "Any array is accepted.");
            return false;
        }
        int required = places.items().size();
        while (required > 0 && !(places.items().get(required - 1) instanceof Required)) {
            required--;
        }
        schema.put("items", places.items().isEmpty() ? JsonBoolean.FALSE : schemasOf(places))
                .put("additionalItems", false)
                .put("minItems", required == 0 ? null : Located.at(call.span(), JsonNumber.of(required)));
        return true;
    }

    private void addMembers(Invocation call, JsonObject.Builder schema) {
        if (call.argument(0) instanceof ListValue members && !members.items().isEmpty()) {
            schema.put(call.name(), schemasOf(members));
        } else {
            values.report(call.argument(0), call.span(), LEFT_OUT);
        }
    }

    private void addMethod(BuilderChain validator, Invocation call, JsonObject.Builder schema) {
        Value argument = call.argument(0);
        Span span = call.span();
        switch (call.name()) {
            case "" -> values.report(argument, span, "The call is left out.");
            case "integer" -> schema.put("type", Located.at(span, JsonString.of("integer")));
            case "numeric" -> schema.put("pattern", Located.at(span, JsonString.of(DECIMAL)));
            case "matches" -> schema.put("pattern", pattern(argument, span));
            case "unique" ->
                addValue(
                        "uniqueItems",
                        call.arguments().isEmpty() ? new Scalar(JsonBoolean.TRUE) : argument,
                        span,
                        schema);
            case "enum" ->
                addValue(
                        "enum",
                        call.arguments().isEmpty() ? null : new ListValue(call.arguments(), span),
                        span,
                        schema);
            case "anyOf", "allOf" -> addMembers(call, schema);
            case "contains", "then", "else" -> schema.put(call.name(), extraction.use(argument, span));
            case "additional" -> addAdditional(validator, call, schema);
            case "minItems" ->
                addValue("minItems", atLeast(argument, schema.build().get("minItems")), span, schema);
            default -> addValue(RENAMED.getOrDefault(call.name(), call.name()), argument, span, schema);
        }
    }

    private void addValue(String keyword, @Nullable Value value, Span span, JsonObject.Builder schema) {
        JsonValue json = value == null ? null : values.json(value, span, LEFT_OUT);
        if (json != null) {
            schema.put(keyword, Located.at(span, json));
        }
    }

    /** A tuple's required places stay required under a lower {@code minItems}. */
    private static Value atLeast(Value given, @Nullable JsonValue present) {
        boolean lower = given instanceof Scalar scalar
                && scalar.json() instanceof JsonNumber count
                && present instanceof JsonNumber floor
                && count.compareTo(floor) < 0;
        return lower && present != null ? new Scalar(present) : given;
    }

    private void addAdditional(BuilderChain validator, Invocation call, JsonObject.Builder schema) {
        JsonValue rest = call.argument(0) instanceof Scalar flag && flag.json() instanceof JsonBoolean
                ? flag.json()
                : extraction.use(call.argument(0), call.span());
        boolean placeless = validator.constructor.argument(0) instanceof ListValue places
                && places.items().isEmpty();
        String keyword = placeless ? "items" : "additionalItems";
        schema.put(validator.isTuple() ? keyword : "additionalProperties", rest);
    }

    private @Nullable JsonValue pattern(Value argument, Span span) {
        if (!(argument instanceof RegexValue regex)) {
            return values.json(argument, span, LEFT_OUT);
        } else if (regex.flags().chars().anyMatch(flag -> "ims".indexOf(flag) >= 0)) {
            job.report(
                    FLAGS_IGNORED,
                    regex.span(),
                    "SureType ignores the flags of a regular expression, and so does this type.");
        }
        return Located.at(span, JsonString.of(regex.pattern()));
    }

    private JsonValue schemasOf(ListValue validators) {
        List<JsonValue> schemas = new ArrayList<>();
        for (Value item : validators.items()) {
            schemas.add(extraction.use(item, validators.span()));
        }
        return Located.at(validators.span(), JsonArray.of(schemas));
    }
}
