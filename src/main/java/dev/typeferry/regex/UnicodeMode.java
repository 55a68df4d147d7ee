package dev.typeferry.regex;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Checks a JavaScript pattern in one pass, and rewrites what only the legacy grammar allows so that the flag {@code u}
 * allows it too: {@code \_} becomes {@code _}, and {@code [\w-.]} becomes {@code [\w\-.]}. All else is copied.
 */
final class UnicodeMode extends PatternCursor {
    private static final String SYNTAX_CHARACTERS = "^$\\.*+?()[]{}|/";
    private static final Pattern BRACES = Pattern.compile("\\{(\\d++)(?:,(\\d++)?)?}");
    private static final Pattern NAME = Pattern.compile("<([\\p{L}\\p{Nl}_$][\\p{L}\\p{Nl}\\p{M}\\p{Nd}\\p{Pc}$]*+)>");
    private static final Pattern PROPERTY = Pattern.compile("\\{([\\w=]++)}");
    private static final Pattern NUMBER = Pattern.compile("\\d++");
    private static final Pattern OCTAL = Pattern.compile("[0-3][0-7]{0,2}|[4-7][0-7]?");
    static final Pattern CODE = Pattern.compile("u([dD][89abAB]\\p{XDigit}{2})\\\\u([dD][c-fC-F]\\p{XDigit}{2})"
            + "|x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|u\\{0*((?:10|\\p{XDigit})?\\p{XDigit}{1,4})}");

    /** In place of a character: a set such as {@code \d}. */
    private static final int SET = -1;

    /** What a quantifier at this place would repeat. */
    private enum Operand {
        NOTHING,
        ATOM,
        LOOKAHEAD
    }

    private record Group(int start, Operand whenClosed) {}

    private final StringBuilder out;
    private final Set<String> names = new HashSet<>();
    private int captures;

    private UnicodeMode(String pattern) {
        super(pattern);
        this.out = new StringBuilder(pattern.length());
    }

    /** @throws PatternSyntaxException if the pattern is malformed */
    static String rewrite(String pattern) {
        UnicodeMode rewriter = new UnicodeMode(pattern);
        rewriter.countGroups();
        rewriter.terms();
        return pattern.contentEquals(rewriter.out) ? pattern : rewriter.out.toString();
    }

    /** Whether {@code \2} and {@code \k} refer to a group depends on groups that may come later. */
    private void countGroups() {
        boolean inClass = false;
        while (at < pattern.length()) {
            char next = pattern.charAt(at++);
            if (next == '\\') {
                at++;
            } else if (next == '[' || next == ']') {
                inClass = next == '[';
            } else if (next == '(' && !inClass) {
                if (!skip("?")) {
                    captures++;
                } else if (skip(NAME)) {
                    captures++;
                    if (!names.add(token.group(1))) {
                        throw malformed("two groups are named " + token.group(1));
                    }
                }
            }
        }
        at = 0;
    }

    private void terms() {
        Deque<Group> open = new ArrayDeque<>();
        Operand operand = Operand.NOTHING;
        int groupStart = 0;
        while (at < pattern.length()) {
            char next = pattern.charAt(at);
            if (next == '*' || next == '+' || next == '?' || (next == '{' && sees(BRACES))) {
                quantifier(operand, groupStart);
                operand = Operand.NOTHING;
            } else if (next == '(') {
                open.push(new Group(out.length(), openGroup()));
                operand = Operand.NOTHING;
            } else if (copy(")")) {
                if (open.isEmpty()) {
                    throw malformed("a ')' closes no group");
                }
                groupStart = open.getFirst().start();
                operand = open.pop().whenClosed();
            } else if (copy("^") || copy("$") || copy("|") || copy("\\b") || copy("\\B")) {
                operand = Operand.NOTHING;
            } else {
                atom();
                operand = Operand.ATOM;
            }
        }
        if (!open.isEmpty()) {
            throw malformed("a group is not closed");
        }
    }

    private void quantifier(Operand operand, int groupStart) {
        if (operand == Operand.NOTHING) {
            throw malformed("a quantifier has nothing to repeat");
        } else if (operand == Operand.LOOKAHEAD) {
            out.insert(groupStart, "(?:").append(')');
        }
        if (pattern.charAt(at) != '{' || !copy(BRACES)) {
            out.append(pattern.charAt(at++));
        } else if (token.group(2) != null && Double.parseDouble(token.group(1)) > Double.parseDouble(token.group(2))) {
            throw malformed("the numbers in " + token.group() + " are out of order");
        }
        copy("?");
    }

    private Operand openGroup() {
        if (copy("(?=") || copy("(?!")) {
            return Operand.LOOKAHEAD;
        } else if (copy("(?<=") || copy("(?<!")) {
            return Operand.NOTHING;
        } else if (copy("(?") ? copy(":") || copy(NAME) : copy("(")) {
            return Operand.ATOM;
        }
        throw malformed("JavaScript has no such kind of group");
    }

