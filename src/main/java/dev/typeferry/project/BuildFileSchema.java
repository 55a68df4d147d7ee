package dev.typeferry.project;

import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import dev.typeferry.reply.OptionSchemas;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Resources;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The JSON Schema of a build file, for editors. It is Typeferry's conversion of {@link BuildFile}, which a test keeps
 * current, with the formats and options filled in from their declarations.
 */
public final class BuildFileSchema {
    static final String RESOURCE = "build-file.schema.json";

    private static final JsonValue STRING = JsonString.of("string");

    private BuildFileSchema() {}

    public static String text() {
        JsonObject records = records();
        JsonObject step = records.object("definitions").object("Step");
        JsonObject keys = step.object("properties");
        JsonObject filled = keys.toBuilder()
                .put("inputs", orText(keys.object("inputs")))
                .put("with", orText(keys.object("with")))
                .put("from", withFormats(keys.object("from"), format -> format.reader() != null))
                .put("to", withFormats(keys.object("to"), format -> format.writer() != null))
                .put(
                        "options",
                        closed(keys.object("options").toBuilder()
                                .put("type", "object")
                                .put("properties", options())))
                .build();
        JsonObject definitions = JsonObject.of("Step", closed(step.toBuilder().put("properties", filled)));
        return JsonPrinter.document(closed(records.without(Set.of("definitions")).toBuilder()
                .putAll(records.object("definitions").object("BuildFile"))
                .put("definitions", definitions)));
    }

    private static JsonObject records() {
        return (JsonObject) JsonParser.tryParse(Resources.beside(BuildFileSchema.class, RESOURCE))
                .orElseThrow();
    }

    /** A list, a map or a file's name may also be given as a text. */
    private static JsonObject options() {
        JsonObject.Builder options = JsonObject.builder();
        for (JsonMember option : OptionSchemas.byName().members()) {
            JsonObject schema = (JsonObject) option.value();
            options.put(
                    option.key(), schema.has("items") || schema.has("additionalProperties") ? orText(schema) : schema);
        }
        return options.build();
    }

    private static JsonObject orText(JsonObject schema) {
        List<JsonValue> types = schema.get("type") instanceof JsonString one ? List.of(one) : schema.items("type");
        return schema.toBuilder()
                .put("type", JsonArray.of(Lists.concat(types, List.of(STRING))))
                .build();
    }

    private static JsonObject withFormats(JsonObject schema, Predicate<Format> wanted) {
        List<String> names = Formats.ALL.stream()
                .filter(wanted)
                .flatMap(format -> Lists.concat(List.of(format.id()), format.aliases()).stream())
                .toList();
        return schema.toBuilder().put("enum", JsonArray.ofStrings(names)).build();
    }

    private static JsonObject closed(JsonObject.Builder schema) {
        return schema.put("additionalProperties", false).build();
    }
}
