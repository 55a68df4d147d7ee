package dev.typeferry.text;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Gives work a stack that is sure to hold it. Readers, passes and writers recurse as deep as a document nests, and an
 * ordinary thread's stack is too small for that at the depth limit.
 */
public final class Stacks {
    private static final long BASE_BYTES = 1L << 20;

    /** Generous, since a level of a document can be dozens of frames. Only the pages that are used take memory. */
    private static final long BYTES_PER_LEVEL = 32L << 10;

    private Stacks() {}

    /** The size of stack that suffices for any document within the limits. */
    public static long bytesFor(Limits limits) {
        return BASE_BYTES + limits.maxDepth() * BYTES_PER_LEVEL;
    }

    /** A thread with a stack of this size. A pool of such threads spares each {@link #call} the start of a new one. */
    public static Thread newThread(Runnable task, String name, long bytes) {
        return new SizedThread(task, name, bytes);
    }

    /** Does the work on the current thread if its stack is known to have this size, and else waits for a new one. */
    public static <T> T call(long bytes, Supplier<T> work) {
        if (Thread.currentThread() instanceof SizedThread current && current.bytes >= bytes) {
            return work.get();
        }
        try {
            return CompletableFuture.supplyAsync(
                            work, task -> newThread(task, "typeferry", bytes).start())
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private static final class SizedThread extends Thread {
        private final long bytes;

        SizedThread(Runnable task, String name, long bytes) {
            super(null, task, name, bytes);
            this.bytes = bytes;
        }
    }
}
