package dev.typeferry.format.openapi.description;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.parser.JsonParser;
import io.swagger.parser.util.SwaggerDeserializer;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.parser.converter.SwaggerConverter;
import java.util.HashMap;
import java.util.Map;

/**
 * Asks swagger-parser's converter what a small piece of Swagger 2.0 is in OpenAPI 3.0. It is given no reference and no
 * schema, so it has nothing to open and nothing to recurse into, and the limits are checked between its calls.
 */
final class SwaggerLibrary {
    private static final Code DEPENDENCY_MISSING = Code.error("dependency-missing");

    private final Job job;
    private final Span version;
    private final Map<String, JsonObject> answers = new HashMap<>();

    /** @param version where the document says that it is Swagger 2.0 */
    SwaggerLibrary(Span version, Job job) {
        this.job = job;
        this.version = version;
    }

    /** The converted document, which is empty if the converter cannot take the piece. */
    JsonObject convert(JsonObject.Builder piece) {
        job.checkTime();
        try {
            return answers.computeIfAbsent(piece.put("swagger", "2.0").build().toString(), Call::convert);
        } catch (NoClassDefFoundError absent) {
            throw job.refusal(
                    DEPENDENCY_MISSING,
                    version,
                    "Upgrading Swagger 2.0 needs swagger-parser's converter, which is not on the class path.",
                    "Add the dependency io.swagger.parser.v3:swagger-parser-v2-converter.");
        }
    }

    /** The only class that names the library, so that nothing of it is loaded before it is needed. */
    private static final class Call {
        static JsonObject convert(String swagger) {
            try {
                // SwaggerParser is passed over: it is what resolves references, and what loads other parsers.
                var parsed = new SwaggerDeserializer().deserialize(Json.mapper().readTree(swagger));
                String converted = Json.mapper()
                        .writeValueAsString(
                                new SwaggerConverter().convert(parsed).getOpenAPI());
                return Trees.asObject(JsonParser.tryParse(converted).orElse(null));
            } catch (JsonProcessingException | RuntimeException invalidPiece) {
                return JsonObject.EMPTY;
            }
        }
    }
}
