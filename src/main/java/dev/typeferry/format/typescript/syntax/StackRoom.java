package dev.typeferry.format.typescript.syntax;

import dev.typeferry.text.Job;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Lets reading nest as deeply as the limit allows, whatever stack the caller has. A level of TypeScript takes a dozen
 * frames, so the limit's worth of them does not fit the usual megabyte. The rare source that nests deeply is therefore
 * read again from the start, on a thread whose stack is sized for the limit.
 */
public final class StackRoom {
    private static final int LEVELS_ON_ANY_STACK = 80;
    private static final long BYTES_PER_LEVEL = 32 << 10;

    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exhausted() {
            super("Deep nesting needs StackRoom.provide", null, false, false);
        }
    }

    private static final class RoomyThread extends Thread {
        RoomyThread(Runnable work, int levels) {
            super(null, work, "typeferry-deep-reading", (levels + (long) LEVELS_ON_ANY_STACK) * BYTES_PER_LEVEL);
        }
    }

    private StackRoom() {}

    /** Runs work that calls {@link #require} as it nests, and that can start over. */
    public static <T> T provide(Job job, Supplier<T> work) {
        try {
            return work.get();
        } catch (Exhausted exhausted) {
            return onRoomyThread(job, work);
        }
    }

    /** Announces a depth of recursion. */
    public static void require(int levels) {
        if (levels > LEVELS_ON_ANY_STACK && !(Thread.currentThread() instanceof RoomyThread)) {
            throw new Exhausted();
        }
    }

    private static <T> T onRoomyThread(Job job, Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(
                            work, task -> new RoomyThread(task, job.limits().maxDepth()).start())
                    .join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
