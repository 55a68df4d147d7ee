package dev.typeferry.format.jsonschema;

import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import java.util.List;

/** JSON Schema. */
public final class JsonSchemaFormat {
    public static final Format FORMAT =
            new Format("jsc", "JSON Schema", List.of("json-schema"), List.of(), null, null, options -> FileType.JSON);

    private JsonSchemaFormat() {}

    public static boolean resembles(dev.typeferry.tree.JsonValue root) {
        return root instanceof dev.typeferry.tree.JsonObject;
    }
}
