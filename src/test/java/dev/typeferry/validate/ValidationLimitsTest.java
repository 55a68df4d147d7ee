package dev.typeferry.validate;

import static dev.typeferry.validate.Validations.errors;
import static dev.typeferry.validate.Validations.validate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.sun.net.httpserver.HttpServer;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidationLimitsTest {
    private static final Limits SMALL = new Limits(1 << 20, 100, Duration.ofSeconds(30), 50_000);

    /** Types T0 to Tn, each of which {@code link} makes from a reference to the next. */
    private static String chain(int length, UnaryOperator<String> link) {
        return IntStream.range(0, length)
                .mapToObj(i -> "  T" + i + ": " + link.apply("{$ref: '#/definitions/T" + (i + 1) + "'}"))
                .collect(Collectors.joining("\n", "definitions:\n", "\n  T" + length + ": {type: string}"));
    }

    @Test
    void refusesAPatternThatBacktracksAtTheTextThatItIsTriedOn() {
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> errors("items: {pattern: '^(a+)+$'}", "- a\n- " + "a".repeat(50) + "b"))
                .withMessageContainingAll("Matching a pattern", "max-expansion")
                .matches(refusal -> refusal.diagnostics().get(0).place().equals("2:3"));
    }

    @Test
    void boundsPatternsForPropertyNamesToo() {
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> validate(
                        SMALL, "patternProperties: {'^(a|a)*$': {type: string}}", null, "a".repeat(50) + "b: 1"))
                .withMessageContaining("max-expansion");
    }

    @Test
    void followsAChainOfFiveThousandReferences() {
        String definitions = chain(5000, next -> "{anyOf: [" + next + ", {type: 'null'}]}");

        assertThat(Validations.lines(validate(definitions, "T0", "[]")))
                .containsExactly("1:1  type: The value must be a string or null, not a list.");
    }

    @Test
    void refusesAChainThatIsLongerThanTheStackWasMadeFor() {
        String definitions = chain(2500, next -> "{not: " + next + "}");
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> validate(SMALL, definitions, "T0", "1"))
                .withMessageContaining("max-depth");
    }

    @Test
    void refusesWorkThatDoublesWithEachType() {
        String definitions = chain(60, next -> "{allOf: [{not: " + next + "}, {not: {not: " + next + "}}]}");
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> validate(SMALL, definitions, "T0", "1"))
                .withMessageContaining("max-expansion");
    }

    @Test
    void validatesARecursiveUnionDownToTheDepthLimit() {
        String tree = "export type E = number | { op: 'neg'; of: E } | { op: 'abs'; of: E } | { op: 'sin'; of: E };";
        String deep = "{\"op\": \"sin\", \"of\": ".repeat(499) + "%s" + "}".repeat(499);
        assertThat(errors(tree, deep.formatted("1"))).isEmpty();
        assertThat(validate(tree, null, deep.formatted("true")).errors())
                .extracting(Diagnostic::pointer)
                .containsExactly("/of".repeat(499));
    }

    @Test
    void cutsACycleOfBareReferences() {
        Validation result = validate("{\"$ref\": \"#\"}", null, "1");
        assertThat(result.ok()).isTrue();
        assertThat(result.diagnostics()).extracting(Diagnostic::code).contains("circular-reference");
    }

    @Test
    void comparesHugeNumbersWithoutSpellingThemOut() {
        assertThat(errors("{type: integer, multipleOf: 5, minimum: 1}", "1e999999999"))
                .isEmpty();
        assertThat(errors("{type: integer, maximum: 1e999999999}", "1e-999999999"))
                .hasSize(1);
        assertThat(errors("{type: integer, maximum: 9}", "99999999999999999999"))
                .hasSize(1);
        assertThat(errors("enum: [1e999999999, 2]", "1e999999998")).hasSize(1);
    }

    @Test
    void listsAThousandErrorsAndSaysThatThereAreMore() {
        Validation result = validate("items: {type: string}", null, "[" + "1,".repeat(5000) + "1]");
        assertThat(result.errors()).hasSize(1000);
        assertThat(result.diagnostics()).extracting(Diagnostic::code).containsExactly("too-many-errors");
        assertThat(result.explanation()).endsWith("And 900 more.\n");
    }

    @Test
    void opensNothingThatADocumentNames(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("never.json"), "false");
        AtomicInteger calls = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            calls.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String url = "http://localhost:" + server.getAddress().getPort() + "/never.json";
            for (String target : List.of(url, file.toUri().toString(), file.toString(), "classpath:draft-07/schema")) {
                documentsNaming(target).forEach(document -> {
                    // Had the file or the meta-schema been loaded, it would refuse a number.
                    assertThat(validate(document, "A", "1").ok()).isTrue();
                    assertThat(validate(document, null, null).errors())
                            .extracting(Diagnostic::code)
                            .containsExactly("missing-reference");
                });
            }
            assertThat(calls).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    private static Stream<String> documentsNaming(String target) {
        String types = "{A: {$ref: '" + target + "'}}";
        String api = "info: {title: t, version: '1'}\npaths: {}\n";
        return Stream.of(
                "$schema: '" + target + "'\ndefinitions: " + types,
                api + "swagger: '2.0'\ndefinitions: " + types,
                api + "openapi: 3.0.3\ncomponents: {schemas: " + types + "}",
                api + "openapi: 3.1.0\ncomponents: {schemas: " + types + "}");
    }
}
