package dev.typeferry.web.response;

import dev.typeferry.tree.JsonEscapes;
import java.nio.charset.StandardCharsets;
import tools.jackson.core.util.ByteArrayBuilder;

/** Writes one long text as the inside of a JSON string, in ASCII alone, which clients decode several times as fast. */
final class Escaper {
    private static final int PIECE_LENGTH = 4 << 10;
    private static final int LONGEST_ESCAPE = 6;

    private final byte[] escaped = new byte[PIECE_LENGTH * LONGEST_ESCAPE + PlainBytes.SLACK];
    private int length;

    private Escaper() {}

    static void write(String text, ByteArrayBuilder out) {
        Escaper escaper = new Escaper();
        for (int start = 0; start < text.length(); start += PIECE_LENGTH) {
            escaper.fill(text.substring(start, Math.min(start + PIECE_LENGTH, text.length())));
            out.write(escaper.escaped, 0, escaper.length);
        }
    }

    private void fill(String piece) {
        length = 0;
        byte[] bytes = piece.getBytes(StandardCharsets.UTF_8);
        boolean ascii = piece.equals(new String(bytes, StandardCharsets.ISO_8859_1));
        if (ascii) {
            addAscii(bytes);
        } else {
            addEach(piece);
        }
    }

    private void addAscii(byte[] bytes) {
        int at = 0;
        while (at < bytes.length) {
            int plain = PlainBytes.copy(bytes, at, bytes.length, escaped, length);
            length += plain;
            at += plain;
            if (at < bytes.length) {
                addEscape((char) bytes[at++]);
            }
        }
    }

    private void addEach(String piece) {
        for (int at = 0; at < piece.length(); at++) {
            char next = piece.charAt(at);
            if (next < 0x80 && PlainBytes.isPlain(next)) {
                escaped[length++] = (byte) next;
            } else {
                addEscape(next);
            }
        }
    }

    private void addEscape(char unit) {
        escaped[length++] = '\\';
        char letter = JsonEscapes.letterOf(unit);
        if (letter != JsonEscapes.NONE) {
            escaped[length++] = (byte) letter;
            return;
        }
        escaped[length++] = 'u';
        for (int shift = 12; shift >= 0; shift -= 4) {
            escaped[length++] = (byte) Character.forDigit((unit >> shift) & 0xF, 16);
        }
    }
}
