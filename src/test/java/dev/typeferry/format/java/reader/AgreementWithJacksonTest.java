package dev.typeferry.format.java.reader;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** What is read from a source is what Jackson writes of the classes that javac makes of it. */
class AgreementWithJacksonTest {
    private static final Path SAMPLES = Path.of("src/test/resources/java-input/Samples.java");
    private static final JsonMapper JSON = new JsonMapper();

    @Test
    void membersAndValuesAreThoseThatJacksonWrites(@TempDir Path classes) throws Exception {
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", classes.toString(), SAMPLES.toString()))
                .isZero();
        ObjectNode document = (ObjectNode) JSON.readTree(
                JavaSources.convert(Files.readString(SAMPLES), "jsc").data());

        SoftAssertions softly = new SoftAssertions();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            List<Class<?>> samples = Arrays.stream(loader.loadClass("Samples").getDeclaredClasses())
                    .filter(sample -> Modifier.isPublic(sample.getModifiers()))
                    .toList();
            assertThat(samples).hasSizeGreaterThan(20);
            for (Class<?> sample : samples) {
                compare(sample, document, softly);
            }
        }
        softly.assertAll();
    }

    private static void compare(Class<?> sample, ObjectNode document, SoftAssertions softly) throws Exception {
        String name = sample.getSimpleName();
        JsonNode schema = document.path("definitions").path(name);
        if (sample.isEnum()) {
            softly.assertThat(schema.path("enum").toString())
                    .isEqualTo(JSON.writeValueAsString(sample.getEnumConstants()));
            return;
        }
        JsonNode written =
                JSON.readTree(JSON.writeValueAsString(sample.getConstructor().newInstance()));
        softly.assertThat(schema.path("properties").properties().stream()
                        .filter(property -> !property.getValue().has("writeOnly"))
                        .map(Map.Entry::getKey))
                .as(name)
                .containsExactlyInAnyOrderElementsOf(written.propertyNames());
        softly.assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                        .getSchema(document.deepCopy().put("$ref", "#/definitions/" + name))
                        .validate(written))
                .as("%s takes %s", name, written)
                .isEmpty();
    }
}
