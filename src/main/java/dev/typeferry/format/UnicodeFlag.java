package dev.typeferry.format;

import java.util.regex.Pattern;

/** JSON Schema's patterns are compiled with JavaScript's flag {@code u}, and some targets cannot set it. */
public final class UnicodeFlag {
    private static final Pattern NEEDS_IT = Pattern.compile("\\\\[pPu]\\{|[\\x{10000}-\\x{10FFFF}]");

    private UnicodeFlag() {}

    /** Whether a pattern means something else without the flag, as one with a Unicode property or an emoji does. */
    public static boolean isNeededBy(String pattern) {
        return NEEDS_IT.matcher(pattern).find();
    }
}
