package dev.typeferry.validate;

import static dev.typeferry.validate.Validations.validate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Refusal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentCheckTest {
    private static final String INFO = "info: {title: Harbour, version: '1'}\n";

    private static List<String> problems(String document) {
        return validate(document, null, null).errors().stream()
                .map(error -> error.place() + " " + error.code())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: number, minimum: 0, exclusiveMinimum: true}",
                "{type: array, prefixItems: [{$ref: '#/$defs/A'}], $defs: {A: true}}",
                "- {title: A, type: string}\n- {title: B, type: number}",
                "swagger: '2.0'\n" + INFO + "paths: {}\ndefinitions: {Pair: {type: array, items: [{}, {}]}}",
                "openapi: 3.1.0\n" + INFO + "paths: {/a: {get: {summary: Has no responses}}}",
                "openapi: 3.1.0\n" + INFO + "components: {schemas: {A: {type: [string, 'null'], const: a}}}",
                "openapi: 3.2.0\n" + INFO + "paths: {/a: {query: {responses: {'200': {description: Found}}}}}",
                "type Boat { name: String }",
                "export interface Boat { sail(): void }"
            })
    void passesASoundDocument(String document) {
        assertThat(problems(document)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"draft-04", "draft-06", "draft-07", "draft/2019-09", "draft/2020-12"})
    void checksASchemaAgainstItsOwnDraft(String draft) {
        String schema =
                "$schema: https://json-schema.org/" + draft + "/schema\nproperties:\n  a: {type: strnig}\n  b: 1";
        List<Diagnostic> errors = validate(schema, null, null).errors();
        assertThat(errors).extracting(Diagnostic::pointer).containsExactly("/properties/a/type", "/properties/b");
        assertThat(errors.get(0).hint()).isEqualTo("Did you mean 'string'?");
    }

    @Test
    void findsThePlacesOfSwaggerParsersMessages() {
        String document = """
                openapi: 3.0.3
                info:
                  title: Harbour
                paths:
                  /v1.0/boats:
                    get:
                      summry: Lists boats
                      parameters:
                        - $ref: '#/components/parameters/Page'
                      responses:
                        '200': {}
                """;
        assertThat(problems(document))
                .containsExactly("2:1 required", "7:7 additionalProperties", "9:17 missing-reference", "11:9 required");
    }

    @Test
    void findsBrokenReferencesUnderNamesThatLookLikeKeywords() {
        String document = "openapi: 3.0.3\n" + INFO + """
                paths:
                  /boats:
                    get:
                      responses:
                        default: {$ref: '#/components/responses/Failure'}
                        '200':
                          description: A boat
                          headers:
                            x-rate: {$ref: '#/components/headers/Rate'}
                          content:
                            application/json:
                              schema:
                                properties:
                                  value: {$ref: '#/components/schemas/Price'}
                                default: {$ref: '#/components/schemas/OnlyData'}
                components: {schemas: {Boat: {}}}
                """;
        assertThat(problems(document))
                .containsExactly("7:25 missing-reference", "11:28 missing-reference", "16:33 missing-reference");
    }

    @Test
    void doesNotSayThatAMissingReferenceAcceptsAnyValue() {
        assertThat(validate("{$ref: '#/definitions/Boat'}", null, null).errors())
                .extracting(Diagnostic::message)
                .containsExactly("The reference '#/definitions/Boat' leads nowhere.");
    }

    @Test
    void checksSwagger2() {
        assertThat(problems("swagger: '2.0'\ninfo: {version: '1'}\npaths: {}")).containsExactly("2:1 required");
    }

    @Test
    void knowsTheVersionsOfOpenApi() {
        assertThat(problems("openapi: 3.0\n" + INFO + "paths: {}")).containsExactly("1:10 pattern");
    }

    @Test
    void checksGraphQlAsASchema() {
        assertThat(validate("type Boat { name: String }\nunion Thing = Boat | Int", null, null)
                        .errors())
                .extracting(error -> error.span().startPosition().line())
                .containsExactly(2);
        assertThat(problems("type Boat { owner: Person }")).containsExactly("1:1 invalid-schema");
    }

    @Test
    void takesWhatAReaderRefusesAsTheVerdict() {
        assertThat(problems("export interface Boat { name: }")).containsExactly("1:31 syntax-error");
        assertThat(problems("export interface Boat { owner: Person }")).containsExactly("1:32 missing-reference");
    }

    @Test
    void givesNoVerdictPastALimit() {
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> problems("{\"not\": ".repeat(1000) + "{}" + "}".repeat(1000)))
                .withMessageContaining("max-depth");
    }

    @Test
    void checksDocumentsThatNestUpToTheLimit() {
        String schema = "{\"not\": ".repeat(490) + "{}" + "}".repeat(490);
        assertThat(problems("{\"$defs\": {\"A\": " + schema + "}}")).isEmpty();
        assertThat(problems("openapi: 3.1.0\n" + INFO + "components: {schemas: {A: " + schema + "}}"))
                .isEmpty();
    }
}
