package dev.typeferry.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typeferry.web.server.Settings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.util.Arrays;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final int MAX_SIZE = 300 << 10;
    private static final String TARGET = "/locate?pointer=";

    @AutoClose
    private static final Service SERVICE = Service.with(
            "typeferry.limits.max-request-size=300KB",
            "typeferry.limits.max-depth=40",
            "typeferry.limits.max-expansion=50",
            "typeferry.limits.max-output=50000",
            "typeferry.limits.max-time=3s");

    enum Transport {
        PLAIN,
        CHUNKED,
        GZIP
    }

    @ParameterizedTest
    @EnumSource
    void theSizeLimitIsExact(Transport transport) throws IOException {
        assertThat(send(transport, stringOf(MAX_SIZE)).at("/locations/0/end/offset"))
                .isEqualTo("" + MAX_SIZE);
        assertThat(send(transport, stringOf(MAX_SIZE + 1))
                        .refusal(413, "too-large")
                        .string("message"))
                .contains("307200 bytes (max-request-size)");
    }

    @ParameterizedTest
    @EnumSource
    void aClientThatSendsFarTooMuchStillReadsItsRefusal(Transport transport) throws IOException {
        send(transport, stringOf(20 << 20)).refusal(413, "too-large");
    }

    @Test
    void theSizeLimitHoldsForMultipart() {
        SERVICE.postParts(TARGET, "name=file", stringOf(MAX_SIZE)).refusal(413, "too-large");
    }

    @Test
    void theSizeLimitHoldsForAJsonValueOncePrinted() {
        String value = "[".repeat(30) + "0,".repeat(5000) + "]".repeat(30);

        SERVICE.post("/locate", "{\"pointers\": [], \"data\": " + value + "}").refusal(413, "too-large");
    }

    @Test
    void gzipMayHaveSeveralMembersButMustBeGzip() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(Service.gzip("[1, "));
        members.write(Service.gzip("2]"));

        assertThat(sendEncoded("gzip", members.toByteArray()).at("/locations/0/end/offset"))
                .isEqualTo("6");
        sendEncoded("gzip", Arrays.copyOf(members.toByteArray(), 14)).refusal(400, "bad-request");
        sendEncoded("gzip", "[]".getBytes(UTF_8)).refusal(400, "bad-request");
        sendEncoded("br", "[]".getBytes(UTF_8)).refusal(415, "unsupported-encoding");
    }

    @ParameterizedTest
    @ValueSource(strings = {TARGET, "/convert?to=ts&from=jsc", "/validate?from=jsc", "/convert"})
    void theDepthLimitHoldsOnEveryRoute(String target) {
        assertThat(SERVICE.post(target, "{\"not\":".repeat(41) + "{}" + "}".repeat(41))
                        .refusal(422, "limit-exceeded")
                        .string("message"))
                .contains("40 levels (max-depth)");
    }

    @Test
    void theRequestThreadsHoldARaisedDepthLimit() {
        String deepest = "[".repeat(9999) + "]".repeat(9999);
        try (Service deep = Service.with("typeferry.limits.max-depth=10000")) {
            Reply reply = deep.post("/locate", "{\"indent\": 0, \"path\": [0], \"data\": " + deepest + "}");

            assertThat(reply.json().string("text")).isEqualTo(deepest);
        }
    }

    @Test
    void theExpansionLimitIsConfigured() {
        String yaml = "a: &a [1, 2, 3]\nb: [" + "*a, ".repeat(20) + "]";

        assertThat(SERVICE.post(TARGET, yaml).refusal(422, "limit-exceeded").string("message"))
                .contains("50 nodes (max-expansion)");
    }

    @Test
    void theOutputLimitHoldsForTheTextAndForTheReplyAroundIt() {
        String indented = "{default: " + "[".repeat(30) + "0,".repeat(1000) + "]".repeat(30) + "}";
        String repeatedName = "{definitions: {%s: {properties: {a: {}, b: {}, c: {}}}}}".formatted("N".repeat(20_000));

        assertThat(SERVICE.post("/convert?from=jsc&to=jsc", indented)
                        .refusal(422, "limit-exceeded")
                        .string("message"))
                .contains("50000 characters (max-output)");
        assertThat(SERVICE.post("/convert?from=jsc&to=jsc", repeatedName).json().has("definitions"))
                .isTrue();
        SERVICE.post("/convert?from=jsc&to=jsc&sourceMap=true&report=true", repeatedName)
                .refusal(422, "limit-exceeded");
    }

    @Test
    void aBodyThatTricklesRunsOutOfTime() throws IOException, InterruptedException {
        try (Socket socket = SERVICE.open(Service.head(TARGET, 2) + "[")) {
            Thread.sleep(4000);
            socket.getOutputStream().write(']');

            assertThat(Service.readAll(socket)).startsWith("HTTP/1.1 408").contains("3000 ms (max-time)");
        }
    }

    @Test
    void aSenselessLimitStopsTheStart() {
        assertThatThrownBy(() -> new Settings.RequestLimits(null, 0, null, null, null).toLimits())
                .hasMessageStartingWith("typeferry.limits.max-depth must be from 1");
    }

    private static String stringOf(int bytes) {
        return '"' + "x".repeat(bytes - 2) + '"';
    }

    private static Reply send(Transport transport, String body) throws IOException {
        return switch (transport) {
            case PLAIN -> SERVICE.post(TARGET, body);
            case CHUNKED ->
                Service.send(SERVICE.request(TARGET)
                        .POST(HttpRequest.BodyPublishers.ofInputStream(
                                () -> new ByteArrayInputStream(body.getBytes(UTF_8)))));
            case GZIP -> sendEncoded("gzip", Service.gzip(body));
        };
    }

    private static Reply sendEncoded(String encoding, byte[] body) {
        return Service.send(SERVICE.request(TARGET)
                .header("Content-Encoding", encoding)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }
}
