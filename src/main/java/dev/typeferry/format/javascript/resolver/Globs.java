package dev.typeferry.format.javascript.resolver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Patterns of paths, as tsconfig.json and workspaces have them. */
final class Globs {
    private static final Pattern BRACES = Pattern.compile("([^{]*+)\\{([^}]*+)}(.*+)");

    private Globs() {}

    /** <code>a/{b,c}</code> as {@code a/b} and {@code a/c}. Only the first braces count, so the patterns stay few. */
    static List<String> withoutBraces(String pattern) {
        Matcher braces = BRACES.matcher(pattern);
        return braces.matches()
                ? Arrays.stream(braces.group(2).split(",", -1))
                        .map(choice -> braces.group(1) + choice + braces.group(3))
                        .toList()
                : List.of(pattern);
    }

    /** Whether a pattern fits a path or a folder above it. It keeps every way to match, so it never backtracks. */
    static boolean fits(String pattern, String path) {
        String text = path + "/";
        String glob = ProjectFiles.asFolder(pattern);
        BitSet ends = new BitSet();
        ends.set(0);
        for (int at = 0; at < glob.length() && !ends.isEmpty(); at++) {
            BitSet next = new BitSet();
            char wanted = glob.charAt(at);
            boolean anyFolders = glob.startsWith("**/", at);
            for (int i = ends.nextSetBit(0); i <= text.length(); i++) {
                boolean afterSlash = i > 0 && text.charAt(i - 1) == '/';
                if (anyFolders) {
                    next.set(i, ends.get(i) || afterSlash);
                } else if (wanted == '*') {
                    next.set(i, ends.get(i) || (i > 0 && next.get(i - 1) && !afterSlash));
                } else if (ends.get(i) && i < text.length()) {
                    next.set(i + 1, wanted == '?' ? text.charAt(i) != '/' : text.charAt(i) == wanted);
                }
            }
            at += anyFolders ? 2 : 0;
            ends = next;
        }
        return !ends.isEmpty();
    }
}
