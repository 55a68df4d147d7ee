package dev.typeferry.web.overload;

import dev.typeferry.text.Code;
import dev.typeferry.text.Refusal;
import dev.typeferry.web.response.HttpRefusal;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Shares the heap among the requests in flight. Bodies that are arriving, small work and large work each have a share of
 * their own, so that slow uploads cannot starve conversions, nor large conversions small ones.
 */
public final class Admission implements MeterBinder {
    private static final int UPLOADS_PERCENT = 15;
    private static final int SMALL_WORK_PERCENT = 10;
    private static final int LARGE_WORK_PERCENT = 50;
    private static final int SMALL_JOBS_AT_LEAST = 4;

    private final long heap;
    private final Duration maxWait;
    private final Share uploads;
    private final Share smallWork;
    private final Share largeWork;

    public Admission(long heap, Duration maxWait) {
        this.heap = heap;
        this.maxWait = maxWait;
        this.uploads = new Share("uploads", heap / 100 * UPLOADS_PERCENT);
        this.smallWork = new Share("small", heap / 100 * SMALL_WORK_PERCENT);
        this.largeWork = new Share("large", heap / 100 * LARGE_WORK_PERCENT);
    }

    public Ticket newTicket() {
        return new Ticket();
    }

    public static Refusal tooLargeForHeap(String message) {
        return Refusal.of(
                Refusal.Kind.TOO_LARGE,
                Code.TOO_LARGE,
                message,
                "Split the document, or start the service with a larger -Xmx.");
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        for (Share share : List.of(uploads, smallWork, largeWork)) {
            Gauge.builder("typeferry.admission.usage", share, Share::usage)
                    .description("The reserved part of a share of the heap, from 0 to 1")
                    .tag("share", share.name)
                    .register(registry);
        }
    }

    /** The memory that one request holds. One thread uses it. */
    public final class Ticket implements AutoCloseable {
        private Share share = uploads;
        private int held;

        /** Holds memory for as much of the body as has arrived, or refuses at once. */
        public void reserveUpload(long bytes) {
            int more = uploads.permitsFor(bytes) - held;
            if (!uploads.permits.tryAcquire(more)) {
                throw HttpRefusal.busy();
            }
            held += more;
        }

        /** Trades the upload's memory for what the work will take, waiting in line for a short while. */
        public void reserveWork(long bytes) {
            if (bytes > heap) {
                throw tooLargeForHeap(
                        "This request would take about %d MiB of memory, and the service's heap is %d MiB."
                                .formatted(bytes >> 20, heap >> 20));
            }
            Share work = bytes <= smallWork.bytes / SMALL_JOBS_AT_LEAST ? smallWork : largeWork;
            int needed = work.permitsFor(bytes);
            if (!work.await(needed, maxWait)) {
                throw HttpRefusal.busy();
            }
            close();
            share = work;
            held = needed;
        }

        @Override
        public void close() {
            share.permits.release(held);
            held = 0;
        }
    }

    /** A part of the heap, with a permit for each KiB. */
    private static final class Share {
        final String name;
        final long bytes;
        final Semaphore permits;

        Share(String name, long bytes) {
            this.name = name;
            this.bytes = bytes;
            this.permits = new Semaphore(permitsFor(bytes), true);
        }

        /** A request that is larger than the share takes all of it, and so runs alone. */
        int permitsFor(long wanted) {
            return (int) (Math.min(wanted, bytes) >> 10) + 1;
        }

        boolean await(int count, Duration maxWait) {
            try {
                return permits.tryAcquire(count, maxWait.toNanos(), TimeUnit.NANOSECONDS);
            } catch (InterruptedException shuttingDown) {
                Thread.currentThread().interrupt();
                return false;
            }
        }

        double usage() {
            return 1 - (double) permits.availablePermits() / permitsFor(bytes);
        }
    }
}
