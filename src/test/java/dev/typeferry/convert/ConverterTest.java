package dev.typeferry.convert;

import static dev.typeferry.testing.Conversions.convert;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.golden.GoldenCase;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConverterTest {
    private static final String BERTH = """
            definitions:
              Berth:
                type: object
                properties:
                  length: { type: string, minLength: 2 }
            """;

    @Test
    void aDiagnosticHasThePointerAndTheSpanOfItsKeyword() {
        Diagnostic loss = convert("jsc", "ts", BERTH).diagnostics().stream()
                .filter(found -> found.message().contains("minLength"))
                .findFirst()
                .orElseThrow();

        assertThat(loss.pointer()).isEqualTo("/definitions/Berth/properties/length/minLength");
        assertThat(textOf(loss.span())).isEqualTo("minLength: 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jsc", "oapi", "ts", "st", "ct", "gql"})
    void theSourceMapLinksAPropertyToItsOutput(String to) {
        assertThat(convert("jsc", to, BERTH, "{ sourceMap: true }").sourceMap())
                .filteredOn(mapping -> "length".equals(mapping.property()))
                .singleElement()
                .satisfies(mapping -> {
                    assertThat(mapping.type()).isEqualTo("Berth");
                    assertThat(textOf(mapping.source())).isEqualTo("length: { type: string, minLength: 2 }");
                    assertThat(textOf(mapping.output())).containsPattern("^\"?length");
                });
    }

    @Test
    void listsTypesByTheSourcesNamesAndTheRootByTheOutputs() {
        Conversion conversion = convert("jsc", "ts", "{ type: string }", "{ rootName: port-code }");

        assertThat(conversion.convertedTypes()).containsExactly("port-code");
        assertThat(conversion.rootType()).isEqualTo("PortCode");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r"})
    void otherLineEndsGiveTheSameOutput(String lineEnd) {
        for (GoldenCase golden : GoldenCase.all()) {
            if (!golden.expectedOutput().isEmpty()) {
                Document clean = golden.document();
                Source saved =
                        Source.of(clean.source().name(), clean.source().text().replace("\n", lineEnd));
                Conversion conversion = new Converter(Limits.DEFAULT)
                        .convert(
                                new Document(saved, clean.format(), clean.files()),
                                Formats.named(golden.to()),
                                golden.options());

                assertThat(conversion.data()).as("%s", golden).isEqualTo(golden.expectedOutput());
            }
        }
    }

    private static String textOf(Span span) {
        return span.source().text().substring(span.start(), span.end());
    }
}
