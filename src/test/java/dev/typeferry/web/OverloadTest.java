package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.typeferry.web.overload.Admission;
import dev.typeferry.web.server.ProblemAdvice;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;

/** The service plans with 20 MiB here: 3 for uploads, 2 for small work and 10 for large work. */
class OverloadTest {
    private static final String TARGET = "/locate?pointer=";
    private static final String LARGE = '"' + "x".repeat(1 << 20) + '"';

    @AutoClose
    private static final Service SERVICE = Service.with(
            "typeferry.overload.heap=20MB", "typeferry.overload.max-wait=100ms", "server.tomcat.connection-timeout=3s");

    @AfterEach
    void allMemoryComesBack() {
        await().until(() -> usage(SERVICE, "uploads") + usage(SERVICE, "small") + usage(SERVICE, "large") == 0);
    }

    @Test
    void whileLargeWorkFillsItsShareOnlyLargeRequestsAreTurnedAway() {
        try (Admission.Ticket running = SERVICE.bean(Admission.class).newTicket()) {
            running.reserveWork(10 << 20);

            Reply refused = SERVICE.post(TARGET, LARGE);
            refused.refusal(503, "busy");
            assertThat(refused.header("Retry-After")).isEqualTo("1");
            assertThat(SERVICE.post(TARGET, "[]").status()).isEqualTo(200);
            assertThat(SERVICE.get("/actuator/health").at("/status")).isEqualTo("\"UP\"");
        }
        assertThat(SERVICE.post(TARGET, LARGE).status()).isEqualTo(200);
    }

    @Test
    void aRequestLargerThanItsShareRunsAlone() {
        assertThat(SERVICE.post(TARGET, '"' + "x".repeat(2 << 20) + '"').status())
                .isEqualTo(200);
    }

    @Test
    void aRequestInYamlCountsForMoreThanADocumentInYaml() {
        String yaml = "data: " + "x".repeat(2 << 20);

        assertThat(SERVICE.postYaml("/locate", yaml).status()).isEqualTo(413);
        assertThat(SERVICE.postYaml(TARGET, yaml).status()).isEqualTo(200);
    }

    @Test
    void aDenseDocumentThatCouldNeverFitIsRefusedForGood() {
        Reply reply = SERVICE.post(TARGET, "[" + "0,".repeat(1 << 19) + "]");

        assertThat(reply.refusal(413, "too-large").string("message")).contains("the service's heap is 20 MiB");
    }

    @Test
    void runningOutOfMemoryAllTheSameIsARefusalToo() {
        Exception failure = new ServletException(new OutOfMemoryError());

        assertThat(new ProblemAdvice()
                        .failed(failure, new MockHttpServletRequest())
                        .getStatusCode()
                        .value())
                .isEqualTo(413);
    }

    @Test
    void aClientThatHangsUpFreesItsPlace() throws IOException {
        try (Socket socket = SERVICE.open(Service.head(TARGET, 3 << 20) + LARGE)) {
            await().until(() -> usage(SERVICE, "uploads") == 1);
            SERVICE.post(TARGET, LARGE).refusal(503, "busy");
            socket.shutdownOutput();
            await().until(() -> usage(SERVICE, "uploads") == 0);
        }
    }

    @Test
    void aClientThatStallsLosesItsPlace() throws IOException {
        try (Socket socket = SERVICE.open(Service.head(TARGET, 3 << 20) + LARGE)) {
            assertThat(Service.readAll(socket)).startsWith("HTTP/1.1 408").contains("\"request-timeout\"");
        }
    }

    @Test
    void announcingALargeBodyHoldsNothing() throws IOException {
        try (Socket socket = SERVICE.open(Service.head(TARGET, 60 << 20) + "[")) {
            assertThat(SERVICE.post(TARGET, LARGE).status()).isEqualTo(200);
            socket.shutdownOutput();
        }
    }

    @Test
    void whenTheServiceStopsARunningRequestFinishesAndABrokenOffOneMayBeSentAgain() throws IOException {
        Service stopping = Service.with();
        String allButOneByte = Service.head(TARGET, LARGE.length() + 1) + LARGE;
        try (Socket running = stopping.open(allButOneByte)) {
            await().until(() -> usage(stopping, "uploads") > 0);
            try (Socket brokenOff =
                    stopping.open(allButOneByte.replace("Connection", "Expect: 100-continue\r\nConnection"))) {
                assertThat(brokenOff.getInputStream().read())
                        .as("the start of a 100 Continue")
                        .isEqualTo('H');
                CompletableFuture<Void> stopped = CompletableFuture.runAsync(stopping::close);
                await().until(() -> refusesConnections(stopping));

                brokenOff.shutdownOutput();
                assertThat(Service.readAll(brokenOff))
                        .contains("HTTP/1.1 503", "Retry-After: 1", "The service is stopping.");
                running.getOutputStream().write(' ');
                assertThat(Service.readAll(running)).startsWith("HTTP/1.1 200").contains("\"found\":true");
                stopped.join();
            }
        }
    }

    private static boolean refusesConnections(Service service) {
        try {
            service.open("").close();
            return false;
        } catch (IOException refused) {
            return true;
        }
    }

    private static double usage(Service service, String share) {
        return service.bean(MeterRegistry.class)
                .get("typeferry.admission.usage")
                .tag("share", share)
                .gauge()
                .value();
    }
}
