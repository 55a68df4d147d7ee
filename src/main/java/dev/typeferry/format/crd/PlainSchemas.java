package dev.typeferry.format.crd;

import dev.typeferry.format.jsonschema.reader.EditedObject;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.regex.Re2;
import dev.typeferry.regex.Regex;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.Located;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/** Rewrites the schema of one kind so that it means in plain OpenAPI what it means to Kubernetes, or reports where it cannot. */
final class PlainSchemas {
    private static final String PREFIX = "x-kubernetes-";
    /** The extensions that say how to patch or publish a value, and int-or-string, which any OpenAPI schema may have. */
    private static final Set<String> NOTHING_TO_DO = Set.of(
            "int-or-string",
            "map-type",
            "patch-strategy",
            "patch-merge-key",
            "group-version-kind",
            "selectable-fields");

    private final String kind;
    /** Kubernetes fills in defaults before it validates, so only what it returns is sure to have them. */
    private final boolean defaultsMayLack;

    private final Job job;
    /** How often a schema has come out wider, which under "not" or "oneOf" would refuse good values. */
    private int widenings;

    PlainSchemas(String kind, CommonOptions.Access access, Job job) {
        this.kind = kind;
        this.defaultsMayLack = access != CommonOptions.Access.RESPONSE;
        this.job = job;
    }

    JsonValue ofResource(JsonValue written, ResourceMembers members) {
        if (!(written instanceof JsonObject object)) {
            return written;
        }
        EditedObject schema = new EditedObject(object);
        members.addTo(schema);
        return rewrite(schema.get(), schema.get());
    }

    /**
     * Rewrites a schema and those inside it.
     *
     * @param structure the schema that declares the value, with its defaults. It is another one inside allOf and its like
     */
    private JsonValue rewrite(JsonValue written, JsonObject structure) {
        job.tick();
        if (!(written instanceof JsonObject object)) {
            return written;
        }
        EditedObject schema = new EditedObject(object);
        if (defaultsMayLack) {
            allowForDefaults(schema, structure);
        }
        for (JsonMember keyword : object.members()) {
            switch (keyword.key()) {
                case "properties" -> properties(schema, keyword, structure.object("properties"));
                case "items", "additionalProperties" ->
                    schema.put(keyword.key(), rewrite(keyword.value(), structure.object(keyword.key())));
                case "allOf", "anyOf" -> rewriteAll(schema, keyword, structure);
                case "pattern" -> pattern(schema, keyword);
                default -> {}
            }
        }
        // These add to what is rewritten already.
        for (JsonMember keyword : object.members()) {
            switch (keyword.key()) {
                case "oneOf" -> oneOf(schema, keyword, structure);
                case "not" -> not(schema, keyword, structure);
                case "format" -> format(schema, keyword);
                default -> extension(schema, keyword);
            }
        }
        return schema.get();
    }

    private void properties(EditedObject schema, JsonMember keyword, JsonObject declared) {
        if (keyword.value() instanceof JsonObject properties) {
            JsonObject.Builder rewritten = JsonObject.builder();
            for (JsonMember property : properties.members()) {
                JsonValue value = rewrite(property.value(), declared.object(property.key()));
                rewritten.put(new JsonMember(property.key(), property.keyStart(), property.keyEnd(), value));
            }
            schema.put(keyword.key(), rewritten.build());
        }
    }

    private void rewriteAll(EditedObject schema, JsonMember keyword, JsonObject structure) {
        if (keyword.value() instanceof JsonArray parts) {
            schema.put(keyword.key(), JsonArray.of(Lists.map(parts.items(), part -> rewrite(part, structure))));
        }
    }

    private void oneOf(EditedObject schema, JsonMember keyword, JsonObject structure) {
        int before = widenings;
        rewriteAll(schema, keyword, structure);
        if (widenings > before) {
            JsonValue members = Objects.requireNonNull(schema.get().get(keyword.key()));
            add(schema.remove(keyword.key()), "anyOf", members, keyword);
        }
    }

    private void not(EditedObject schema, JsonMember keyword, JsonObject structure) {
        int before = widenings;
        schema.put(keyword.key(), rewrite(keyword.value(), structure));
        if (widenings > before) {
            schema.remove(keyword.key());
        }
    }

