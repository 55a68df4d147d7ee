package dev.typeferry.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Builds a text in pieces. One {@link StringBuilder} would copy all of it each time that it grows, and would take two
 * bytes for each character from the first that is not Latin-1.
 */
public final class LongText {
    private static final int PIECE_LENGTH = 16_000;

    private final List<String> pieces = new ArrayList<>();
    private int lengthOfPieces;
    private StringBuilder last = new StringBuilder();

    /** Where to append next. */
    public StringBuilder end() {
        if (last.length() > PIECE_LENGTH) {
            pieces.add(last.toString());
            lengthOfPieces += last.length();
            last = new StringBuilder(PIECE_LENGTH + PIECE_LENGTH / 8);
        }
        return last;
    }

    public int length() {
        return lengthOfPieces + last.length();
    }

    @Override
    public String toString() {
        return String.join("", Lists.concat(pieces, List.of(last.toString())));
    }
}
