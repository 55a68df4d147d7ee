package dev.typeferry.validate;

import dev.typeferry.text.Limits;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Runs work on a thread whose stack holds the deepest evaluation that the limits allow. The validating libraries
 * recurse through every reference and combinator, many frames for each level of a value. Untouched stack costs no memory.
 */
final class DeepStack {
    private static final long BYTES_PER_SCHEMA = 3 * 1024;

    private DeepStack() {}

    static <T> T run(Limits limits, Supplier<T> work) {
        long bytes = (1L << 20) + Budget.maxOpenSchemas(limits) * BYTES_PER_SCHEMA;
        try {
            return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "validate", bytes).start())
                    .join();
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }
}
