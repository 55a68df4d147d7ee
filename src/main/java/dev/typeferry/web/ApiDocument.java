package dev.typeferry.web;

import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import dev.typeferry.reply.OptionSchemas;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.TreeParser;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;

/** The service's OpenAPI document: openapi.yaml, with the formats and options filled in from their declarations. */
@Configuration(proxyBeanMethods = false)
class ApiDocument {
    @Bean
    OpenAPI openApi() throws IOException {
        String yaml =
                new ClassPathResource("openapi.yaml", ApiDocument.class).getContentAsString(StandardCharsets.UTF_8);
        JsonObject document = (JsonObject) TreeParser.parse(Source.of("openapi.yaml", yaml), new Job(Limits.DEFAULT));
        JsonObject components = document.object("components");
        JsonObject schemas = components.object("schemas");
        JsonObject filled = schemas.toBuilder()
                .put("SourceFormat", withFormats(schemas.object("SourceFormat"), format -> format.reader() != null))
                .put("TargetFormat", withFormats(schemas.object("TargetFormat"), format -> format.writer() != null))
                .put("Options", with(schemas.object("Options"), "properties", OptionSchemas.byName()))
                .build();
        JsonObject complete = with(document, "components", with(components, "schemas", filled));
        return Json.mapper().readValue(JsonPrinter.compact(complete), OpenAPI.class);
    }

    private static JsonObject withFormats(JsonObject schema, Predicate<Format> wanted) {
        List<Format> formats = Formats.ALL.stream().filter(wanted).toList();
        String listing = formats.stream()
                .map(format -> "\n- `%s`: %s, also `%s`"
                        .formatted(format.id(), format.title(), String.join("`, `", format.aliases())))
                .collect(Collectors.joining());
        return schema.toBuilder()
                .put("description", schema.string("description") + "\n" + listing)
                .put(
                        "enum",
                        JsonArray.ofStrings(formats.stream().map(Format::id).toList()))
                .build();
    }

    private static JsonObject with(JsonObject object, String key, JsonValue value) {
        return object.toBuilder().put(key, value).build();
    }
}
