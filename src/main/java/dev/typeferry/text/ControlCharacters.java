package dev.typeferry.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Characters that an editor hides, a terminal obeys, and that make Git take a file for binary. */
public final class ControlCharacters {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t]]");

    private ControlCharacters() {}

    /** A line in which each of them but the tab is spelled as its escape in JSON. */
    public static String escape(String line) {
        for (int at = 0; at < line.length(); at++) {
            if (Character.isISOControl(line.charAt(at))) {
                return CONTROL.matcher(line)
                        .replaceAll(control -> Matcher.quoteReplacement(
                                "\\u%04x".formatted((int) control.group().charAt(0))));
            }
        }
        return line;
    }
}