    private void allowForDefaults(EditedObject schema, JsonObject structure) {
        JsonObject written = schema.get();
        Set<String> filled = structure.object("properties").members().stream()
                .filter(property -> property.value() instanceof JsonObject declared
                        && declared.has("default")
                        && !(declared.get("default") instanceof JsonNull))
                .map(JsonMember::key)
                .collect(Collectors.toSet());
        if (filled.isEmpty()) {
            return;
        }
        if (written.get("required") instanceof JsonArray required) {
            schema.put(
                    "required",
                    JsonArray.of(Lists.filter(
                            required.items(),
                            name -> !(name instanceof JsonString text && filled.contains(text.value())))));
        }
        if (written.get("minProperties") instanceof JsonNumber least && least.isInteger()) {
            schema.put("minProperties", JsonNumber.of(Math.max(0L, (long) least.clampedInt() - filled.size())));
            if (least.clampedInt() > filled.size()) {
                widened(least.span(), "Only Kubernetes counts the defaults among the members of " + kind + ".");
            }
        }
        for (JsonMember tested : written.object("properties").members()) {
            if (!Identity.same(written, structure) && filled.contains(tested.key())) {
                widened(
                        tested.keySpan(),
                        "Only Kubernetes tests the default of '" + tested.key() + "' here, where " + kind
                                + " leaves it out.");
            }
        }
    }

    /** A pattern that JavaScript refuses too is left to the reader of schemas, which reports and skips it. */
    private void pattern(EditedObject schema, JsonMember keyword) {
        if (keyword.value() instanceof JsonString pattern) {
            try {
                schema.put(keyword.key(), JsonString.of(Re2.toJavaScript(pattern.value(), pattern.span(), job)));
            } catch (PatternSyntaxException malformed) {
                if (Regex.isValid(pattern.value())) {
                    job.report(
                            Code.MALFORMED_KEYWORD,
                            keyword.span(),
                            "This pattern cannot be read as Go's: " + malformed.getDescription()
                                    + ". It is read as JavaScript's.",
                            "Kubernetes refuses a definition with a pattern that is not RE2.");
                }
            }
        }
    }

    private void format(EditedObject schema, JsonMember keyword) {
        if (!(keyword.value() instanceof JsonString format)) {
            return;
        }
        KubernetesFormats.Meaning meaning =
                KubernetesFormats.meaningOf(format.value(), schema.get().string("type"));
        if (meaning == null) {
            job.report(
                    Code.ANNOTATION_DROPPED,
                    keyword.span(),
                    "Kubernetes ignores the format " + format + " here, so it is left out.");
            schema.remove(keyword.key());
            return;
        }
        if (meaning.format() == null) {
            schema.remove(keyword.key());
        } else {
            schema.put(keyword.key(), JsonString.of(meaning.format()));
        }
        if (meaning.pattern() != null) {
            add(schema, "pattern", JsonString.of(meaning.pattern()), keyword);
        }
        if (!meaning.exact()) {
            widened(keyword.span(), "Only Kubernetes enforces all of its format " + format + " on " + kind + ".");
        }
    }

    private void extension(EditedObject schema, JsonMember keyword) {
        if (!keyword.key().startsWith(PREFIX) || keyword.value().equals(JsonBoolean.FALSE)) {
            return;
        }
        String name = keyword.key().substring(PREFIX.length());
        switch (name) {
            case "preserve-unknown-fields" -> keepUnknown(schema, keyword);
            case "embedded-resource" -> ResourceMembers.EMBEDDED.addTo(schema);
            case "list-type" -> {
                // A list of the type "map" is reported by its keys.
                if (keyword.value().equals(JsonString.of("set"))) {
                    schema.put("uniqueItems", JsonBoolean.TRUE, keyword);
                }
            }
            case "validations", "list-map-keys" ->
                widened(keyword.keySpan(), "Only Kubernetes enforces " + keyword.key() + " on " + kind + ".");
            default -> {
                if (!NOTHING_TO_DO.contains(name)) {
                    widened(keyword.keySpan(), keyword.key() + " is not known, so it has no say in " + kind + ".");
                }
            }
        }
    }

    /** On a list, it is about the objects in the list. */
    private static void keepUnknown(EditedObject schema, JsonMember cause) {
        JsonObject written = schema.get();
        if (written.get("items") instanceof JsonObject items) {
            EditedObject inner = new EditedObject(items);
            keepUnknown(inner, cause);
            schema.put("items", inner.get());
        } else if (!written.has("additionalProperties")
                && (written.has("properties") || "object".equals(written.string("type")))) {
            schema.put("additionalProperties", JsonBoolean.TRUE, cause);
        }
    }

    /** Adds a keyword, inside allOf if the schema has one of that name. */
    private static void add(EditedObject schema, String key, JsonValue value, JsonMember cause) {
        if (schema.get().has(key)) {
            EditedObject part = new EditedObject((JsonObject) Located.at(cause.span(), JsonObject.EMPTY));
            schema.append("allOf", List.of(part.put(key, value, cause).get()));
        } else {
            schema.put(key, value, cause);
        }
    }

    private void widened(Span span, String message) {
        job.report(Code.CONSTRAINT_NOT_ENFORCED, span, message);
        widenings++;
    }
}
