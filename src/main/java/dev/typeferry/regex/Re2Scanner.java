package dev.typeferry.regex;

import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Steps through one of Go's patterns, and reads the parts that stand for one character: letters, escapes and classes. */
final class Re2Scanner extends PatternCursor {
    private static final Pattern PERL_CLASS = Pattern.compile("\\\\([dwsDWS])");
    private static final Pattern POSIX_CLASS = Pattern.compile("\\[:(\\^?)(\\w*+):]");
    private static final Pattern PROPERTY = Pattern.compile("\\\\([pP])(?:\\{(\\^?)(\\w++)}|(\\w))");
    private static final Pattern OCTAL = Pattern.compile("\\\\(0[0-7]{0,2}|[1-7][0-7]{1,2})");
    private static final Pattern HEXADECIMAL =
            Pattern.compile("\\\\x(?:(\\p{XDigit}{2})|\\{0*((?:10|\\p{XDigit})?\\p{XDigit}{1,4})})");
    private static final Pattern CONTROL = Pattern.compile("\\\\([afnrtv])");
    private static final Pattern SIGN = Pattern.compile("\\\\([\\p{ASCII}&&\\P{Alnum}])");
    private static final Pattern RANGE_DASH = Pattern.compile("-(?=[^]])");
    /** Go's {@code \s} lacks the vertical tab and all beyond ASCII. */
    private static final Map<Character, String> PERL_RANGES =
            Map.of('d', "0-9", 'w', "0-9A-Za-z_", 's', "\\t\\n\\f\\r ");

    /**
     * A part of a class.
     *
     * @param spelling how JavaScript says it between brackets, if it has a short way
     */
    private record Item(BitSet members, @Nullable String spelling) {}

    private final Runnable tick;

    Re2Scanner(String pattern, Runnable tick) {
        super(pattern);
        this.tick = tick;
    }

    /** Reads what stands for one character, and returns it in JavaScript's spelling. */
    String characters(boolean anyCase) {
        if (skip("[")) {
            boolean negated = skip("^");
            return asClass(items(anyCase), negated, anyCase);
        }
        Item named = namedSet(anyCase);
        if (named != null) {
            String spelled = asClass(named, false, anyCase);
            // \d and \p{L} need no brackets.
            return spelled.matches("\\[\\\\(?:[dDwW]|[pP]\\{[^}]++})]")
                    ? spelled.substring(1, spelled.length() - 1)
                    : spelled;
        }
        int start = at;
        int character = character();
        String written = pattern.substring(start, at);
        return inEitherCase(
                character,
                isShared(written) && character != '{' ? written : CodePoints.outsideClass(character),
                anyCase);
    }

    /** Reads one character between {@code \Q} and {@code \E}. */
    String quoted(boolean anyCase) {
        int character = next();
        return inEitherCase(character, CodePoints.outsideClass(character), anyCase);
    }

    private static String inEitherCase(int character, String spelling, boolean anyCase) {
        BitSet others = anyCase ? CodePoints.otherCases(CodePoints.range(character, character)) : new BitSet();
        return others.isEmpty() ? spelling : "[" + spelling + CodePoints.asRanges(others) + "]";
    }

    private static String asClass(Item item, boolean negated, boolean anyCase) {
        BitSet others = anyCase ? CodePoints.otherCases(item.members()) : new BitSet();
        if (item.spelling() != null) {
            return (negated ? "[^" : "[") + item.spelling() + CodePoints.asRanges(others) + "]";
        }
        others.or(item.members());
        return CodePoints.asClass(negated ? CodePoints.complement(others) : others);
    }

    /** Reads up to and with the bracket that ends a class. One that stands first is a character. */
    private Item items(boolean anyCase) {
        BitSet members = new BitSet();
        StringBuilder spelling = new StringBuilder();
        boolean spelled = true;
        boolean afterSet = false;
        do {
            tick.run();
            Item set = skip(POSIX_CLASS) ? posixClass(anyCase) : namedSet(anyCase);
            // A bare dash could make a range with what a set or the other cases are spelled as.
            Item item = set != null ? set : range(!anyCase && (!afterSet || pattern.startsWith("-]", at)));
            afterSet = set != null;
            members.or(item.members());
            spelled &= item.spelling() != null;
            spelling.append(item.spelling());
        } while (!skip("]"));
        return new Item(members, spelled ? spelling.toString() : null);
    }

