package dev.typeferry.format.zod.reader;

import dev.typeferry.format.javascript.constants.Value.RegexValue;
import dev.typeferry.regex.Regex;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A JSON Schema pattern has no flags, so this writes what they mean into the pattern: {@code /a./is} is {@code [aA][\s\S]}. */
final class RegexFlags {
    /** Parts that hold letters whose case the flag {@code i} does not touch. */
    private static final Pattern CASELESS = Pattern.compile("\\(\\?<[^=!>]++>|\\\\c[A-Za-z]|\\\\[^1-9kpPux]");

    private static final Pattern CODE = Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|u(\\p{XDigit}{4}))");

    private final String source;
    private final String flags;
    private final StringBuilder out = new StringBuilder();
    private int at;

    private RegexFlags(String source, String flags) {
        this.source = source;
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
        String pattern = flags.matches("[^ims]*") ? source : new RegexFlags(source, flags).rewrite();
        return pattern != null && flags.contains("y") ? "^(?:" + pattern + ")" : pattern;
    }

    private @Nullable String rewrite() {
        while (at < source.length()) {
            char next = source.charAt(at);
            if (next == '[') {
                if (!characterClass()) {
                    return null;
                }
            } else if (next == '.' && flags.contains("s")) {
                replace("[\\s\\S]");
            } else if ((next == '^' || next == '$') && flags.contains("m")) {
                replace(next == '^' ? "(?<!.)" : "(?!.)");
            } else {
                int start = out.length();
                BitSet others = new BitSet();
                if (!range(others, false)) {
                    return null;
                } else if (!others.isEmpty()) {
                    out.insert(start, '[').append((char) others.nextSetBit(0)).append(']');
                }
            }
        }
        return out.toString();
    }

    /** The other cases come last, so a last hyphen is escaped. */
    private boolean characterClass() {
        BitSet others = new BitSet();
        copy(source.startsWith("[^", at) ? 2 : 1);
        while (source.charAt(at) != ']') {
            if (source.startsWith("-]", at)) {
                replace("\\-");
            } else if (!range(others, true)) {
                return false;
            }
        }
        for (int first = others.nextSetBit(0); first >= 0; first = others.nextSetBit(others.nextClearBit(first))) {
            int last = others.nextClearBit(first) - 1;
            out.append((char) first).append(first == last ? "" : "-" + (char) last);
        }
        copy(1);
        return true;
    }

    /** Copies a character, an escape or a range, and adds its letters in the other case. False if that cannot be done. */
    private boolean range(BitSet others, boolean inClass) {
        Matcher caseless = CASELESS.matcher(source).region(at, source.length());
        if (!inClass && caseless.lookingAt()) {
            copy(caseless.end() - at);
            return true;
        }
        int first = character();
        int last = first;
        if (inClass && source.charAt(at) == '-' && source.charAt(at + 1) != ']') {
            copy(1);
            last = character();
        }
        if (!flags.contains("i")) {
            return true;
        }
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
        return first >= 0 && last >= 0;
    }

    /** Copies one character or escape. Gives 0 for an escape that is no letter, and -1 for one that may be. */
    private int character() {
        Matcher code = CODE.matcher(source).region(at, source.length());
        int character = source.codePointAt(at);
        if (character != '\\') {
            copy(Character.charCount(character));
            return character;
        } else if (code.lookingAt()) {
            copy(code.end() - at);
            return Integer.parseInt(code.group(1) != null ? code.group(1) : code.group(2), 16);
        }
        char escaped = source.charAt(at + 1);
        copy(2);
        return "123456789ckpPux".indexOf(escaped) >= 0 ? -1 : Character.isLetterOrDigit(escaped) ? 0 : escaped;
    }

    private void copy(int length) {
        out.append(source, at, at + length);
        at += length;
    }

    private void replace(String text) {
        out.append(text);
        at++;
    }
}
