package dev.typeferry.benchmark;

import com.sun.management.ThreadMXBean;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import dev.typeferry.testing.Conversions;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Stacks;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * Prints what ten times the size costs, for each pair of formats and each way to grow. One large conversion alternates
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
        List<Cost> ratios = Stacks.call(Stacks.bytesFor(Limits.DEFAULT), () -> measureAll(wanted));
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
                        Cost ratio = ratio(growth, from.id(), to.id());
                        System.out.printf(
                                Locale.ROOT, "%-32s time %4.1f, bytes %4.1f%n", name, ratio.time(), ratio.bytes());
                        ratios.add(ratio);
                    }
                }
            }
        }
        return ratios;
    }

    private static Cost ratio(Growth growth, String from, String to) {
        String small = Conversions.convert("jsc", from, growth.schema(SMALL)).data();
        String large =
                Conversions.convert("jsc", from, growth.schema(SMALL * FACTOR)).data();
        List<Cost> rounds = new ArrayList<>();
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            Cost ofSmall = meanCost(from, to, small, FACTOR);
            Cost ofLarge = meanCost(from, to, large, 1);
            rounds.add(new Cost(ofLarge.time() / ofSmall.time(), ofLarge.bytes() / ofSmall.bytes()));
        }
        List<Cost> warm = rounds.subList(WARM_UP_ROUNDS, rounds.size());
        return new Cost(sorted(warm, Cost::time)[ROUNDS / 2], sorted(warm, Cost::bytes)[ROUNDS / 2]);
    }

    private static Cost meanCost(String from, String to, String document, int runs) {
        double time = THREADS.getCurrentThreadCpuTime();
        double bytes = THREADS.getCurrentThreadAllocatedBytes();
        for (int run = 0; run < runs; run++) {
            Conversions.convert(from, to, document);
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
