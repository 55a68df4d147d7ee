package dev.typeferry.format.jsonschema;

import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.jsonschema.reader.JsonSchemaReader;
import dev.typeferry.format.jsonschema.writer.JsonSchemaWriter;
import dev.typeferry.option.Option;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.List;

/** JSON Schema, and its options. */
public final class JsonSchemaFormat {

    /** The drafts that can be written. */
    public enum Draft {
        AUTO("auto"),
        DRAFT_07("07"),
        DRAFT_2019_09("2019-09"),
        DRAFT_2020_12("2020-12");

        private final String id;

        Draft(String id) {
            this.id = id;
        }
    }

    public static final Option<Draft> DRAFT = Option.choice(
            "jscDraft",
            Draft.AUTO,
            draft -> draft.id,
            "The draft to write. With auto, draft-07 unless that would lose something.");

    public static final Format FORMAT = new Format(
            "jsc",
            "JSON Schema",
            List.of("json-schema"),
            List.of(DRAFT),
            JsonSchemaReader::read,
            JsonSchemaWriter::write,
            options -> FileType.JSON);

    private JsonSchemaFormat() {}

    /** Whether a tree has the marks of a schema, or of a list of schemas. */
    public static boolean resembles(JsonValue root) {
        if (root instanceof JsonArray list) {
            return !list.items().isEmpty()
                    && list.items().stream().allMatch(item -> item instanceof JsonObject && resembles(item));
        }
        return root instanceof JsonObject object
                ? object.isEmpty()
                        || isMapOfSchemas(object)
                        || object.members().stream().anyMatch(member -> isTelling(member.key()))
                : root instanceof JsonBoolean;
    }

    /** Whether an object is no schema itself but holds schemas by name: {@code {Pet: {type: object}}}. */
    public static boolean isMapOfSchemas(JsonObject root) {
        boolean anySchema = false;
        for (JsonMember member : root.members()) {
            if (member.key().startsWith("x-")) {
                continue;
            }
            if (!(member.value() instanceof JsonObject value) || Vocabulary.TAKE_OBJECTS.contains(member.key())) {
                return false;
            }
            anySchema |= Lists.any(value.members(), keyword -> Vocabulary.asserts(keyword.key()));
        }
        return anySchema;
    }

    private static boolean isTelling(String keyword) {
        return Vocabulary.asserts(keyword) || (Vocabulary.isCore(keyword) && !keyword.equals("id"));
    }
}
