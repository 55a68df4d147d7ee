package dev.typeferry.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.awaitility.Awaitility.await;

import dev.typeferry.web.server.ProblemAdvice;
import dev.typeferry.web.server.WarmUp;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.mock.web.MockHttpServletRequest;

@ExtendWith(OutputCaptureExtension.class)
class OperationTest {
    private final Service service = Service.shared();

    @Test
    void theProbesAnswerAndNothingElseOfTheActuatorDoes() {
        assertThat(service.get("/actuator/health/liveness").at("/status")).isEqualTo("\"UP\"");
        assertThat(service.get("/actuator/health/readiness").at("/status")).isEqualTo("\"UP\"");
        service.get("/actuator/heapdump").refusal(404, "bad-request");
    }

    @Test
    void theWarmUpPassesThroughEveryFormat() {
        assertThatCode(WarmUp::run).doesNotThrowAnyException();
    }

    @Test
    void metricsTellRouteFormatsAndOutcome() {
        service.post("/convert?to=jsc", "type Ferry { name: String }").ok();
        service.post("/convert?from=graphql&to=jsc", "type {").refusal(422, "syntax-error");
        service.post("/convert?to=invented", "{}").refusal(400, "unknown-format");

        await().untilAsserted(
                        () -> assertThat(service.get("/actuator/prometheus").ok())
                                .contains(
                                        "typeferry_requests_seconds_count{from=\"gql\",outcome=\"ok\",route=\"/convert\",to=\"jsc\"}",
                                        "typeferry_requests_seconds_count{from=\"gql\",outcome=\"unprocessable\",route=\"/convert\",to=\"jsc\"}",
                                        "typeferry_requests_seconds_count{from=\"none\",outcome=\"bad-request\",route=\"/convert\",to=\"none\"}")
                                .doesNotContain("invented"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gzip              | true
            br, GZIP;q=0.5    | true
            gzip;q=0, deflate | false
            identity          | false
            """)
    void aClientBehindAProxyGetsGzipIfItAsks(String accepted, boolean compressed) throws IOException {
        Reply reply =
                Service.send(service.request("/formats").headers("Accept-Encoding", accepted, "Via", "1.1 proxy"));

        byte[] body = reply.response().body();
        assertThat(reply.header("Content-Encoding")).isEqualTo(compressed ? "gzip" : null);
        assertThat(compressed ? new GZIPInputStream(new ByteArrayInputStream(body)).readAllBytes() : body)
                .asString(UTF_8)
                .isEqualTo(service.get("/formats").ok());
    }

    @Test
    void byDefaultThereIsNoCorsAndNoGzipOnThisMachine() {
        Reply reply = formatsFor(service, "https://app.example.com");

        assertThat(reply.header("Access-Control-Allow-Origin")).isNull();
        assertThat(reply.header("Content-Encoding")).isNull();
    }

    @Test
    void corsAndGzipCanBeTurnedOn() {
        try (Service open =
                Service.with("typeferry.cors.allowed-origins=https://*.example.com", "typeferry.gzip=always")) {
            Reply reply = formatsFor(open, "https://app.example.com");
            Reply preflight = Service.send(open.request("/convert")
                    .headers("Origin", "https://app.example.com", "Access-Control-Request-Method", "POST")
                    .method("OPTIONS", HttpRequest.BodyPublishers.noBody()));

            assertThat(reply.header("Content-Encoding")).isEqualTo("gzip");
            assertThat(reply.header("Access-Control-Expose-Headers")).contains("Typeferry-Lossless");
            assertThat(preflight.header("Access-Control-Allow-Origin")).isEqualTo("https://app.example.com");
            assertThat(formatsFor(open, "https://example.org").status()).isEqualTo(403);
        }
    }

    @Test
    void whatNoRouteTakesIsAProblemToo() throws IOException {
        service.get("/nowhere").refusal(404, "bad-request");
        Reply wrongMethod = service.get("/convert");
        wrongMethod.refusal(405, "bad-request");
        assertThat(wrongMethod.header("Allow")).isEqualTo("POST");
        try (Socket socket = service.open(Service.head("/locate?pointer=/ö", 0))) {
            assertThat(Service.readAll(socket)).contains("HTTP/1.1 400", "application/problem+json", "percent-encode");
        }
    }

    @Test
    void logsNeverQuoteARequest(CapturedOutput log) throws IOException {
        service.post("/convert?to=ts", "{\"confidential\" 1}").refusal(422, "syntax-error");
        service.post("/validate?from=oapi", "swagger: '2.0'\ninfo: confidential\npaths: [confidential]")
                .ok();
        service.post(
                        "/validate",
                        "{\"data\": {\"confidential\": 1, \"type\": \"string\", \"format\": \"confidential\"}, \"instance\": 1}")
                .ok();
        try (Socket socket = service.open(Service.head("/locate?pointer=/confidential ö", 0))) {
            Service.readAll(socket);
        }
        Exception failure = new IllegalStateException("confidential", new NumberFormatException("confidential"));

        byte[] reply = new ProblemAdvice()
                .failed(failure, new MockHttpServletRequest())
                .getBody();

        assertThat(reply).asString(UTF_8).contains("internal-error").doesNotContain("Exception");
        assertThat(log).contains("Caused by: java.lang.NumberFormatException").doesNotContain("confidential");
    }

    private static Reply formatsFor(Service service, String origin) {
        return Service.send(service.request("/formats").headers("Origin", origin, "Accept-Encoding", "gzip"));
    }
}
