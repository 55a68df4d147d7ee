package dev.typeferry.format.openapi;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typeferry.convert.Document;
import dev.typeferry.convert.Reading;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Types;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.pass.MemberAccess;
import dev.typeferry.pass.Naming;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OperationReaderTest {
    private static final Options ASKED = Options.DEFAULTS.with(CommonOptions.OPERATIONS, true);

    private static final String TRIPS = """
            openapi: 3.2.0
            security: [{ key: [] }]
            paths:
              /trips/{id}:
                parameters:
                  - { name: id, in: path, schema: { type: integer } }
                  - { name: decks, in: query, schema: { type: string } }
                put:
                  operationId: saveTrip
                  summary: Saves a trip
                  description: Replaces it whole.
                  deprecated: true
                  tags: [trips, admin]
                  security: [{ login: [write] }, {}]
                  parameters:
                    - { name: decks, in: query, required: true, explode: false, schema: { type: array } }
                    - { name: id, in: cookie, schema: { type: string } }
                    - { name: near, in: query, style: deepObject, explode: true, schema: { type: object } }
                    - { name: X-Filter, in: header, content: { application/json: { schema: { type: object } } } }
                  requestBody:
                    required: true
                    content:
                      application/json:
                        schema: { type: object, properties: { made: { type: string, readOnly: true }, port: { type: string } } }
                      image/*: {}
                  responses:
                    '200':
                      description: Saved
                      headers: { ETag: { required: true, schema: { $ref: '#/components/schemas/Tag' } } }
                      content: { application/jsonl: { itemSchema: { $ref: '#/components/schemas/Trip' } } }
                    4XX: { description: Refused }
                  callbacks: { sailed: { '{$request.body#/url}': { post: {} } } }
            webhooks: { delayed: { post: {} } }
            components:
              schemas: { Trip: { type: object }, Tag: { type: string }, Unused: { type: string } }
            """;

    private static Graph read(String text, Options options) {
        Document document = new Document(Source.of("api.yaml", text), null, RelatedFiles.NONE);
        return Reading.of(document, options, new Job(Limits.DEFAULT)).graph();
    }

    private static List<String> describe(List<Operation.Parameter> parameters) {
        return parameters.stream()
                .map(each ->
                        each.place().id() + " " + each.name() + (each.value().required() ? " " : "? ")
                                + each.style().name() + (each.style().explode() ? "*" : ""))
                .toList();
    }

    private static List<String> mediaTypes(Operation.Body body) {
        return body.contents().stream().map(Operation.Content::mediaType).toList();
    }

    @Test
    void readsOperationsOnlyWhenAsked() {
        assertThat(read(TRIPS, Options.DEFAULTS).api().operations()).isEmpty();
        assertThat(read(TRIPS, ASKED).api().operations())
                .extracting(operation -> operation.route().label())
                .containsExactly("PUT /trips/{id}", "POST webhook delayed", "POST callback sailed of PUT /trips/{id}");
    }

    @Test
    void anOperationHasItsOwnDocumentation() {
        List<Operation> operations = read(TRIPS, ASKED).api().operations();
        Operation save = operations.get(0);

        assertThat(save.id()).isEqualTo("saveTrip");
        assertThat(save.tags()).containsExactly("trips", "admin");
        assertThat(save.meta().annotations().title()).isEqualTo("Saves a trip");
        assertThat(save.meta().annotations().description()).isEqualTo("Replaces it whole.");
        assertThat(save.meta().annotations().deprecation()).isNotNull();
    }

    @Test
    void aParameterIsItsPlaceAndName() {
        assertThat(describe(read(TRIPS, ASKED).api().operations().get(0).parameters()))
                .containsExactly(
                        "path id simple",
                        "query decks form",
                        "cookie id? form*",
                        "query near? deepObject*",
                        "header X-Filter? application/json");
    }

    @Test
    void bodiesAreByMediaTypeAndResponsesHaveHeaders() {
        Operation save = read(TRIPS, ASKED).api().operations().get(0);
        Operation.Response saved = save.responses().get(0);

        assertThat(save.request().required()).isTrue();
        assertThat(mediaTypes(save.request())).containsExactly("application/json", "image/*");
        assertThat(save.request().contents().get(1).type()).isNull();
        assertThat(save.responses()).extracting(Operation.Response::status).containsExactly("200", "4XX");
        assertThat(describe(saved.headers())).containsExactly("header ETag simple");
        assertThat(saved.body().contents().get(0).perItem()).isTrue();
        assertThat(save.responses().get(1).body().contents()).isEmpty();
    }

    @Test
    void swaggerIsToldAsOpenApi3WouldTellIt() {
        Operation upload = read("""
                        swagger: '2.0'
                        paths:
                          /trips:
                            post:
                              parameters:
                                - { name: a, in: query, type: array, items: { type: string } }
                                - { name: b, in: query, type: array, collectionFormat: multi }
                                - { name: c, in: header, type: array, collectionFormat: pipes }
                                - { name: port, in: formData, required: true, type: string }
                        """, ASKED).api().operations().get(0);

        assertThat(describe(upload.parameters()))
                .containsExactly("query a? form", "query b? form*", "header c? pipeDelimited");
        assertThat(upload.request().required()).isTrue();
        assertThat(Types.ownProperties(upload.request().contents().get(0).type()))
                .extracting("name")
                .containsExactly("port");
    }

    @Test
    void whatOperationsShareCountsAgainstTheLimitOnExpansion() {
        String produces = IntStream.range(0, 2000).mapToObj(i -> "a/" + i).collect(joining(", "));
        String paths = IntStream.range(0, 2000)
                .mapToObj(i -> "/" + i + ": { get: { responses: { '204': {} } } }")
                .collect(joining(", "));

        assertThatThrownBy(() -> read("swagger: '2.0'\nproduces: [" + produces + "]\npaths: {" + paths + "}", ASKED))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("max-expansion");
    }

    @Test
    void passesReachTheTypesOfOperations() {
        Graph selected = MemberAccess.omit(read(TRIPS, ASKED), CommonOptions.Access.REQUEST, new Job(Limits.DEFAULT));
        Graph renamed = Naming.asAsked(selected, name -> "Ferry" + name, new Job(Limits.DEFAULT))
                .graph();
        Operation save = renamed.api().operations().get(0);

        assertThat(((Reference) save.responses().get(0).headers().get(0).value().type()).name())
                .isEqualTo("FerryTag");
        assertThat(Types.ownProperties(save.request().contents().get(0).type()))
                .extracting("name")
                .containsExactly("port");
    }
}
