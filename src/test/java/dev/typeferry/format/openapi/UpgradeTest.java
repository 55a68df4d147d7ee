package dev.typeferry.format.openapi;

import static dev.typeferry.testing.Conversions.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.typeferry.Typeferry;
import dev.typeferry.convert.Conversion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.format.Input;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.format.openapi.check.OpenApiCheck;
import dev.typeferry.golden.GoldenCase;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the golden cases under {@code upgrade} cannot show. */
class UpgradeTest {
    private static final int TRIALS = Integer.getInteger("trials", 60);
    private static final Options WHOLE = Options.DEFAULTS.with(CommonOptions.OPERATIONS, true);
    private static final String INFO = "info: { title: Lockers, version: '7' }\n";
    private static final String SWAGGER = "swagger: '2.0'\n" + INFO + "host: example.com\n";
    private static final String OPENAPI = "openapi: 3.1.0\n" + INFO;

    @ParameterizedTest
    @CsvSource({
        "swagger, 2.0,      , 3.0.3",
        "openapi, 3.0.1,    , 3.0.1",
        "openapi, 3.1,      , 3.1.0",
        "openapi, 3.1.1,    , 3.1.1",
        "openapi, 3.2.0,    , 3.1.0",
        "openapi, 3.1.1, 3.0.3, 3.0.3"
    })
    void theVersionStaysUnlessAnotherIsAskedFor(String key, String source, String asked, String written) {
        Options options = asked == null ? WHOLE : WHOLE.with(OpenApiFormat.SCHEMA_VERSION, asked);

        JsonObject output = (JsonObject)
                tree(convert(key + ": '" + source + "'\n" + INFO, options).data());

        assertThat(output.string("openapi")).isEqualTo(written);
        assertThat(output.get("info")).isEqualTo(tree("{ title: Lockers, version: '7' }"));
    }

