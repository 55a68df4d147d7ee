package dev.typeferry.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file, as people save it, into text. */
final class Decoder {
    private static final String WINDOWS_1252 = charactersOf(Charset.forName("windows-1252"));
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final char REPLACEMENT = '\uFFFD';
    private static final int SNIFFED_BYTES = 512;

    record Decoded(String text, boolean guessed) {}

    private Decoder() {}

    static Decoded decode(byte[] bytes, @Nullable Charset declared) {
        Charset evident = evidentCharset(bytes);
        if (evident != null) {
            return new Decoded(new String(bytes, evident), false);
        }
        // Clients declare UTF-8 out of habit, so the bytes are checked as if nothing were declared.
        if (declared != null && !declared.equals(StandardCharsets.UTF_8)) {
            return new Decoded(new String(bytes, declared), false);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf(REPLACEMENT) < 0 ? new Decoded(text, false) : decodeMixed(bytes);
    }

    /** Takes each byte that is not UTF-8 as Windows-1252, which also suits a file that two editors have saved. */
    private static Decoded decodeMixed(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean guessed = false;
        while (utf8.decode(in, out, true).isError()) {
            out.put(WINDOWS_1252.charAt(in.get() & 0xFF));
            guessed = true;
        }
        return new Decoded(out.flip().toString(), guessed);
    }

    private static String charactersOf(Charset singleByte) {
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) i;
        }
        return new String(all, singleByte);
    }

    private static @Nullable Charset evidentCharset(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return startsWith(bytes, 0xFF, 0xFE, 0, 0) ? UTF_32LE : StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        return startsWith(bytes, 0, 0, 0xFE, 0xFF) ? UTF_32BE : unmarkedUtf16(bytes);
    }

    /** Source text has no NUL characters, but each ASCII character of UTF-16 has a zero byte. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
        for (int i = 0; i < sniffed; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (bytes.length % 2 != 0 || Math.abs(zeros[0] - zeros[1]) * 16 <= sniffed) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
