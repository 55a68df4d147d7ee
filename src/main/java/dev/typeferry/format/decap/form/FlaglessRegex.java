package dev.typeferry.format.decap.form;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * JSON Schema's patterns are compiled with JavaScript's Unicode flag, and Decap's without. One that no longer compiles
 * would stop the editor from saving, and one that means something else would refuse good values.
 */
final class FlaglessRegex {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<quantifier>(?:[*+?]|\\{(?<least>\\d{1,9})(?:,(?<most>\\d{0,9}))?})\\??)"
                    + "|(?<open>\\((?:\\?(?:[:=!]|<[=!]|<(?<name>[A-Za-z_$][\\w$]*+)>))?)"
                    + "|(?<anchor>[|^$]|\\\\[bB])"
                    + "|\\\\u\\p{XDigit}{4}|\\\\x\\p{XDigit}{2}|\\\\[^pPukcxAZz]|\\{(?!\\d)|[^\\\\{]",
            Pattern.DOTALL);
    private static final Pattern CLASS_ATOM =
            Pattern.compile("\\\\u\\p{XDigit}{4}|\\\\x\\p{XDigit}{2}|\\\\[^pPukcx1-9]|[^\\\\]", Pattern.DOTALL);
    private static final int NO_SINGLE_CHARACTER = -1;

    private final String regex;
    private final Matcher token;
    private final Matcher atom;
    private final Set<String> groupNames = new HashSet<>();
    /** For each open group, whether it may be repeated once it is closed, which a lookaround may not. */
    private final Deque<Boolean> openGroups = new ArrayDeque<>();

    private int at;
    private boolean repeatable;

    private FlaglessRegex(String regex) {
        this.regex = regex;
        this.token = TOKEN.matcher(regex);
        this.atom = CLASS_ATOM.matcher(regex);
    }

    /** Errs towards false for rare constructs, such as references to named groups. */
    static boolean keepsMeaning(String regex) {
        return regex.chars().noneMatch(unit -> Character.isSurrogate((char) unit))
                && new FlaglessRegex(regex).readAll();
    }

    private boolean readAll() {
        while (at < regex.length()) {
            if (!token.region(at, regex.length()).lookingAt()) {
                return false;
            }
            at = token.end();
            if (!acceptToken()) {
                return false;
            }
        }
        return openGroups.isEmpty();
    }

    private boolean acceptToken() {
        boolean followsAtom = repeatable;
        repeatable = false;
        if (token.group("quantifier") != null) {
            String most = token.group("most");
            return followsAtom
                    && (most == null
                            || most.isEmpty()
                            || Integer.parseInt(token.group("least")) <= Integer.parseInt(most));
        } else if (token.group("open") != null) {
            openGroups.push(!token.group().endsWith("=") && !token.group().endsWith("!"));
            return token.group("name") == null || groupNames.add(token.group("name"));
        } else if (token.group().equals(")")) {
            Boolean closed = openGroups.poll();
            repeatable = Boolean.TRUE.equals(closed);
            return closed != null;
        }
        repeatable = token.group("anchor") == null;
        return !token.group().equals("[") || readClass();
    }

    private boolean readClass() {
        at += regex.startsWith("^", at) ? 1 : 0;
        while (!regex.startsWith("]", at)) {
            OptionalInt low = readClassAtom();
            if (low.isEmpty()) {
                return false;
            }
            if (regex.startsWith("-", at) && !regex.startsWith("-]", at)) {
                at++;
                OptionalInt high = readClassAtom();
                if (high.isEmpty() || (high.getAsInt() != NO_SINGLE_CHARACTER && high.getAsInt() < low.getAsInt())) {
                    return false;
                }
            }
        }
        at++;
        return true;
    }

    private OptionalInt readClassAtom() {
        if (!atom.region(at, regex.length()).lookingAt()) {
            return OptionalInt.empty();
        }
        at = atom.end();
        String text = atom.group();
        if (text.length() != 2) {
            return OptionalInt.of(text.length() == 1 ? text.charAt(0) : Integer.parseInt(text.substring(2), 16));
        }
        char escaped = text.charAt(1);
        int control = "0btnvfr".indexOf(escaped);
        if (control >= 0) {
            return OptionalInt.of("\0\b\t\n\013\f\r".charAt(control));
        }
        return OptionalInt.of("dDsSwW".indexOf(escaped) >= 0 ? NO_SINGLE_CHARACTER : escaped);
    }
}