    private void atom() {
        if (copy("[")) {
            characterClass();
        } else if ("]{}".indexOf(pattern.charAt(at)) >= 0) {
            out.append('\\').append(pattern.charAt(at++));
        } else if (!names.isEmpty() && copy("\\k")) {
            if (!copy(NAME) || !names.contains(token.group(1))) {
                throw malformed("\\k names no group");
            }
        } else {
            character(false);
        }
    }

    private void characterClass() {
        copy("^");
        while (!copy("]")) {
            int first = character(true);
            if (!pattern.startsWith("-]", at) && copy("-")) {
                int hyphen = out.length() - 1;
                boolean endsWithHyphen = pattern.startsWith("-", at);
                int last = character(true);
                if (first == SET || last == SET) {
                    // No range: each of the three stands for itself, and must not begin a range with what follows.
                    out.insert(hyphen + 1, endsWithHyphen ? "\\" : "").insert(hyphen, '\\');
                    if (pattern.startsWith("-", at) && !pattern.startsWith("-]", at)) {
                        out.append('\\');
                    }
                } else if (first > last) {
                    throw malformed("a range is out of order");
                }
            }
        }
    }

    /** Copies a character or an escape, and returns its code point or {@link #SET}. */
    private int character(boolean inClass) {
        boolean escaped = skip("\\");
        if (isAtEnd()) {
            throw malformed("it ends inside a class or an escape");
        }
        if (escaped) {
            return escape(inClass);
        }
        int character = next();
        out.appendCodePoint(character);
        return character;
    }

    private int escape(boolean inClass) {
        int start = at - 1;
        char letter = pattern.charAt(at);
        if (Character.isDigit(letter) && sees(NUMBER)) {
            return numbered(inClass);
        } else if ((letter == 'x' || letter == 'u') && skip(CODE)) {
            return copied(start, codePoint(token));
        }
        int character = next();
        int control = "btnvfr".indexOf(letter);
        if (control >= 0) {
            return copied(start, '\b' + control);
        } else if ("dDwWsS".indexOf(letter) >= 0) {
            return copied(start, SET);
        } else if ((letter == 'p' || letter == 'P') && skip(PROPERTY)) {
            // The legacy grammar reads Java's \p{Alnum} as the text "p{Alnum}", which no author means.
            if (!UnicodeProperties.exists(token.group(1))) {
                throw malformed("JavaScript has no Unicode property " + token.group(1));
            }
            return copied(start, SET);
        } else if (letter == 'c') {
            return control(start, inClass);
        } else if (SYNTAX_CHARACTERS.indexOf(letter) >= 0 || (inClass && letter == '-')) {
            return copied(start, letter);
        }
        out.appendCodePoint(character);
        return character;
    }

    /** The character that a match of {@link #CODE} stands for. */
    static int codePoint(MatchResult token) {
        if (token.group(1) != null) {
            return Character.toCodePoint(
                    (char) HexFormat.fromHexDigits(token.group(1)), (char) HexFormat.fromHexDigits(token.group(2)));
        }
        return HexFormat.fromHexDigits(token.group(token.group(3) != null ? 3 : token.group(4) != null ? 4 : 5));
    }

    /** A backreference or {@code \0}; else, by the legacy grammar, an octal escape or the digit itself. */
    private int numbered(boolean inClass) {
        String digits = token.group();
        if (digits.equals("0") || (!inClass && digits.charAt(0) != '0' && Double.parseDouble(digits) <= captures)) {
            int start = at - 1;
            at = token.end();
            return copied(start, 0);
        }
        return inHexadecimal(skip(OCTAL) ? Integer.parseInt(token.group(), 8) : next());
    }

    /** {@code \cJ} is a line feed. Before no letter, the backslash and the c stand for themselves. */
    private int control(int start, boolean inClass) {
        char next = at < pattern.length() ? pattern.charAt(at) : ' ';
        if (next < 128 && Character.isLetter(next)) {
            return copied(start, next() % 32);
        } else if (inClass && CharacterSets.WORD.test(next)) {
            return inHexadecimal(next() % 32);
        }
        at--;
        return inHexadecimal('\\');
    }

    private int inHexadecimal(int character) {
        out.append("\\x").append(HexFormat.of().toHexDigits((byte) character));
        return character;
    }

    private int copied(int start, int character) {
        out.append(pattern, start, at);
        return character;
    }

    private boolean copy(String expected) {
        boolean found = skip(expected);
        out.append(found ? expected : "");
        return found;
    }

    private boolean copy(Pattern expected) {
        boolean found = skip(expected);
        out.append(found ? token.group() : "");
        return found;
    }
}
