package dev.typeferry.web.request;

import dev.typeferry.tree.JsonEscapes;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Decodes one long JSON string from UTF-8. It works in pieces that stay in the processor's cache, so that the only
 * large array that it makes is the result's.
 */
final class Unescaper {
    static final int FAILED = -1;

    private static final int PIECE_BYTES = 16 << 10;
    private static final int LONGEST_CHARACTER = 4;
    private static final int UNICODE_ESCAPE_BYTES = 6;
    private static final char REPLACEMENT = '\uFFFD';

    private final byte[] json;
    private final byte[] piece;
    private final List<String> pieces = new ArrayList<>();
    private int length;

    Unescaper(byte[] json) {
        this.json = json;
        this.piece = new byte[Math.min(json.length, PIECE_BYTES) + LONGEST_CHARACTER + PlainBytes.SLACK];
    }

    /** Reads from after the opening quote, and returns the offset of the closing one, or {@link #FAILED}. */
    int read(int start) {
        int at = start;
        while (at != FAILED && at < json.length && json[at] != '"') {
            at = fillPiece(at);
            String decoded = new String(piece, 0, length, StandardCharsets.UTF_8);
            if (decoded.indexOf(REPLACEMENT) >= 0) {
                return FAILED;
            }
            pieces.add(decoded);
        }
        return at < json.length ? at : FAILED;
    }

    String text() {
        return String.join("", pieces);
    }

    private int fillPiece(int start) {
        int end = endOfPiece(start);
        int at = start;
        length = 0;
        while (at != FAILED && at < end) {
            int plain = PlainBytes.copy(json, at, end, piece, length);
            length += plain;
            at += plain;
            if (at == end || json[at] == '"') {
                break;
            }
            at = json[at] == '\\' && at + 1 < json.length ? unescape(at) : FAILED;
        }
        return at;
    }

    /** A piece does not end inside a character. */
    private int endOfPiece(int start) {
        if (json.length - start <= PIECE_BYTES) {
            return json.length;
        }
        int end = start + PIECE_BYTES;
        for (int back = 1; back < LONGEST_CHARACTER && (json[end] & 0xC0) == 0x80; back++) {
            end--;
        }
        return end;
    }

    private int unescape(int backslash) {
        char simple = JsonEscapes.characterOf((char) json[backslash + 1]);
        if (simple == JsonEscapes.NONE) {
            return unescapeUnicode(backslash);
        }
        piece[length++] = (byte) simple;
        return backslash + 2;
    }

    /** Fails on half of a surrogate pair, which UTF-8 cannot hold. */
    private int unescapeUnicode(int backslash) {
        int first = unitAt(backslash);
        int second = unitAt(backslash + UNICODE_ESCAPE_BYTES);
        boolean pair = first >= 0 && second >= 0 && Character.isSurrogatePair((char) first, (char) second);
        if (first < 0 || (!pair && Character.isSurrogate((char) first))) {
            return FAILED;
        }
        String character = Character.toString(pair ? Character.toCodePoint((char) first, (char) second) : first);
        for (byte next : character.getBytes(StandardCharsets.UTF_8)) {
            piece[length++] = next;
        }
        return backslash + character.length() * UNICODE_ESCAPE_BYTES;
    }

    /** The value of a Unicode escape; negative if none stands here. */
    private int unitAt(int backslash) {
        if (backslash + UNICODE_ESCAPE_BYTES > json.length || json[backslash] != '\\' || json[backslash + 1] != 'u') {
            return FAILED;
        }
        int unit = 0;
        for (int at = backslash + 2; at < backslash + UNICODE_ESCAPE_BYTES; at++) {
            unit = (unit << 4) | Character.digit(json[at], 16);
        }
        return unit;
    }
}
