package dev.typeferry.validate;

import static dev.typeferry.validate.Validations.validate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.typeferry.Typeferry;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Refusal;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    void placesEachFaultOfAnOpenApiDocument() {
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

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            3.1.0 => schemas: {A: true} => ``
            3.0.3 => schemas: {A: true} => type
            3.0.3 => links: {A: {operationId: a, requestBody: {b: 1}}} => ``
            3.0.3 => links: {A: {description: Nowhere}} => required
            3.2.0 => parameters: {A: {name: a, in: cookie, style: cookie, schema: {}}} => ``
            3.1.0 => parameters: {A: {name: a, in: cookie, style: cookie, schema: {}}} => enum
            3.1.0 => parameters: {A: {name: a, in: header, allowReserved: true, schema: {}}} => additionalProperties
            3.1.0 => parameters: {A: {name: a, in: path, schema: {}}} => required
            3.2.0 => parameters: {A: {name: 'a b', in: header, schema: {}}} => propertyNames
            3.2.0 => examples: {A: {value: 1, dataValue: 1}} => not
            3.0.3 => examples: {'a b': {value: 1}} => propertyNames
            3.0.3 => schemas: {A: {type: array}} => required
            3.0.3 => schemas: {A: {type: integer, default: many}} => type
            3.0.3 => schemas: {A: {const: 1}} => additionalProperties
            3.1.0 => schemas: {A: {anything: 1, multipleOf: 0}} => invalid-document
            3.0.3 => schemas: {A: {}}, responses: {B: {$ref: '#/components/schemas/A'}} => $ref
            3.0.3 => securitySchemes: {A: {type: oauth2, flows: {password: {scopes: {}}}}} => required
            3.1.0 => pathItems: {A: {get: {operationId: a}, put: {operationId: a}}} => invalid-document
            3.1.0 => pathItems: {A: {get: {responses: {'2000': {description: a}}}}} => propertyNames
            """)
    void holdsEachVersionOfOpenApiToItsOwnRules(String version, String components, String keyword) {
        String document = "openapi: " + version + "\n" + INFO + "paths: {}\ncomponents: {" + components + "}";
        assertThat(validate(document, null, null).errors().stream()
                        .map(Diagnostic::code)
                        .collect(Collectors.joining()))
                .isEqualTo(keyword);
    }

    @Test
    void checksTheParametersOfAPath() {
        String id = "{name: id, in: path, required: true, schema: {}}";
        String start = "openapi: 3.1.0\n" + INFO + "paths:\n  /a/{id}:\n";
        assertThat(problems(start + "    parameters: [" + id + "]\n    get: {}"))
                .isEmpty();
        assertThat(problems(start + "    get: {}")).containsExactly("5:5 invalid-document");
        assertThat(problems(start + "    parameters:\n    - " + id + "\n    - " + id))
                .containsExactly("7:7 invalid-document");
        assertThat(validate(start + "    get: {parameters: [" + id.replace("id", "key") + "]}", null, null)
                        .diagnostics())
                .extracting(Diagnostic::code)
                .contains("parameter-misnamed");
    }

    @Test
    void checksTheOtherFilesOfADescription() {
        Typeferry ferry = Typeferry.create().withFile("get.yaml", "description: {$ref: notes.md}\nsummry: Lists");
        assertThat(ferry.check("openapi: 3.1.0\n" + INFO + "paths: {/a: {get: {$ref: get.yaml}}}")
                        .errors())
                .extracting(Diagnostic::place, Diagnostic::hint)
                .containsExactly(tuple("get.yaml:2:1", "Did you mean 'summary'?"));
    }

    @Test
    void knowsTheNewestRulesOfGraphQl() {
        assertThat(problems("input Pick { a: Int }\nextend input Pick @oneOf")).containsExactly("2:1 invalid-schema");
        assertThat(problems(
                        "interface Named { name: String }\ntype Boat implements Named { name: String @deprecated }"))
                .containsExactly("2:30 invalid-schema");
    }
}
