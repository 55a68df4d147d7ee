package dev.typeferry.web.overload;

import java.util.concurrent.ThreadLocalRandom;

/**
 * Guesses the heap that the work on a body will take. Its size alone says little: a megabyte of descriptions becomes a
 * few strings, and a megabyte of {@code [0,0,0]} half a million nodes.
 */
public final class MemoryEstimate {
    /** The text in UTF-16, the strings cut from it, and the output. */
    private static final int BYTES_PER_BYTE = 5;

    /** A node of the tree, of the graph and of the output. */
    private static final int BYTES_PER_SEPARATOR = 200;

    private static final String SEPARATORS = ",:;|&{[(<";
    private static final int SAMPLES = 4096;
    private static final int BYTES_PER_SAMPLE_AT_LEAST = 64;

    private MemoryEstimate() {}

    /** Samples random bytes. That is cheap, and unlike a fixed stride it cannot miss a regular pattern. */
    public static long of(byte[] body) {
        int samples = Math.min(SAMPLES, body.length / BYTES_PER_SAMPLE_AT_LEAST);
        long separators = 0;
        for (int i = 0; i < samples; i++) {
            separators += startsNode(body, ThreadLocalRandom.current().nextInt(body.length - 1)) ? 1 : 0;
        }
        return (long) body.length * BYTES_PER_BYTE
                + body.length * separators * BYTES_PER_SEPARATOR / Math.max(samples, 1);
    }

    private static boolean startsNode(byte[] body, int at) {
        boolean yamlItem = body[at] == '-' && body[at + 1] == ' ';
        return yamlItem || SEPARATORS.indexOf(body[at]) >= 0;
    }
}
