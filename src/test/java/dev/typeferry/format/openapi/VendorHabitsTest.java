package dev.typeferry.format.openapi;

import static dev.typeferry.testing.Conversions.convert;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.text.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What descriptions take over from their gateways and programming languages. */
class VendorHabitsTest {
    private static final String GATEWAY = """
            openapi: 3.0.3
            paths:
              /tides:
                x-amazon-apigateway-any-method:
                  x-amazon-apigateway-integration: { uri: !Sub "arn:tides" }
                  responses: { 200: { content: { application/json: %s } } }
            """;

    @Test
    void aTagInAnUnreadExtensionIsNoLoss() {
        Conversion conversion = convert("oapi", "ts", GATEWAY.formatted("{ schema: { type: string } }"));

        assertThat(conversion.convertedTypes()).containsExactly("AnyTidesResponse200");
        assertThat(conversion.diagnostics()).extracting(Diagnostic::code).containsExactly("unknown-tag");
        assertThat(conversion.lossless()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ schema: { const: !Sub high } }",
                "{ schema: { type: object, properties: { x-level: { const: !Sub high } } } }",
                "{ x-level: &level !Sub high, schema: { const: *level } }",
                "{ type: object, properties: {} }"
            })
    void whatMayChangeATypeIsALoss(String mediaType) {
        assertThat(convert("oapi", "ts", GATEWAY.formatted(mediaType)).lossless())
                .isFalse();
    }

    @Test
    void patternsOfOtherLanguagesKeepTheirMeaning() {
        String schemas = "components: { schemas: { Code: { type: string, pattern: '\\A[[:upper:]_]+\\\\z\\z' } } }";

        assertThat(convert("oapi", "ts", schemas).data()).contains("@pattern ^[A-Z_]+\\\\z$");
    }

    @Test
    void kubernetesExtensionsSayWhatAValueMayHold() {
        Conversion conversion = convert("crd", "java", """
                kind: CustomResourceDefinition
                spec:
                  names: { kind: Crane }
                  validation:
                    openAPIV3Schema:
                      type: object
                      x-kubernetes-preserve-unknown-fields: true
                      properties: { hooks: { type: array, x-kubernetes-list-type: set } }
                """);

        assertThat(conversion.data()).contains("otherMembers");
        assertThat(conversion.diagnostics()).anyMatch(loss -> loss.message().contains("uniqueItems on Crane.hooks"));
    }
}
