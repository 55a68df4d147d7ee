package dev.typeferry.reply;

import dev.typeferry.convert.Formats;
import dev.typeferry.option.Option;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;

/** The options as JSON Schema, for the service's description and for that of the build file. */
public final class OptionSchemas {
    private OptionSchemas() {}

    /** The schema of each option, by its name. */
    public static JsonObject byName() {
        JsonObject.Builder properties = JsonObject.builder();
        for (Option<?> option : Formats.OPTIONS) {
            properties.put(
                    option.name(),
                    schemaOf(option)
                            .put("default", option.defaultJson())
                            .put("description", option.description())
                            .build());
        }
        return properties.build();
    }

    private static JsonObject.Builder schemaOf(Option<?> option) {
        return switch (option.kind()) {
            case FLAG -> ofType("boolean");
            case CHOICE -> ofType("string").put("enum", JsonArray.ofStrings(option.values()));
            case TEXT, DOCUMENT -> ofType("string");
            case LIST -> ofType("array").put("items", ofType("string").build());
            case MAP -> ofType("object").put("additionalProperties", true);
        };
    }

    private static JsonObject.Builder ofType(String type) {
        return JsonObject.builder().put("type", type);
    }
}
