package dev.typeferry.web;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class YamlRouteTest {
    private static final String YAML = "application/yaml";
    private static final String REQUEST = "to: ts\ndata: |\n  type Ferry { name: String! }\n";

    private final Service service = Service.shared();

    @ParameterizedTest
    @ValueSource(strings = {YAML, "application/x-yaml", "text/yaml; charset=utf-16", "Text/X-YAML"})
    void takesEachNameOfYamlInAnyEncoding(String type) {
        assertThat(service.post("/convert", type, REQUEST.getBytes(UTF_16)).at("/data"))
                .contains("export interface Ferry");
    }

    @Test
    void answersWithTheValueOfTheJsonReplyAndTheOutputAsABlock() {
        String request = "{\n\t\t\"to\": \"ts\", \"data\": {\"title\": \"Färja\", \"enum\": [\"no\", 1.50]}}";
        Reply reply = service.postYaml("/convert", request);

        assertThat(reply.ok()).contains("data: |\n");
        assertThat(reply.header("Vary")).isEqualTo("Accept");
        assertThat(new Yaml().<Object>load(reply.text()))
                .isEqualTo(new Yaml().load(service.post("/convert", request).ok()));
    }

    @Test
    void inTheRawFormTheBodyIsTheDocumentAndTheOutputIsBare() {
        String schema = "title: Deck\ntype: &kind string\ndescription: *kind\n";

        assertThat(service.postYaml("/convert?to=ts", schema).ok())
                .isEqualTo(service.post("/convert?to=ts", schema).ok());
        assertThat(service.postYaml("/convert?to=ts&report=true", schema).ok()).contains("rootType: Deck\n");
        assertThat(service.postYaml("/validate?from=jsc", schema).ok()).contains("ok: true\n");
        assertThat(service.postYaml("/locate?pointer=/title", schema).ok()).contains("found: true\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application/yaml | yaml
            text/yaml, */* | yaml
            application/json;q=0.5, application/x-yaml;q=0.6, */* | yaml
            */* | json
            text/html,application/xml;q=0.9,*/*;q=0.8 | json
            application/yaml, application/json | json
            application/yaml;q=0.5, application/* | json
            application/yaml;q=0 | json
            text/* | json
            application/yaml;q=high | json
            """)
    void answersAndRefusesAsAcceptPrefers(String accept, String expected) {
        for (String path : new String[] {"/formats", "/nothing"}) {
            Reply reply = Service.send(service.request(path).header("Accept", accept));

            assertThat(reply.header("Content-Type")).contains(expected);
            assertThat(reply.text().startsWith("{")).isEqualTo(expected.equals("json"));
        }
    }

    @Test
    void refusesInYaml() throws IOException {
        Reply reply = service.postYaml("/convert", "to: typscript\ndata: x");

        assertThat(reply.status()).isEqualTo(400);
        assertThat(new Yaml().<Map<String, Object>>load(reply.text())).containsEntry("status", 400);
        try (Socket socket =
                service.open("GET /%zz HTTP/1.1\r\nHost: test\r\nAccept: text/yaml\r\nConnection: close\r\n\r\n")) {
            assertThat(Service.readAll(socket)).contains("Content-Type: application/yaml", "\nstatus: 400\n");
        }
    }

    @Test
    void aValueMeansWhatItWouldInADocument() {
        String value = "[~, '~', True, no, 0x1F, 1.50, 12345678901234567890, {b: 1, a: }]";

        assertThat(post("/locate", "pointers: []\nindent: 0\ndata: " + value)
                        .json()
                        .string("text"))
                .isEqualTo("[null,\"~\",true,\"no\",31,1.50,12345678901234567890,{\"b\":1,\"a\":null}]");
    }

    /** PyYAML writes an alias by itself wherever a program has put one object in two places. */
    @Test
    void aliasesAndMergeKeysWorkWithinTheLimitOnExpansion() {
        String sides =
                "old: &side {from: &id jsc, data: {type: integer}}\nnew: {<<: *side, from: *id, data: {type: number}}";
        StringBuilder laughs = new StringBuilder("data:\n- &a0 [x]\n");
        for (int i = 1; i < 40; i++) {
            laughs.append("- &a%d [*a%d, *a%d]\n".formatted(i, i - 1, i - 1));
        }

        assertThat(post("/diff", sides).ok()).contains("\"relation\":\"wider\"", "\"diagnostics\":[]");
        assertThat(post("/locate", laughs.toString())
                        .refusal(422, "limit-exceeded")
                        .string("message"))
                .contains("max-expansion");
    }

    @Test
    void ofDuplicateKeysTheLastCountsWithAWarning() {
        Reply reply = post("/convert", "to: gql # 🚢\ndata: {type: string}\nto: ts");

        assertThat(reply.json().string("to")).isEqualTo("ts");
        assertThat(reply.at("/diagnostics/0")).contains("duplicate-key", "line 3, column 1 of the request");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            to: &a ts\\ndata: *b | the anchor &b | line 2, column 7
            data: &a [*a] | the anchor &a | line 1, column 11
            <<: ts | merge key | line 1, column 1
            data: !include a.json | Tags | line 1, column 7
            data: !!set {a} | Tags | line 1, column 7
            to: ts\\n---\\nto: gql | second document | line 3, column 1
            [a]: b | key must be a scalar | line 1, column 1
            # 🚢\\nto: [ts\\ndata: x | expected ',' or ']' | line 3, column 5
            data: a\bb | U+0008 | line 1, column 8
            - a | YAML mapping, not a list | .
            `# Nothing` | YAML mapping, not null | .
            """)
    void refusesWhatItCannotReadAtItsPlace(String request, String reason, String place) {
        assertThat(post("/convert", request.replace("\\n", "\n"))
                        .refusal(400, "bad-request")
                        .string("message"))
                .contains(reason, place);
    }

    @Test
    void theLimitsAreThoseOfJson() {
        assertThat(post("/locate", "pointers: []\ndata: " + "[".repeat(499) + "]".repeat(499))
                        .status())
                .isEqualTo(200);
        assertThat(post("/locate", "data: " + "[".repeat(100_000))
                        .refusal(422, "limit-exceeded")
                        .string("message"))
                .contains("max-depth", "line 1, column 506");
        assertThat(post("/locate", "data: |\n  [\"" + "a🚢".repeat(2_000_000) + "\"]\npointers: [/0]")
                        .ok())
                .contains("\"found\":true");
    }

    private Reply post(String path, String request) {
        return service.post(path, YAML, request.getBytes(UTF_8));
    }
}
