package dev.typeferry.tree.yaml;

import java.util.Map;
import java.util.TreeMap;

/**
 * Works around the YAML engine's refusal of a block scalar that holds nothing but indented empty lines, which is valid
 * YAML and is what common libraries write for a string of line breaks. The indentation moves to the end of the scalar's
 * header line, where it means nothing, so that every node keeps its offset.
 */
final class BlankBlockScalars {
    private final String text;
    /** For each apparent header, where the empty lines after it end. */
    private final TreeMap<Integer, Integer> blanksByHeader = new TreeMap<>();

    private boolean misjudged;

    BlankBlockScalars(String text) {
        this.text = text;
        for (int lineEnd = text.indexOf('\n'); lineEnd >= 0; lineEnd = text.indexOf('\n', lineEnd + 1)) {
            int header = lineEnd - (lineEnd > 0 && text.charAt(lineEnd - 1) == '\r' ? 2 : 1);
            header -= header > 0 && "+-".indexOf(text.charAt(header)) >= 0 ? 1 : 0;
            if (header >= 0 && "|>".indexOf(text.charAt(header)) >= 0) {
                noteIfOverindented(header, lineEnd);
            }
        }
    }

    private void noteIfOverindented(int header, int lineEnd) {
        int widestBlank = 0;
        int blanksEnd = lineEnd + 1;
        int spaces = 0;
        for (int at = blanksEnd; at < text.length() && " \r\n".indexOf(text.charAt(at)) >= 0; at++) {
            if (text.charAt(at) == '\n') {
                widestBlank = Math.max(widestBlank, spaces);
                blanksEnd = at + 1;
                spaces = 0;
            } else if (text.charAt(at) == ' ') {
                spaces++;
            }
        }
        if (widestBlank > spaces) {
            blanksByHeader.put(header, blanksEnd);
        }
    }

    /** The text for the engine. */
    String repairedText() {
        if (blanksByHeader.isEmpty()) {
            return text;
        }
        StringBuilder repaired = new StringBuilder(text);
        blanksByHeader.forEach((header, end) -> {
            int start = header + ("+-".indexOf(text.charAt(header + 1)) >= 0 ? 2 : 1);
            String breaks = text.substring(start, end).replace(" ", "");
            repaired.replace(start, end, " ".repeat(end - start - breaks.length()) + breaks);
        });
        return repaired.toString();
    }

    /** Takes back the repairs that turn out to lie in the text of a scalar, past its header line if it has one. */
    void sawScalar(int start, int end, boolean block) {
        // Only a scalar that spans a header and the empty line after it can hold a repair.
        if (!blanksByHeader.isEmpty() && start < blanksByHeader.lastKey() && end > blanksByHeader.firstKey()) {
            int textStart = block ? text.indexOf('\n', start) : start;
            Map<Integer, Integer> inside =
                    textStart >= 0 && textStart < end ? blanksByHeader.subMap(textStart, end) : new TreeMap<>();
            misjudged |= !inside.isEmpty();
            inside.clear();
        }
    }

    /** Whether a repair was taken back, so that the text must be parsed again. */
    boolean misjudged() {
        return misjudged;
    }
}
