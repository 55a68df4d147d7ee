package dev.typeferry.validate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import io.swagger.parser.util.SwaggerDeserializer;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.util.OpenAPIDeserializer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Checks an OpenAPI document with swagger-parser. Only its deserializers are called, on a tree that we parsed: the
 * resolvers, which fetch what a document refers to, never run.
 */
final class OpenApiCheck {
    private static final Pattern VERSION = Pattern.compile("3\\.[012]\\.\\d+(?:-.+)?");

    /** Keys whose values are data, in which {@code $ref} means nothing. */
    private static final Pattern DATA = Pattern.compile("example|value|default|enum|const|x-.*");

    /** What swagger-parser objects to although the version allows it. It does not know 3.2, and is told that it is 3.1. */
    private static final Map<String, Pattern> FALSE_ALARMS = Map.of(
            "2.0", Pattern.compile("\\.items is not of type `object`$"),
            "3.1", Pattern.compile("\\.responses is missing$"),
            "3.2", Pattern.compile("\\.(?:responses|description) is missing$| is unexpected$|\\.in is not of type "));

    /** swagger-parser's word on a broken reference, which {@link #findBrokenReferences} tells at its exact place. */
    private static final Pattern MISSING_SCHEMA = Pattern.compile("#/components/schemas/[^%]* is missing$");

    private OpenApiCheck() {}

    static List<Diagnostic> problems(JsonValue document, Job job) {
        if (!(document instanceof JsonObject root)) {
            return List.of(error("type", "An OpenAPI document must be an object.", document.span(), document));
        }
        JsonValue version = root.get("openapi");
        if (version != null
                && !VERSION.matcher(Objects.toString(root.string("openapi"))).matches()) {
            String message =
                    "'openapi' must be a version such as \"3.0.3\" or \"3.1.0\", not " + Phrases.value(version);
            return List.of(error("pattern", message + ".", version.span(), root));
        }
        List<Diagnostic> problems = new ArrayList<>();
        messages(root).distinct().limit(Evaluation.MAX_ERRORS).forEach(message -> {
            job.checkTime();
            problems.add(SwaggerMessage.locate(message, root));
        });
        findBrokenReferences("", root, root, problems);
        return problems;
    }

    private static Stream<String> messages(JsonObject root) {
        String version = root.has("swagger")
                ? "2.0"
                : Objects.toString(root.string("openapi"), "3.0").substring(0, 3);
        Pattern falseAlarm = FALSE_ALARMS.get(version);
        try {
            return deserialize(root, version).stream()
                    .filter(MISSING_SCHEMA.asPredicate().negate())
                    .filter(message ->
                            falseAlarm == null || !falseAlarm.matcher(message).find());
        } catch (RuntimeException misshapen) {
            return Stream.of(SwaggerMessage.GAVE_UP);
        }
    }

    private static List<String> deserialize(JsonObject root, String version) {
        if (version.equals("2.0")) {
            return new SwaggerDeserializer().deserialize(copy(root)).getMessages();
        }
        ParseOptions options = new ParseOptions();
        options.setValidateInternalRefs(false);
        JsonNode tree = copy(
                version.equals("3.2") ? root.toBuilder().put("openapi", "3.1.0").build() : root);
        return new OpenAPIDeserializer().deserialize(tree, null, options).getMessages();
    }

    /** swagger-parser is built on Jackson 2, whose nodes are not those of Jackson 3. */
    private static JsonNode copy(JsonValue value) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (value instanceof JsonObject object) {
            ObjectNode node = nodes.objectNode();
            object.members().forEach(member -> node.set(member.key(), copy(member.value())));
            return node;
        } else if (value instanceof JsonArray array) {
            ArrayNode node = nodes.arrayNode();
            array.items().forEach(item -> node.add(copy(item)));
            return node;
        } else if (value instanceof JsonNumber number) {
            // Within these ranges, no arithmetic of swagger-parser's can take long.
            double near = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, Double.parseDouble(number.text())));
            return number.isInteger() ? nodes.numberNode(number.clampedInt()) : nodes.numberNode(near);
        } else if (value instanceof JsonString string) {
            return nodes.textNode(string.value());
        }
        return value instanceof JsonBoolean flag ? nodes.booleanNode(flag.value()) : nodes.nullNode();
    }

    /** Our reader follows only the references of schemas; this covers parameters, responses and the rest. */
    private static void findBrokenReferences(String key, JsonValue value, JsonObject root, List<Diagnostic> problems) {
        if (value instanceof JsonArray array) {
            array.items().forEach(item -> findBrokenReferences("", item, root, problems));
        } else if (value instanceof JsonObject object && problems.size() < Evaluation.MAX_ERRORS) {
            if (object.get("$ref") instanceof JsonString reference && isBroken(reference.value(), root)) {
                String message = "The reference " + Phrases.quoted(reference.value()) + " leads nowhere.";
                problems.add(error(Code.MISSING_REFERENCE.id(), message, reference.span(), root));
            }
            object.members().stream()
                    .filter(member -> !isData(member.key(), key))
                    .forEach(member -> findBrokenReferences(member.key(), member.value(), root, problems));
        }
    }

    /** Where keys are names, as of the response {@code default} or the header {@code x-rate}, they are no keywords. */
    private static boolean isData(String key, String parentKey) {
        return switch (parentKey) {
            case "responses" -> key.startsWith("x-");
            case "headers", "parameters", "properties", "requestBodies", "schemas" -> false;
            default -> DATA.matcher(key).matches();
        };
    }

    private static boolean isBroken(String reference, JsonObject root) {
        return reference.matches("#/(?:components|definitions|parameters|responses)/[^%]*")
                && JsonPointers.parse(reference.substring(1))
                        .map(path -> JsonPointers.find(root, path))
                        .isEmpty();
    }

    static Diagnostic error(String keyword, String message, Span span, JsonValue root) {
        return new Diagnostic(Severity.ERROR, keyword, message, null, span, JsonPointers.of(root, span));
    }
}
