package dev.typeferry.format.decap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.parser.TreeParser;
import java.util.List;
import java.util.Set;

/** What Decap's validator demands of a configuration, and what its editor needs beyond that. */
final class DecapRules {
    private static final Set<String> WIDGETS = Set.of(
            "string",
            "text",
            "markdown",
            "code",
            "color",
            "image",
            "file",
            "datetime",
            "number",
            "boolean",
            "select",
            "hidden",
            "object",
            "list");

    private DecapRules() {}

    /** Checks the text of a config.yml, and returns how many fields it has at all levels. */
    static int check(String text) {
        JsonObject config = (JsonObject) TreeParser.parse(Source.of("config.yml", text), new Job(Limits.DEFAULT));
        assertThat(config.object("backend").string("name")).isNotBlank();
        assertThat(config.string("media_folder")).isNotBlank();
        return named(config, "collections").stream()
                .mapToInt(DecapRules::checkCollection)
                .sum();
    }

    private static int checkCollection(JsonObject collection) {
        assertThat(collection.has("folder")).isNotEqualTo(collection.has("files"));
        if (collection.has("files")) {
            return collection.items("files").stream()
                    .mapToInt(file -> checkFields((JsonObject) file, "fields"))
                    .sum();
        }
        assertThat(named(collection, "fields"))
                .filteredOn(field -> field.string("name").equals(collection.string("identifier_field")))
                .singleElement()
                .matches(identifier -> identifier.isTrue("required"));
        return checkFields(collection, "fields");
    }

    private static int checkFields(JsonObject owner, String key) {
        return named(owner, key).stream().mapToInt(DecapRules::checkField).sum();
    }

    private static int checkField(JsonObject field) {
        assertThat(field.string("widget")).isIn(WIDGETS);
        if (field.has("pattern")) {
            assertThat(field.items("pattern")).hasSize(2).hasOnlyElementsOfType(JsonString.class);
        }
        switch (field.string("widget")) {
            case "select" ->
                assertThat(field.items("options"))
                        .isNotEmpty()
                        .map(option -> option instanceof JsonObject labelled ? labelled.get("value") : option)
                        .hasOnlyElementsOfTypes(JsonString.class, JsonNumber.class);
            case "hidden" -> assertThat(field.get("default")).isNotNull();
            case "object", "list" -> {
                return 1
                        + (field.has("field")
                                ? checkField(field.object("field"))
                                : checkFields(field, field.has("types") ? "types" : "fields"));
            }
            default -> {}
        }
        return 1;
    }

    private static List<JsonObject> named(JsonObject owner, String key) {
        List<JsonObject> items =
                owner.items(key).stream().map(JsonObject.class::cast).toList();
        assertThat(items)
                .map(item -> item.string("name"))
                .isNotEmpty()
                .doesNotContainNull()
                .doesNotHaveDuplicates();
        assertThat(items).allSatisfy(item -> assertThat(item.string("label")).isNotBlank());
        return items;
    }
}
