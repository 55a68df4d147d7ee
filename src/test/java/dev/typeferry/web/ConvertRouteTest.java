package dev.typeferry.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Formats;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertRouteTest {
    private static final String SCHEMA = """
            {
              "title": "Fare",
              "description": "Smørrebrød + tea & 5%=€",
              "type": "object",
              "properties": {"code": {"type": "string", "maxLength": 3}}
            }
            """;
    private static final String ENVELOPE = "{\"to\": \"ts\", \"data\": " + JsonPrinter.quote(SCHEMA) + "}";

    private final Service service = Service.shared();

    @Test
    void theJsonFormReportsLossesAtTheirPlaces() {
        Reply reply = service.post("/convert", ENVELOPE);

        assertThat(reply.json().string("data")).contains("export interface Fare");
        assertThat(Stream.of("/from", "/to", "/rootType", "/convertedTypes", "/lossless", "/sourceMap")
                        .map(reply::at))
                .containsExactly("\"jsc\"", "\"ts\"", "\"Fare\"", "[\"Fare\"]", "false", "null");
        assertThat(reply.at("/diagnostics/0/pointer")).isEqualTo("\"/properties/code/maxLength\"");
        assertThat(reply.at("/diagnostics/0/start/line")).isEqualTo("5");
    }

    @Test
    void theRawFormIsNotTakenForAFormAndGivesTheBareOutput() {
        Reply reply = service.post("/convert?to=ts", SCHEMA);

        assertThat(reply.ok())
                .contains("Smørrebrød + tea & 5%=€")
                .isEqualTo(service.post("/convert", ENVELOPE).json().string("data"));
        assertThat(Stream.of("Content-Type", "Typeferry-Lossless", "Typeferry-Diagnostics", "X-Content-Type-Options")
                        .map(reply::header))
                .containsExactly("text/plain;charset=UTF-8", "false", "1", "nosniff");
    }

    @Test
    void theFilesThatInputsNamesAreConvertedWithTheDocument() {
        String request = """
                {"to": "ts", "filename": "a.ts", "data": "export type A = 1",
                 "files": {"lib/b.ts": "export type B = 2", "c.ts": "export type C = 3"}, "inputs": %s}""";

        assertThat(service.post("/convert", request.formatted("[]")).at("/convertedTypes"))
                .isEqualTo("[\"A\"]");
        assertThat(service.post("/convert", request.formatted("[\"a.ts\", \"lib/b.ts\", \"./lib/b.ts\"]"))
                        .at("/convertedTypes"))
                .isEqualTo("[\"A\",\"B\"]");
        assertThat(service.post("/convert", request.formatted("[\"lib/d.ts\"]"))
                        .refusal(400, "bad-request")
                        .string("hint"))
                .contains("lib/b.ts");
        assertThat(service.post("/convert", request.formatted("\"c.ts\""))
                        .refusal(400, "bad-request")
                        .string("message"))
                .contains("'inputs' takes a list");
    }

    @Test
    void aMultipartRequestNamesItsInputsInParameters() {
        Reply reply = service.postParts(
                "/convert?to=ts&inputs=b.ts",
                "name=\"file\"; filename=\"a.ts\"",
                "export type A = 1",
                "name=\"file\"; filename=\"b.ts\"",
                "export type B = 2",
                "name=\"file\"; filename=\"c.ts\"",
                "export type C = 3",
                "name=\"inputs\"",
                "c.ts");

        assertThat(reply.ok()).contains("type A", "type B", "type C");
    }

    @Test
    void aSplitOutputComesAsFilesOrAsAnArchive() throws IOException {
        JsonObject report =
                service.post("/convert?to=java&split&report&sourceMap", SCHEMA).json();
        Reply raw = service.post("/convert?to=java&split", SCHEMA);

        assertThat(report.has("data")).isFalse();
        assertThat(((JsonObject) report.items("sourceMap").get(0))
                        .object("output")
                        .string("file"))
                .isEqualTo("types/Fare.java");
        assertThat(raw.header("Content-Type")).isEqualTo("application/zip");
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(raw.response().body()))) {
            assertThat(zip.getNextEntry().getName()).isEqualTo("types/Fare.java");
            assertThat(new String(zip.readAllBytes(), UTF_8))
                    .contains("Smørrebrød")
                    .isEqualTo(report.object("files").string("types/Fare.java"));
            assertThat(zip.getNextEntry()).isNull();
        }
    }

    @Test
    void aTargetThatCannotImportIsSplitIntoOneFile() {
        Reply reply = service.post("/convert?to=oapi&split&report&filename=a/fare.json", SCHEMA);
        assertThat(reply.json().object("files").members())
                .extracting(JsonMember::key)
                .containsExactly("fare.yaml");
    }

    @Test
    void theRawFormCanReport() {
        Reply reply = service.post("/convert?to=TypeScript&report&filename=fare.json&sourceMap=true", SCHEMA);

        assertThat(reply.at("/diagnostics/0/file")).isEqualTo("\"fare.json\"");
        assertThat(reply.at("/sourceMap/0/source/file")).isEqualTo("\"fare.json\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void everyFormIsReadInEveryEncoding(String encoding) {
        Charset charset = Charset.forName(encoding);
        String clean = service.post("/convert?to=ts", SCHEMA).ok();

        assertThat(service.post(
                                "/convert?to=ts",
                                "text/plain",
                                SCHEMA.replace("\n", "\r\n").getBytes(charset))
                        .ok())
                .isEqualTo(clean);
        assertThat(service.post("/convert", "application/json", ENVELOPE.getBytes(charset))
                        .json()
                        .string("data"))
                .isEqualTo(clean);
    }

    @Test
    void aDeclaredCharsetCounts() {
        byte[] body = "{\"const\": \"паром\"}".getBytes(Charset.forName("KOI8-R"));

        assertThat(service.post("/convert?to=ts", "text/plain; charset=\"koi8-r\"", body)
                        .ok())
                .contains("паром");
        service.post("/convert?to=ts", "text/plain; charset=runes", body).refusal(415, "unsupported-encoding");
    }

    @Test
    void aGuessedEncodingOfTheEnvelopeIsReported() {
        Reply reply = service.post("/convert", "application/json", ENVELOPE.getBytes(Charset.forName("windows-1252")));

        assertThat(reply.at("/diagnostics/0/code")).isEqualTo("\"encoding-guessed\"");
    }

    @Test
    void aJsonValueKeepsItsDigitsAndItsDuplicateKeysAreReported() {
        Reply reply = service.post("/convert", """
                {"to": "jsc", "data": {"type": "number", "maximum": 1, "maximum": 12345678901234567890.10}}""");

        assertThat(reply.json().string("data")).contains("\"maximum\": 12345678901234567890.10");
        assertThat(reply.at("/diagnostics/0/message")).contains("'maximum' stands twice", "column 56 of the request");
    }

    @Test
    void filesComeAsAFieldOrAsParts() {
        String document = "{\"$ref\": \"hämn/deck.json\"}";
        String deck = "{\"enum\": [\"sun\", \"car\"]}";
        String fromField =
                service.post("/convert", """
                {"to": "ts", "filename": "trip.json", "data": %s, "files": {"hämn/deck.json": %s}}""".formatted(document, deck)).json().string("data");

        Reply fromParts = service.postParts(
                "/convert",
                "name=to",
                "ts",
                "name=file; filename=trip.json",
                document,
                "name=file; filename=\"hämn/deck.json\"",
                deck);

        assertThat(fromParts.ok()).contains("\"sun\" | \"car\"").isEqualTo(fromField);
    }

    @Test
    void brokenMultipartIsRefused() {
        assertThat(service.postParts("/convert?to=ts", "name=data", SCHEMA)
                        .refusal(400, "bad-request")
                        .string("message"))
                .contains("no part named 'file'");
        service.post("/convert?to=ts", "multipart/form-data", SCHEMA.getBytes(UTF_8))
                .refusal(400, "bad-request");
        byte[] unclosed = "--b\r\nContent-Disposition: form-data; name=file\r\n\r\n{}".getBytes(UTF_8);
        service.post("/convert?to=ts", "multipart/form-data; boundary=b", unclosed)
                .refusal(400, "bad-request");
    }

    @Test
    void optionsInTheQueryWorkAsTyped() throws IOException {
        String target = "/convert?to=ts&rename={\"Fare\":\"Price\"}&include=Nothing&include=F*";
        try (Socket socket = service.open(Service.head(target, SCHEMA.getBytes(UTF_8).length) + SCHEMA)) {
            assertThat(Service.readAll(socket)).contains("export interface Price");
        }
    }

    @Test
    void noAcceptOrContentTypeHeaderGetsInTheWay() {
        HttpRequest.Builder request = service.request("/convert?to=ts")
                .headers("Accept", "image/png", "Content-Type", "no type at all")
                .POST(HttpRequest.BodyPublishers.ofString(SCHEMA));

        assertThat(Service.send(request).ok()).contains("export interface Fare");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"to": "ts"}                                          | bad-request    | has no 'data'
            {"data": "{}"}                                        | bad-request    | has no 'to'
            {"to": 5, "data": "{}"}                               | bad-request    | 'to' takes a string, not 5.
            {"to": "ts", "data": "{}", "files": []}               | bad-request    | 'files' takes an object, not a list.
            {"to": "ts", "data": "{}", "form": "jsc"}             | bad-request    | Did you mean 'from'?
            {"to": "ts", "data": "{}", "strict": true}            | bad-request    | Options go into the field 'options'.
            {"type": "string"}                                    | bad-request    | /convert?to=
            export type A = 1                                     | bad-request    | /convert?to=
            []                                                    | bad-request    | must be a JSON object
            {"data": "{}" "to": "ts"}                             | bad-request    | line 1, column 15 of the request
            {"to": "tss", "data": "{}"}                           | unknown-format | Did you mean 'ts'?
            {"to": "ts", "data": "{}", "options": {"strikt": 1}}  | unknown-option | Did you mean 'strict'?
            {"to": "ts", "data": "{}", "options": {"strict": 1}}  | invalid-option | takes true or false
            """)
    void aBadRequestIsToldItsCause(String body, String code, String explanation) {
        assertThat(service.post("/convert", body).refusal(400, code).toString()).contains(explanation);
    }

    @Test
    void aFaultInTheDocumentHasItsPlace() {
        Reply reply = service.post("/convert?to=ts&filename=fare.json", SCHEMA.replace("\"Fare\",", "\"Fare\""));

        assertThat(reply.refusal(422, "syntax-error").get("start"))
                .hasToString("{\"line\":3,\"column\":3,\"offset\":22}");
        assertThat(reply.text()).contains("\"detail\":\"fare.json:3:3: Expected ','");
        service.post("/convert?to=ts", "").refusal(422, "empty-document");
    }

    @Test
    void formatsAndOptionsAreListed() {
        Reply reply = service.get("/formats");

        assertThat(reply.at("/formats/0")).isEqualTo("""
                {"id":"jsc","title":"JSON Schema","aliases":["json-schema"],"reads":true,"writes":true,"extension":"json"}""");
        assertThat(reply.json().items("options")).hasSameSizeAs(Formats.OPTIONS);
        assertThat(reply.text()).contains("""
                {"name":"jscDraft","aliases":[],"format":"jsc","kind":"choice","values":["auto","07","2019-09","2020-12"],"default":"auto",""");
    }
}
