package dev.typeferry.text;

import org.jspecify.annotations.Nullable;

/** Cuts strings from a text. Keys and short values repeat, so each is made into a string, and hashed, about once. */
public final class RecentStrings {
    private static final int LONGEST_SHARED = 32;

    private final String text;
    private final @Nullable String[] recent;

    public RecentStrings(String text) {
        this.text = text;
        this.recent = new String[Integer.highestOneBit(Math.min(text.length() / 32 + 1, 4096))];
    }

    public String cut(int start, int end) {
        int length = end - start;
        if (length == 0 || length > LONGEST_SHARED) {
            return text.substring(start, end);
        }
        int hash =
                ((length * 31 + text.charAt(start)) * 31 + text.charAt(start + length / 2)) * 31 + text.charAt(end - 1);
        int slot = hash & (recent.length - 1);
        String string = recent[slot];
        if (string == null || string.length() != length || !text.startsWith(string, start)) {
            string = text.substring(start, end);
            recent[slot] = string;
        }
        return string;
    }
}