    private Item range(boolean dashMayBeBare) {
        StringBuilder spelling = new StringBuilder();
        int first = classCharacter(spelling, dashMayBeBare);
        int last = skip(RANGE_DASH) ? classCharacter(spelling.append('-'), dashMayBeBare) : first;
        if (last < first) {
            throw malformed("a range runs backwards");
        }
        return new Item(CodePoints.range(first, last), spelling.toString());
    }

    private int classCharacter(StringBuilder spelling, boolean dashMayBeBare) {
        int start = at;
        int character = character();
        String written = pattern.substring(start, at);
        boolean misread = written.equals("[") || written.equals("]") || (written.equals("-") && !dashMayBeBare);
        spelling.append(isShared(written) && !misread ? written : CodePoints.inClass(character));
        return character;
    }

    /** Whether JavaScript spells a character in the same way. */
    private static boolean isShared(String written) {
        return !written.startsWith("\\") || written.matches("\\\\(?:[fnrtv\\p{Punct} ]|x\\p{XDigit}{2})");
    }

    private int character() {
        if (skip(OCTAL)) {
            return Integer.parseInt(token.group(1), 8);
        } else if (skip(HEXADECIMAL)) {
            return Integer.parseInt(Objects.requireNonNullElse(token.group(1), token.group(2)), 16);
        } else if (skip(CONTROL)) {
            return "\007\f\n\r\t\013".charAt("afnrtv".indexOf(token.group(1)));
        } else if (skip(SIGN)) {
            return token.group(1).charAt(0);
        } else if (skip("\\")) {
            throw malformed("it has no escape \\" + Character.toString(next()));
        }
        return next();
    }

    private Item posixClass(boolean anyCase) {
        String ranges = PosixClasses.RANGES.get("[:" + token.group(2) + ":]");
        if (ranges == null) {
            throw malformed("it has no class " + token.group());
        }
        Item set = new Item(membersOf(ranges), ranges);
        return token.group(1).isEmpty() ? set : negated(set, null, anyCase);
    }

    private @Nullable Item namedSet(boolean anyCase) {
        if (skip(PROPERTY)) {
            return property(anyCase);
        } else if (!skip(PERL_CLASS)) {
            return null;
        }
        char letter = Character.toLowerCase(token.group(1).charAt(0));
        String ranges = Objects.requireNonNull(PERL_RANGES.get(letter));
        Item set = new Item(membersOf(ranges), letter == 's' ? ranges : "\\" + letter);
        return token.group(1).charAt(0) == letter ? set : negated(set, letter == 's' ? null : token.group(), anyCase);
    }

    /** {@code \pL}, {@code \p{Greek}} or {@code \P{^Lu}}. */
    private Item property(boolean anyCase) {
        String written = Objects.requireNonNullElse(token.group(3), token.group(4));
        String name = Stream.of("Script=" + written, written)
                .filter(UnicodeProperties::exists)
                .findFirst()
                .orElseThrow(() -> malformed("the class " + token.group() + " is not known"));
        Item set = new Item(CodePoints.withProperty(name), "\\p{" + name + "}");
        return token.group(1).equals("P") == "^".equals(token.group(2))
                ? set
                : negated(set, "\\P{" + name + "}", anyCase);
    }

    /** Go adds the other cases first and negates then, so that {@code (?i)\P{Lu}} takes no small letter either. */
    private static Item negated(Item set, @Nullable String spelling, boolean anyCase) {
        BitSet refused = anyCase ? CodePoints.otherCases(set.members()) : new BitSet();
        boolean same = refused.isEmpty();
        refused.or(set.members());
        return new Item(CodePoints.complement(refused), same ? spelling : null);
    }

    private BitSet membersOf(String ranges) {
        return new Re2Scanner(ranges + "]", tick).items(false).members();
    }

    /** A group of the expression that was last skipped. */
    String group(int number) {
        return Objects.requireNonNullElse(token.group(number), "");
    }
}
