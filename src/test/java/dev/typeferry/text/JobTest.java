package dev.typeferry.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JobTest {
    @Test
    void countsWhatIsPastAHundredOfOneCode() {
        Job job = new Job(Limits.DEFAULT);
        Source source = Source.of(null, " ".repeat(200));
        IntStream.range(0, 130).forEach(at -> job.report(Code.TYPE_WIDENED, source.span(at, at), "Wider."));

        assertThat(job.diagnostics())
                .hasSize(101)
                .last()
                .hasToString("warning type-widened: And 30 more of this kind.");
        assertThat(job.isLossless()).isFalse();
    }

    @Test
    void aRareKindIsKeptThoughItComesLate() {
        Job job = new Job(Limits.DEFAULT);
        Source source = Source.of(null, " ".repeat(200));
        IntStream.range(0, 130)
                .forEach(
                        at -> job.report(Code.CONSTRAINT_NOT_ENFORCED, "integer", source.span(at, at), () -> "Whole."));
        job.report(Code.CONSTRAINT_NOT_ENFORCED, "pattern", source.span(150, 150), () -> "Pattern.");

        assertThat(job.diagnostics())
                .hasSize(101)
                .extracting(Diagnostic::message)
                .endsWith("Pattern.", "And 31 more of this kind.");
    }

    @Test
    void refusesOnceTheTimeIsUp() {
        Job job = new Job(new Limits(1, 1, Duration.ofSeconds(-1), 1));

        assertThatThrownBy(() -> IntStream.range(0, 10_000).forEach(step -> job.tick()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("max-time");
    }

    @Test
    void whatHoldsInManyPlacesIsReportedAtTheFirst() {
        Job job = new Job(Limits.DEFAULT);
        Source source = Source.of(null, "abc");
        for (int at = 0; at < 3; at++) {
            job.reportOnce(Code.TYPE_ASSUMED, source.span(at, at), "Everywhere", null);
            job.reportOnce(Code.TYPE_WIDENED, at % 2, source.span(at, at), "At " + at, null);
        }

        assertThat(job.diagnostics()).extracting(Diagnostic::message).containsExactly("Everywhere", "At 0", "At 1");
    }

    @Test
    void aKindWhoseReportsWereWithdrawnIsNewAgain() {
        Job job = new Job(Limits.DEFAULT);
        Source source = Source.of(null, " ".repeat(200));
        job.report(Code.TYPE_WIDENED, "rare", source.span(0, 0), () -> "Withdrawn");
        for (int at = 1; at < 150; at++) {
            job.report(Code.TYPE_WIDENED, "common", source.span(at, at), () -> "Common");
        }
        job.withdraw(span -> span.start() == 0);
        job.report(Code.TYPE_WIDENED, "rare", source.span(150, 150), () -> "Rare");

        assertThat(job.losses()).extracting(Diagnostic::message).contains("Rare");
    }

    @Test
    void withdrawnReportsMakeRoomForLaterOnes() {
        Job job = new Job(Limits.DEFAULT);
        Source source = Source.of(null, " ".repeat(200));
        for (int at = 0; at < 150; at++) {
            job.report(Code.TYPE_WIDENED, source.span(at, at), "At " + at);
        }
        job.withdraw(span -> span.start() < 149);
        assertThat(job.losses()).extracting(Diagnostic::message).containsExactly("At 149");

        job.withdraw(span -> true);
        assertThat(job.isLossless()).isTrue();
    }
}
