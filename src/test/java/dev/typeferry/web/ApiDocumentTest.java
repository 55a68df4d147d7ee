package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.typeferry.convert.Formats;
import dev.typeferry.option.Option;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Holds the hand-written OpenAPI document to what the service does. */
class ApiDocumentTest {
    private static final Map<String, String> REPLY_TYPES =
            Map.of("/convert", "Conversion", "/validate", "Validation", "/locate", "Locations", "/diff", "Comparison");

    private final Service service = Service.shared();
    private final JsonObject document = service.get("/v3/api-docs").json();
    private final JsonObject schemas = document.object("components").object("schemas");

    @Test
    void isValidAndShownBySwaggerUi() {
        assertThat(new OpenAPIV3Parser()
                        .readContents(document.toString(), null, new ParseOptions())
                        .getMessages())
                .isEmpty();
        assertThat(service.get("/swagger-ui.html").ok()).contains("swagger-ui");
    }

    /** springdoc copies the document through plain JSON, and logs a stack trace if that fails. */
    @Test
    void survivesSpringdocsCopy() throws IOException {
        OpenAPI original = service.bean(OpenAPI.class);
        ObjectMapper mapper = new ObjectMapper();

        OpenAPI copy = mapper.readValue(mapper.writeValueAsString(original), OpenAPI.class);

        assertThat(copy.getComponents().getSchemas()).containsOnlyKeys(keys(schemas));
    }

    @Test
    void describesEveryRoute() {
        List<String> served = service
                .bean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .entrySet()
                .stream()
                .filter(handler -> handler.getValue().getBeanType().getName().startsWith("dev.typeferry."))
                .flatMap(handler -> handler.getKey().getPatternValues().stream())
                .toList();

        assertThat(keys(document.object("paths"))).containsExactlyInAnyOrderElementsOf(served);
    }

    @Test
    void hasTheFieldsThatTheRoutesTakeAndEveryOption() {
        assertThat(fieldsOf("ConvertRequest")).hasSameElementsAs(ConvertController.ROUTE.fields());
        assertThat(fieldsOf("ValidateRequest")).hasSameElementsAs(ValidateController.ROUTE.fields());
        assertThat(fieldsOf("DiffRequest")).hasSameElementsAs(DiffController.ROUTE.fields());
        assertThat(fieldsOf("LocateRequest")).hasSameElementsAs(LocateController.ROUTE.fields());
        assertThat(fieldsOf("Options"))
                .isEqualTo(Formats.OPTIONS.stream().map(Option::name).toList());
    }

    @Test
    void everyFieldIsDescribed() {
        Stream<JsonMember> fields = schemas.members().stream()
                .flatMap(schema -> ((JsonObject) schema.value()).object("properties").members().stream());

        assertThat(Stream.concat(schemas.members().stream(), fields))
                .allMatch(member -> member.value() instanceof JsonObject schema
                        && (schema.has("description") || schema.has("$ref")));
    }

    @TestFactory
    Stream<DynamicTest> everyExampleSucceedsWithTheDescribedReply() {
        return REPLY_TYPES.keySet().stream().sorted().flatMap(path -> {
            JsonObject content = document.object("paths")
                    .object(path)
                    .object("post")
                    .object("requestBody")
                    .object("content");
            List<JsonMember> examples =
                    content.object("application/json").object("examples").members();
            assertThat(examples).isNotEmpty();
            return examples.stream()
                    .map(example -> dynamicTest(path + " " + example.key(), () -> {
                        String request =
                                ((JsonObject) example.value()).get("value").toString();
                        assertConforms(service.post(path, request).ok(), REPLY_TYPES.get(path));
                    }));
        });
    }

    @Test
    void everyExampleInYamlSucceedsWithTheDescribedReplyInYaml() {
        REPLY_TYPES.forEach((path, type) -> {
            JsonObject operation = document.object("paths").object(path).object("post");
            String example = operation
                    .object("requestBody")
                    .object("content")
                    .object("application/yaml")
                    .string("example");

            assertThat(keys(operation.object("responses").object("200").object("content")))
                    .contains("application/yaml");
            assertConforms(service.postYaml(path, example).ok(), type);
        });
    }

    @Test
    void theOtherRepliesAreAsDescribed() {
        assertConforms(service.get("/formats").ok(), "Catalog");
        assertConforms(service.post("/convert?to=ts", "{]").text(), "Problem");
    }

    /** With closed objects, a field that the document forgets fails as surely as one that the service does. */
    private void assertConforms(String reply, String type) {
        JsonObject.Builder closed = JsonObject.builder();
        for (JsonMember schema : schemas.members()) {
            JsonObject open = (JsonObject) schema.value();
            closed.put(
                    schema.key(),
                    open.has("properties")
                            ? open.toBuilder()
                                    .put("additionalProperties", false)
                                    .build()
                            : open);
        }
        JsonObject request = JsonObject.builder()
                .put("from", "oapi")
                .put("data", JsonObject.of("components", JsonObject.of("schemas", closed.build())))
                .put("type", type)
                .put("instance", reply)
                .build();

        assertThat(service.post("/validate", request.toString()).json().string("explanation"))
                .isEmpty();
    }

    private List<String> fieldsOf(String schema) {
        return keys(schemas.object(schema).object("properties"));
    }

    private static List<String> keys(JsonObject object) {
        return object.members().stream().map(JsonMember::key).toList();
    }
}
