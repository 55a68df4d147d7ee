package dev.typeferry.cli;

import dev.typeferry.project.Failures;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Stacks;
import java.nio.file.InvalidPathException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Works on files in parallel and hands over the results in the files' order. One that is refused stops no other. */
final class Batch {
    private final Limits limits;
    private final Reporter reporter;
    private final long nanosBetweenProgress;
    private long nextProgress;

    Batch(Limits limits, Terminal terminal, Reporter reporter) {
        this.limits = limits;
        this.reporter = reporter;
        this.nanosBetweenProgress = TimeUnit.MILLISECONDS.toNanos(terminal.interactive() ? 250 : 5000);
        this.nextProgress = System.nanoTime() + Math.max(nanosBetweenProgress, TimeUnit.SECONDS.toNanos(1));
    }

    /** Returns how many files were refused. {@code take} runs on the calling thread. */
    <T> int run(List<InputFile> files, Function<InputFile, T> work, BiConsumer<InputFile, T> take)
            throws InterruptedException {
        ExecutorService workers = Executors.newFixedThreadPool(
                Runtime.getRuntime().availableProcessors(),
                task -> Stacks.newThread(task, "worker", Stacks.bytesFor(limits)));
        try {
            Deque<Future<T>> pending = new ArrayDeque<>();
            files.forEach(file -> pending.add(workers.submit(() -> work.apply(file))));
            int refused = 0;
            for (InputFile file : files) {
                try {
                    take.accept(file, await(pending.remove(), files.size() - pending.size() - 1, files.size()));
                } catch (Refusal | InvalidPathException failure) {
                    reporter.print(file, Failures.asRefusal(failure).diagnostics());
                    refused++;
                }
            }
            return refused;
        } finally {
            workers.shutdownNow();
            reporter.clearProgress();
        }
    }

    private <T> T await(Future<T> result, int done, int total) throws InterruptedException {
        while (true) {
            if (System.nanoTime() - nextProgress >= 0) {
                reporter.progress(done, total);
                nextProgress = System.nanoTime() + nanosBetweenProgress;
            }
            try {
                return result.get(nextProgress - System.nanoTime(), TimeUnit.NANOSECONDS);
            } catch (TimeoutException stillWorking) {
                // It is time to show the progress again.
            } catch (ExecutionException failed) {
                throw Failures.asRefusal(Objects.requireNonNullElse(failed.getCause(), failed));
            }
        }
    }
}
