package dev.typeferry.format.coretypes;

import dev.typeferry.model.Annotations;
import dev.typeferry.model.Directive;
import dev.typeferry.model.Meta;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Annotations as keys of a node. core-types holds defaults and examples as text, so the values stand beside the text
 * wherever that alone would be read back as something else.
 */
final class AnnotationCodec {
    private AnnotationCodec() {}

    static JsonObject.Builder write(Annotations about, boolean ofString, JsonObject.Builder node) {
        if (about.isEmpty()) {
            return node;
        }
        node.put("title", about.title()).put("description", about.description()).put("comment", about.comment());
        JsonValue defaultValue = about.defaultValue();
        if (defaultValue != null) {
            node.put("default", defaultValue.asText())
                    .put("defaultValue", survives(defaultValue, ofString) ? null : defaultValue);
        }
        if (!about.examples().isEmpty()) {
            boolean survive = about.examples().stream().allMatch(example -> survives(example, ofString));
            node.put(
                            "examples",
                            JsonArray.ofStrings(about.examples().stream()
                                    .map(JsonValue::asText)
                                    .toList()))
                    .put("exampleValues", survive ? null : JsonArray.of(about.examples()));
        }
        return node.put("see", about.see().isEmpty() ? null : JsonArray.ofStrings(about.see()))
                .put("deprecated", about.deprecation())
                .put("readOnly", about.readOnly() ? JsonBoolean.TRUE : null)
                .put("writeOnly", about.writeOnly() ? JsonBoolean.TRUE : null)
                .put("extensions", about.extensions().isEmpty() ? null : about.extensions())
                .put("directives", write(about.directives()))
                .put("graphQlScalar", about.graphQlScalar());
    }

    /** Reads a node's annotations. It must be the last to read the node, since it keeps the keys that are left over. */
    static Meta read(Fields node, boolean ofString) {
        JsonValue defaultText = node.optional("default");
        JsonValue defaultValue = node.extra("defaultValue");
        List<JsonValue> exampleTexts = node.oneOrMany("examples");
        Annotations.Builder about = Annotations.builder()
                .title(node.optionalString("title"))
                .description(node.optionalString("description"))
                .comment(node.optionalString("comment"))
                .defaultValue(defaultValue != null || defaultText == null ? defaultValue : value(defaultText, ofString))
                .examples(
                        node.extra("exampleValues") instanceof JsonArray values
                                ? values.items()
                                : Lists.map(exampleTexts, example -> value(example, ofString)))
                .see(node.oneOrMany("see").stream().map(JsonValue::asText).toList())
                .deprecation(node.extraString("deprecated"))
                .readOnly(node.extraFlag("readOnly"))
                .writeOnly(node.extraFlag("writeOnly"))
                .directives(directives(node, "directives"))
                .graphQlScalar(node.extraString("graphQlScalar"));
        JsonObject extensions = node.extra("extensions") instanceof JsonObject object ? object : JsonObject.EMPTY;
        return new Meta(
                node.span(),
                about.extensions(node.unread().toBuilder().putAll(extensions).build())
                        .build());
    }

    private static JsonValue value(JsonValue written, boolean ofString) {
        return written instanceof JsonString text && !ofString
                ? JsonParser.tryParse(text.value()).orElse(text)
                : written;
    }

    private static boolean survives(JsonValue value, boolean ofString) {
        return value(JsonString.of(value.asText()), ofString).equals(value);
    }

    static @Nullable JsonArray write(List<Directive> directives) {
        return directives.isEmpty()
                ? null
                : JsonArray.of(
                        directives.stream().map(AnnotationCodec::directive).toList());
    }

    static List<Directive> directives(Fields owner, String key) {
        return owner.extraObjects(key).stream().map(AnnotationCodec::directive).toList();
    }

    private static JsonObject directive(Directive directive) {
        JsonObject.Builder arguments = JsonObject.builder();
        directive.arguments().forEach(arguments::put);
        return JsonObject.builder()
                .put("name", directive.name())
                .put("arguments", arguments.build())
                .build();
    }

    private static Directive directive(Fields directive) {
        Map<String, String> arguments = new LinkedHashMap<>();
        directive
                .members("arguments")
                .forEach(argument ->
                        arguments.put(argument.key(), argument.value().asText()));
        return new Directive(directive.string("name"), arguments);
    }
}
