package dev.typeferry.web.request;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Copies the bytes that stand for themselves in a JSON string, eight at a time. */
final class PlainBytes {
    /** How far past the copied bytes the target may be written to. */
    static final int SLACK = Long.BYTES;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;

    private PlainBytes() {}

    /** Copies up to the first quote, backslash or control character, or else up to {@code end}, and returns how many. */
    static int copy(byte[] source, int start, int end, byte[] target, int targetStart) {
        int count = 0;
        for (; start + count + Long.BYTES <= end; count += Long.BYTES) {
            long word = (long) WORDS.get(source, start + count);
            WORDS.set(target, targetStart + count, word);
            long special = below(word, ' ') | below(word ^ ('"' * EACH_BYTE), 1) | below(word ^ ('\\' * EACH_BYTE), 1);
            if (special != 0) {
                return count + Long.numberOfTrailingZeros(special) / Byte.SIZE;
            }
        }
        for (; start + count < end && isPlain(source[start + count] & 0xFF); count++) {
            target[targetStart + count] = source[start + count];
        }
        return count;
    }

    private static boolean isPlain(int unit) {
        return unit >= ' ' && unit != '"' && unit != '\\';
    }

    /** Sets the top bit of the first byte that is less than a limit. The bits of later bytes mean nothing. */
    private static long below(long word, int limit) {
        return (word - limit * EACH_BYTE) & ~word & (EACH_BYTE << 7);
    }
}
