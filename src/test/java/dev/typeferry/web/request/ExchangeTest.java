package dev.typeferry.web.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typeferry.text.Limits;
import dev.typeferry.web.overload.Admission;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;

/** No filter closes the ticket here, so the shares are seen as they are while a refusal is being sent. */
class ExchangeTest {
    private static final Route ROUTE = new Route("/locate", List.of(), List.of(), List.of());

    private final Admission admission = new Admission(20 << 20, Duration.ZERO);

    @Test
    void aRequestThatCouldNeverFitHoldsNothingOnceRefused() {
        refuse(4 << 20, "the service's heap is 20 MiB");

        assertThat(uploads()).isZero();
    }

    @Test
    void aRequestThatWaitedInVainHoldsNothingOnceRefused() {
        admission.newTicket().reserveWork(10 << 20);
        refuse(1 << 20, "no memory to spare");

        assertThat(uploads()).isZero();
    }

    @Test
    void anUploadThatOutgrewItsShareHoldsNothingOnceRefused() {
        try (Admission.Ticket other = admission.newTicket()) {
            other.reserveUpload(2 << 20);
            refuse(2 << 20, "no memory to spare");
        }

        assertThat(uploads()).isZero();
    }

    private void refuse(int bytes, String cause) {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setContent("x".repeat(bytes).getBytes(StandardCharsets.UTF_8));
        Exchange exchange = new Exchange(request, Limits.DEFAULT, admission.newTicket());

        assertThatThrownBy(() -> exchange.receive(ROUTE)).hasMessageContaining(cause);
    }

    private double uploads() {
        MeterRegistry registry = new SimpleMeterRegistry();
        admission.bindTo(registry);
        return registry.get("typeferry.admission.usage")
                .tag("share", "uploads")
                .gauge()
                .value();
    }
}
