package dev.typeferry.web.overload;

import java.nio.charset.StandardCharsets;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Guesses the heap that the work on a body will take. Its size alone says little: a megabyte of descriptions becomes a
 * few strings, and a megabyte of {@code [0,0,0]} half a million nodes.
 */
public final class MemoryEstimate {
    /** The text in UTF-16, the strings cut from it, and the output as it grows. */
    private static final int BYTES_PER_BYTE = 7;

    /** Jackson also holds a YAML request as an array of code points. */
    private static final int BYTES_PER_BYTE_OF_YAML = BYTES_PER_BYTE + Integer.BYTES;

    /** A node of the tree, of the graph and of the output. */
    private static final int BYTES_PER_SEPARATOR = 200;

    /** JSON Lines are reduced one at a time, so no tree of the whole is made. */
    private static final int BYTES_PER_SEPARATOR_IN_LINES = 40;

    private static final Pattern LINE_END = Pattern.compile("}(?:\\r?\\n|(?:\\\\r)?\\\\n)\\{");
    private static final int SLICE = 1 << 20;
    private static final int SLICES_AT_LEAST = 16;
    private static final String SEPARATORS = ",:;|&{[(<";
    private static final int SAMPLES = 4096;
    private static final int BYTES_PER_SAMPLE_AT_LEAST = 64;

    private MemoryEstimate() {}

    /** Samples random bytes. That is cheap, and unlike a fixed stride it cannot miss a regular pattern. */
    public static long of(byte[] body, boolean isYamlRequest) {
        int samples = Math.min(SAMPLES, body.length / BYTES_PER_SAMPLE_AT_LEAST);
        long separators = 0;
        for (int i = 0; i < samples; i++) {
            separators += startsNode(body, ThreadLocalRandom.current().nextInt(body.length - 1)) ? 1 : 0;
        }
        int bytesPerSeparator = isLongJsonLines(body) ? BYTES_PER_SEPARATOR_IN_LINES : BYTES_PER_SEPARATOR;
        return (long) body.length * (isYamlRequest ? BYTES_PER_BYTE_OF_YAML : BYTES_PER_BYTE)
                + body.length * separators * bytesPerSeparator / Math.max(samples, 1);
    }

    /** Whether a line of JSON Lines ends in each of the body's slices, also where the text is a JSON string. */
    private static boolean isLongJsonLines(byte[] body) {
        int slices = body.length / SLICE;
        return slices >= SLICES_AT_LEAST
                && IntStream.range(0, slices)
                        .allMatch(slice -> LINE_END.matcher(
                                        new String(body, slice * SLICE, SLICE, StandardCharsets.ISO_8859_1))
                                .find());
    }

    private static boolean startsNode(byte[] body, int at) {
        boolean yamlItem = body[at] == '-' && body[at + 1] == ' ';
        return yamlItem || SEPARATORS.indexOf(body[at]) >= 0;
    }
}