    @Test
    void twoDescriptionsAreRefusedButSchemasMayStandBesideOne() {
        Source first = Source.of("a.yaml", OPENAPI + "paths: { /a: {} }");
        Source second = Source.of("b.yaml", OPENAPI + "paths: { /b: {} }");
        Source schemas = Source.of("c.yaml", "components: { schemas: { Key: { type: string } } }");

        assertThat(convert(List.of(first, schemas), WHOLE).data()).contains("/a:", "Key:");
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> convert(List.of(first, second), WHOLE))
                .extracting(refusal -> refusal.diagnostics().get(0))
                .returns("several-descriptions", Diagnostic::code)
                .returns(second, cause -> cause.span().source());
    }

    @Test
    void swaggerOpensNoUrlAndNoFile(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("part.json"), "{ \"description\": \"from the disk\" }");
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/part.json";
            for (String address : List.of(url, file.toString(), file.toUri().toString())) {
                Conversion result = convert(SWAGGER + """
                        paths:
                          /a: REF
                          /b: { get: { parameters: [REF], responses: { 200: REF, 201: { description: x, schema: REF } } } }
                        """.replace("REF", "{ $ref: '" + address + "' }"), WHOLE);

                assertThat(result.data()).doesNotContain("$ref", "from the disk");
                assertThat(result.diagnostics())
                        .filteredOn(diagnostic -> diagnostic.code().equals("missing-reference"))
                        .hasSize(4);
            }
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void referencesThatMultiplyStayWithinTheLimit() {
        String doubling = IntStream.range(0, 40)
                .mapToObj(i -> "l%d: [{ $ref: '#/l%d' }, { $ref: '#/l%d' }]\n".formatted(i, i + 1, i + 1))
                .collect(Collectors.joining("", "", "l40: end"));

        assertThatThrownBy(() -> convertWith(doubling)).hasMessageContaining("max-expansion");
    }

    @Test
    void referencesThatNestStayWithinTheLimit() {
        String chain = IntStream.range(0, 5000)
                .mapToObj(i -> "l%d: [{ $ref: '#/l%d' }]\n".formatted(i, i + 1))
                .collect(Collectors.joining());

        assertThatThrownBy(() -> convertWith(chain)).hasMessageContaining("max-depth");
    }

    private static void convertWith(String file) {
        Typeferry.create()
                .withLimits(new Limits(1 << 20, 500, Duration.ofMinutes(1), 10_000))
                .with(CommonOptions.OPERATIONS, true)
                .withFile("parts.yaml", file)
                .convert(OPENAPI + "x-all: { $ref: 'parts.yaml#/l0' }", OpenApiFormat.FORMAT);
    }

    @Test
    void onlySwaggerNeedsTheConverter() throws Exception {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }
        List<String> asked = new ArrayList<>();
        try (URLClassLoader without =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
                    @Override
                    protected Class<?> findClass(String name) throws ClassNotFoundException {
                        if (name.startsWith("io.swagger.") || name.startsWith("com.fasterxml.jackson.")) {
                            asked.add(name);
                            throw new ClassNotFoundException(name);
                        }
                        return super.findClass(name);
                    }
                }) {
            @SuppressWarnings("unchecked") // It is an Upgrade, of another class loader.
            UnaryOperator<String> upgrade = (UnaryOperator<String>)
                    without.loadClass(Upgrade.class.getName()).getConstructor().newInstance();

            assertThat(upgrade.apply(OPENAPI)).contains("title: Lockers");
            assertThat(asked).isEmpty();
            assertThat(upgrade.apply(SWAGGER))
                    .contains("dependency-missing", "io.swagger.parser.v3:swagger-parser-v2-converter");
        }
    }

    public static final class Upgrade implements UnaryOperator<String> {
        @Override
        public String apply(String description) {
            try {
                return Typeferry.create()
                        .with(CommonOptions.OPERATIONS, true)
                        .convert(description, OpenApiFormat.FORMAT)
                        .data();
            } catch (Refusal refusal) {
                return refusal.diagnostics().get(0).code() + " "
                        + refusal.diagnostics().get(0).hint();
            }
        }
    }

    static Stream<GoldenCase> descriptions() {
        return GoldenCase.all().stream()
                .filter(golden -> golden.path().getParent().endsWith("upgrade"));
    }

    @ParameterizedTest
    @MethodSource("descriptions")
    void aDamagedDescriptionGivesAValidOneOrARefusal(GoldenCase golden) {
        Document whole = golden.document();
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            JsonObject source = (JsonObject) tree(whole.source().text());
            String damaged = damaged(source, random).toString();
            Options options = golden.options().with(OpenApiFormat.SCHEMA_VERSION, seed % 2 == 0 ? "3.0.3" : "3.1.0");
            String output;
            try {
                Document document =
                        new Document(Source.of(whole.source().name(), damaged), OpenApiFormat.FORMAT, whole.files());
                output = new Converter(Limits.DEFAULT)
                        .convert(document, OpenApiFormat.FORMAT, options)
                        .data();
            } catch (Refusal refusal) {
                assertThat(refusal.diagnostics().get(0).code()).as(damaged).isEqualTo("invalid-document");
                continue;
            }
            Job job = new Job(Limits.DEFAULT);
            assertThat(OpenApiCheck.problems(new Input(Source.of("out.yaml", output), RelatedFiles.NONE, job), job))
                    .as("seed %d: %s", seed, damaged)
                    .extracting(problem -> problem.pointer() + ": " + problem.message())
                    .isEmpty();
        }
    }

    /** Now and then a value goes, becomes one of another kind, or is replaced by a reference to anything. */
    private static JsonValue damaged(JsonValue value, Random random) {
        if (value instanceof JsonArray list) {
            return JsonArray.of(
                    list.items().stream().map(item -> damagedPart(item, random)).toList());
        } else if (!(value instanceof JsonObject)) {
            return value;
        }
        JsonObject.Builder object = JsonObject.builder();
        ((JsonObject) value)
                .members().stream()
                        .filter(member -> random.nextInt(60) > 0)
                        .forEach(member -> object.put(member.key(), damagedPart(member.value(), random)));
        return object.build();
    }

    private static JsonValue damagedPart(JsonValue value, Random random) {
        List<JsonValue> others = ((JsonArray) tree("""
                [null, 1, true, text, [], [[1]], {}, { a: 1 }, { $ref: 1 }, { $ref: '#' }, { $ref: '#/info' },
                 { $ref: '#/paths' }, { $ref: '#/nowhere' }, { $ref: '#/x-main' }]""")).items();
        return random.nextInt(40) == 0 ? others.get(random.nextInt(others.size())) : damaged(value, random);
    }

    private static Conversion convert(String text, Options options) {
        return convert(List.of(Source.of("api.yaml", text)), options);
    }

    private static Conversion convert(List<Source> sources, Options options) {
        return new Converter(Limits.DEFAULT)
                .convert(new Document(sources, OpenApiFormat.FORMAT, RelatedFiles.NONE), OpenApiFormat.FORMAT, options);
    }
}
