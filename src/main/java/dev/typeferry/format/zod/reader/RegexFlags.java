package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Value.RegexValue;
import dev.typeferry.regex.Regex;
import dev.typeferry.regex.RegexTokens;
import dev.typeferry.text.Lists;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON Schema pattern has no flags, so this writes what they mean into the pattern: {@code /a./is} is {@code [aA][\s\S]}. */
final class RegexFlags {
    /** In place of a character: an escape such as {@code \p{L}}, which may stand for a letter. */
    private static final int UNKNOWN = -1;

    private final String flags;
    private final StringBuilder out = new StringBuilder();

    private RegexFlags(String flags) {
        this.flags = flags;
    }

    /** Null if the expression is malformed, or no pattern says the same. */
    static @Nullable String pattern(RegexValue regex) {
        String flags = regex.flags();
        boolean differsWithU = !flags.contains("u") && regex.pattern().matches("(?s).*\\\\[pPu]\\{.*");
        if (flags.contains("v") || differsWithU || !Regex.isValid(regex.pattern())) {
            return null;
        }
        String source = Regex.forUnicodeMode(regex.pattern());
        String pattern = flags.matches("[^ims]*") ? source : new RegexFlags(flags).rewrite(source);
        return pattern != null && flags.contains("y") ? "^(?:" + pattern + ")" : pattern;
    }

    private @Nullable String rewrite(String source) {
        return Lists.all(RegexTokens.of(source), this::write) ? out.toString() : null;
    }

    /** False if the token cannot be written without the flags. */
    private boolean write(String token) {
        if (RegexTokens.isClass(token)) {
            return writeClass(token);
        }
        BitSet others = new BitSet();
        boolean caseless = RegexTokens.opensNamedGroup(token) || token.startsWith("\\c");
        if (!caseless && !addOtherCases(token, token, others)) {
            return false;
        }
        out.append(
                switch (token) {
                    case "." -> flags.contains("s") ? "[\\s\\S]" : token;
                    case "^" -> flags.contains("m") ? "(?<!.)" : token;
                    case "$" -> flags.contains("m") ? "(?!.)" : token;
                    default -> others.isEmpty() ? token : "[" + token + (char) others.nextSetBit(0) + "]";
                });
        return true;
    }

    /** The other cases come last, so a last hyphen is escaped. */
    private boolean writeClass(String token) {
        List<String> members = RegexTokens.membersOf(token);
        BitSet others = new BitSet();
        out.append(RegexTokens.openingOf(token));
        for (int at = 0; at < members.size(); ) {
            int last = at + 2 < members.size() && members.get(at + 1).equals("-") ? at + 2 : at;
            if (!addOtherCases(members.get(at), members.get(last), others)) {
                return false;
            }
            String range = String.join("", members.subList(at, last + 1));
            at = last + 1;
            out.append(range.equals("-") && at == members.size() ? "\\-" : range);
        }
        for (int first = others.nextSetBit(0); first >= 0; first = others.nextSetBit(others.nextClearBit(first))) {
            int last = others.nextClearBit(first) - 1;
            out.append((char) first).append(first == last ? "" : "-" + (char) last);
        }
        out.append(']');
        return true;
    }

    /** Adds the letters that the flag {@code i} adds to a range. False if they are unknown, or beyond ASCII. */
    private boolean addOtherCases(String from, String to, BitSet others) {
        if (!flags.contains("i")) {
            return true;
        }
        int first = character(from);
        int last = character(to);
        for (int character = Math.max(first, 0); character <= last; character++) {
            int other = Character.isUpperCase(character)
                    ? Character.toLowerCase(character)
                    : Character.toUpperCase(character);
            if (other != character && character > 'z') {
                return false;
            } else if (other != character) {
                others.set(other);
            }
        }
        return first != UNKNOWN && last != UNKNOWN;
    }

    /** The code point of a token. An escape such as {@code \d}, which the flag {@code i} does not touch, gives 0. */
    private static int character(String token) {
        if (!token.startsWith("\\")) {
            return token.codePointAt(0);
        } else if (token.matches("\\\\[xu]\\p{XDigit}++")) {
            return Integer.parseInt(token.substring(2), 16);
        }
        char escaped = token.charAt(1);
        return "123456789ckpPu".indexOf(escaped) >= 0 ? UNKNOWN : Character.isLetterOrDigit(escaped) ? 0 : escaped;
    }
}
