package dev.typeferry.benchmark;

import com.sun.management.ThreadMXBean;
import dev.typeferry.analysis.inclusion.Inclusion;
import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.diff.Differ;
import dev.typeferry.format.Format;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.option.Options;
import dev.typeferry.reply.DiffReplies;
import dev.typeferry.testing.Conversions;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.text.Stacks;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.validate.GraphCheck;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Prints what ten times the size costs, for each pair of formats, for a comparison, and each way to grow. One large conversion alternates
 * with ten small ones, so that both sides of a ratio run equally long and meet the same machine.
 */
public final class ScaleReport {
    /** The system properties "small" and "rounds" allow other sizes, and fewer rounds under -Xint. */
    private static final int SMALL = Integer.getInteger("small", 500);

    private static final int FACTOR = 10;
    private static final double GOAL = 12;
    private static final int ROUNDS = Integer.getInteger("rounds", 11);
    private static final int WARM_UP_ROUNDS = 1 + ROUNDS / 4;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private record Cost(double time, double bytes) {}

    private ScaleReport() {}

    /** Takes a pattern for the cases, such as {@code UNION_MEMBERS ts>.*}. */
    public static void main(String[] args) {
        String wanted = args.length == 0 ? ".*" : String.join(" ", args);
        // A conversion on a smaller stack would move to another thread, whose work is not counted.
        List<Cost> ratios =
                Stacks.call(GraphCheck.stackBytes(Limits.DEFAULT) + Inclusion.STACK_BYTES, () -> measureAll(wanted));
        summarize("Time", ratios, Cost::time);
        summarize("Bytes allocated", ratios, Cost::bytes);
    }

    private static List<Cost> measureAll(String wanted) {
        List<Cost> ratios = new ArrayList<>();
        for (Growth growth : Growth.values()) {
            for (Format from : Formats.ALL) {
                for (Format to : Formats.ALL) {
                    String name = growth + " " + from.id() + ">" + to.id();
                    // The input is made by writing it.
                    if (from.reader() != null && from.writer() != null && to.writer() != null && name.matches(wanted)) {
                        ratios.add(measure(name, size -> converting(written(growth, from, size), to)));
                    }
                }
            }
        }
        for (Growth growth : Growth.values()) {
            String name = growth + " diff";
            if (name.matches(wanted)) {
                ratios.add(measure(name, size -> comparing(growth, size)));
            }
        }
        for (Barrel barrel : Barrel.values()) {
            for (String from : Barrel.SOURCES) {
                String name = barrel + " " + from + ">jsc";
                if (name.matches(wanted)) {
                    ratios.add(measure(name, size -> converting(barrel.project(from, size), Formats.named("jsc"))));
                }
            }
        }
        return ratios;
    }

    private static Document written(Growth growth, Format format, int size) {
        String text =
                Conversions.convert("jsc", format.id(), growth.schema(size)).data();
        return new Document(Source.of(null, text), format, RelatedFiles.NONE);
    }

    private static Runnable converting(Document document, Format to) {
        return () -> new Converter(Limits.DEFAULT).convert(document, to, Options.DEFAULTS);
    }

    /** Every member and every constant changes, so that the reply grows too. */
    private static Runnable comparing(Growth growth, int size) {
        String old = growth.schema(size);
        String next = old.replace("\"string\"", "\"boolean\"")
                .replace("\"number\"", "\"integer\"")
                .replaceAll("(?<!\"kind\": )\\{ \"const\": \"v", "{ \"const\": \"w");
        List<Document> sides = Stream.of(old, next)
                .map(text -> new Document(Source.of(null, text), Formats.named("jsc"), RelatedFiles.NONE))
                .toList();
        return () -> JsonPrinter.document(DiffReplies.comparison(
                new Differ(Limits.DEFAULT).compare(sides.get(0), sides.get(1), Options.DEFAULTS)));
    }

    private static Cost measure(String name, IntFunction<Runnable> ofSize) {
        Cost ratio = ratio(ofSize.apply(SMALL), ofSize.apply(SMALL * FACTOR));
        System.out.printf(Locale.ROOT, "%-32s time %4.1f, bytes %4.1f%n", name, ratio.time(), ratio.bytes());
        return ratio;
    }

    private static Cost ratio(Runnable small, Runnable large) {
        List<Cost> rounds = new ArrayList<>();
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            Cost ofSmall = meanCost(small, FACTOR);
            Cost ofLarge = meanCost(large, 1);
            rounds.add(new Cost(ofLarge.time() / ofSmall.time(), ofLarge.bytes() / ofSmall.bytes()));
        }
        List<Cost> warm = rounds.subList(WARM_UP_ROUNDS, rounds.size());
        return new Cost(sorted(warm, Cost::time)[ROUNDS / 2], sorted(warm, Cost::bytes)[ROUNDS / 2]);
    }

    private static Cost meanCost(Runnable work, int runs) {
        double time = THREADS.getCurrentThreadCpuTime();
        double bytes = THREADS.getCurrentThreadAllocatedBytes();
        for (int run = 0; run < runs; run++) {
            work.run();
        }
        return new Cost(
                (THREADS.getCurrentThreadCpuTime() - time) / runs,
                (THREADS.getCurrentThreadAllocatedBytes() - bytes) / runs);
    }

    private static void summarize(String title, List<Cost> ratios, ToDoubleFunction<Cost> measure) {
        double[] all = sorted(ratios, measure);
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f, worst %.1f; %d of %d over %.0f%n",
                title,
                all[all.length / 2],
                all[all.length - 1],
                Arrays.stream(all).filter(ratio -> ratio > GOAL).count(),
                all.length,
                GOAL);
    }

    private static double[] sorted(List<Cost> costs, ToDoubleFunction<Cost> measure) {
        return costs.stream().mapToDouble(measure).sorted().toArray();
    }
}
