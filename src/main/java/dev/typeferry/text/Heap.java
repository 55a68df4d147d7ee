package dev.typeferry.text;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import org.jspecify.annotations.Nullable;

/** Tells when the heap is about to run out, which is before the collector starts to take all the time. */
final class Heap {
    private static final double NEARLY_FULL = 0.85;

    private Heap() {}

    /** Whether the old generation was nearly full after its last collection, and still is. */
    static boolean isNearlyFull() {
        Runtime runtime = Runtime.getRuntime();
        if (runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 2) {
            return false;
        }
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            // Only the old generation has a usage threshold.
            if (pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported()) {
                return isNearlyFull(pool.getCollectionUsage()) && isNearlyFull(pool.getUsage());
            }
        }
        return false;
    }

    private static boolean isNearlyFull(@Nullable MemoryUsage usage) {
        return usage != null && usage.getMax() > 0 && usage.getUsed() > NEARLY_FULL * usage.getMax();
    }
}
