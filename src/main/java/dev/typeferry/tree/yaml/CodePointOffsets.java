package dev.typeferry.tree.yaml;

import java.util.Arrays;

/** Translates offsets that count code points, as the YAML engine's do, to UTF-16 offsets. */
final class CodePointOffsets {
    /** The code point offset of each character that takes two UTF-16 units. */
    private final int[] wide;

    CodePointOffsets(String text) {
        wide = new int[text.length() - text.codePointCount(0, text.length())];
        for (int at = 0, found = 0; found < wide.length; at++) {
            if (Character.isSupplementaryCodePoint(text.codePointAt(at))) {
                wide[found] = at - found;
                found++;
            }
        }
    }

    int toUtf16(int codePointOffset) {
        int found = Arrays.binarySearch(wide, codePointOffset);
        return codePointOffset + (found >= 0 ? found : -found - 1);
    }
}
