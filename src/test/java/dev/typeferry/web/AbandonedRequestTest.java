package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AbandonedRequestTest {
    /** Each of the globs is tried on each of the names, which only the time limit ends. */
    private static final String ENDLESS =
            "{\"to\": \"ts\", \"options\": {\"include\": [%s]}, \"data\": {\"definitions\": {%s}}}"
                    .formatted(many("\"*z%d\""), many("\"T%d\": {}"));

    @Test
    void theWorkEndsWhenItsClientLeaves() throws IOException {
        try (Service service = Service.with()) {
            service.open(Service.head("/convert", ENDLESS.length()) + ENDLESS).close();

            Timer ended = await().atMost(Duration.ofMinutes(1))
                    .until(
                            () -> service.bean(MeterRegistry.class)
                                    .find("typeferry.requests")
                                    .timer(),
                            Objects::nonNull);
            assertThat(ended.getId().getTag("outcome")).isEqualTo("abandoned");
        }
    }

    @Test
    void aClientThatOnlyStopsSendingGetsItsReply() throws IOException {
        try (Service service = Service.with("typeferry.limits.max-time=2s");
                Socket socket = service.open(Service.head("/convert", ENDLESS.length()) + ENDLESS)) {
            socket.shutdownOutput();

            assertThat(Service.readAll(socket)).contains("HTTP/1.1 422").contains("2000 ms (max-time)");
        }
    }

    private static String many(String item) {
        return IntStream.range(0, 60_000).mapToObj(item::formatted).collect(Collectors.joining(","));
    }
}
