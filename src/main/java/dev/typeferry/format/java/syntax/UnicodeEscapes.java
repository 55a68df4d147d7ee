package dev.typeferry.format.java.syntax;

import java.util.HexFormat;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A source with its Unicode escapes decoded, which Java does before it looks for comments or strings.
 *
 * @param shifts from each offset in the text on, how much further on the source is
 */
record UnicodeEscapes(String text, NavigableMap<Integer, Integer> shifts) {

    static UnicodeEscapes decode(String source) {
        NavigableMap<Integer, Integer> shifts = new TreeMap<>();
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (int at = source.indexOf('\\'); at >= 0; at = source.indexOf('\\', at + 2)) {
            int digits = at + 1;
            while (digits < source.length() && source.charAt(digits) == 'u') {
                digits++;
            }
            if (digits > at + 1 && hasFourDigits(source, digits)) {
                text.append(source, copied, at).append((char) HexFormat.fromHexDigits(source, digits, digits + 4));
                copied = digits + 4;
                shifts.put(text.length(), copied - text.length());
            }
        }
        return new UnicodeEscapes(
                copied == 0
                        ? source
                        : text.append(source, copied, source.length()).toString(),
                shifts);
    }

    int sourceOffset(int offset) {
        Map.Entry<Integer, Integer> shift = shifts.floorEntry(offset);
        return shift == null ? offset : offset + shift.getValue();
    }

    private static boolean hasFourDigits(String source, int at) {
        return at + 4 <= source.length() && source.substring(at, at + 4).chars().allMatch(HexFormat::isHexDigit);
    }
}
