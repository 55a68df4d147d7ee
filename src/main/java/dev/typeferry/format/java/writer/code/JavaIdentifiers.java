package dev.typeferry.format.java.writer.code;

import dev.typeferry.format.FileNames;
import dev.typeferry.nominal.NameRules;
import dev.typeferry.nominal.Use;
import dev.typeferry.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes Java's names from any texts. */
public final class JavaIdentifiers implements NameRules {
    private static final Set<String> KEYWORDS = words(
            "_ abstract assert boolean break byte case catch char class const continue default do double else enum"
                    + " extends false final finally float for goto if implements import instanceof int interface long"
                    + " native new null package private protected public return short static strictfp super switch"
                    + " synchronized this throw throws transient true try void volatile while");
    private static final Set<String> METHODS_OF_OBJECT =
            words("clone finalize getClass hashCode notify notifyAll toString wait");

    /** Beside Java's own: the roots of the imports, which a type would hide, and the parameter that would hide a type. */
    private static final Set<String> NO_TYPE_NAMES = words("permits record sealed var yield java jakarta com value");

    private static final String DEVICES = "(?i:con|prn|aux|nul|com\\d|lpt\\d)";
    private static final String FOLDER =
            "(?!(?:" + String.join("|", KEYWORDS) + "|" + DEVICES + ")\\b)[A-Za-z_]\\w{0,63}+";

    public static final Pattern PACKAGE = Pattern.compile("(?!java\\b)" + FOLDER + "(?:\\." + FOLDER + "){0,31}");
    public static final Pattern OUTER_CLASS = Pattern.compile(
            "(?!(?:" + String.join("|", NO_TYPE_NAMES) + "|" + String.join("|", UsedNames.NAMES) + ")$)" + FOLDER);

    /** With the outer class and a wrapper around it, the name of a class file must stay within 255 bytes. */
    private static final int MOST_TYPE_BYTES = 150;

    /** A record's class holds the names of all components in one constant of at most 65,535 bytes. */
    private static final int MOST_MEMBER_BYTES = 200;

    private static final Pattern PLAIN_MEMBER = Pattern.compile("[a-z][a-zA-Z0-9]{0,99}");

    private final List<String> taken;

    /** A large document repeats the same few names thousands of times. */
    private final Map<String, String> camelCased = new HashMap<>();

    /** @param taken the outer class, and the other types that the output declares by itself */
    public JavaIdentifiers(List<String> taken) {
        this.taken = taken;
    }

    @Override
    public List<String> takenTypeNames() {
        return taken;
    }

    /** No two types may be one file, even where the file system is blind to case. */
    @Override
    public String clashKey(String typeName) {
        return FileNames.fold(typeName);
    }

    /** Whether a type may have this name, both in the source text and as a file. */
    @Override
    public boolean isTypeName(String name) {
        return !name.isEmpty()
                && Character.isJavaIdentifierStart(name.codePointAt(0))
                && name.codePoints().allMatch(JavaIdentifiers::isNamePart)
                && !KEYWORDS.contains(name)
                && !NO_TYPE_NAMES.contains(name)
                && !UsedNames.NAMES.contains(name)
                && FileNames.isPortable(name)
                && cut(name, MOST_TYPE_BYTES).equals(name);
    }

    /** {@code line-item} gives {@code LineItem}, and {@code List} gives {@code ListType}. */
    @Override
    public String typeName(String text) {
        String name = Words.quietPascalCase(text);
        name = cut(name.isEmpty() || startsWithLetter(name) ? name : "Type" + name, MOST_TYPE_BYTES);
        return isTypeName(name) ? name : name + "Type";
    }

    /** {@code booked_at} gives {@code bookedAt}; {@code class} gives {@code classValue}, and a flag {@code private} {@code isPrivate}. */
    @Override
    public String fieldName(String jsonName, Use type) {
        return memberName(jsonName, type.is(Use.Kind.BOOLEAN));
    }

    /** {@code ListDAGs} gives {@code listDAGs}, and {@code repos/get} gives {@code reposGet}. */
    public String methodName(String id) {
        return memberName(id.matches("[A-Z][a-z].*") ? Words.uncapitalize(id) : id, false);
    }

    public String memberName(String text, boolean isFlag) {
        String name = camelCased.computeIfAbsent(text, JavaIdentifiers::camelCase);
        if (KEYWORDS.contains(name) || METHODS_OF_OBJECT.contains(name)) {
            return isFlag ? "is" + Words.capitalize(name) : name + "Value";
        }
        return name;
    }

    /** {@code inProgress} gives {@code IN_PROGRESS}, {@code -1} gives {@code MINUS_1}, and {@code *} {@code ASTERISK}. */
    @Override
    public String constantName(String text) {
        String name = String.join("_", Words.of(text)).toUpperCase(Locale.ROOT);
        return name.isEmpty() ? "EMPTY" : cut(startsWithLetter(name) ? name : "VALUE_" + name, MOST_MEMBER_BYTES);
    }

    private static String camelCase(String text) {
        if (PLAIN_MEMBER.matcher(text).matches()) {
            return text;
        }
        StringBuilder camel = new StringBuilder();
        for (String word : Words.of(text)) {
            String lower = word.toLowerCase(Locale.ROOT);
            camel.append(camel.isEmpty() ? lower : Words.capitalize(lower));
        }
        return cut(startsWithLetter(camel.toString()) ? camel.toString() : "value" + camel, MOST_MEMBER_BYTES);
    }

    private static boolean startsWithLetter(String name) {
        return !name.isEmpty() && Character.isLetter(name.codePointAt(0));
    }

    /** Without {@code $}, which the names of nested classes' files use, and without what javac ignores. */
    private static boolean isNamePart(int character) {
        return Character.isJavaIdentifierPart(character)
                && !Character.isIdentifierIgnorable(character)
                && character != '$';
    }

    /** The start of a name that has at most so many bytes in a class file, where half a surrogate pair takes three. */
    private static String cut(String name, int mostBytes) {
        int bytes = 0;
        for (int at = 0; at < name.length(); at++) {
            bytes += name.charAt(at) < 0x80 ? 1 : 3;
            if (bytes > mostBytes) {
                return name.substring(0, Character.isLowSurrogate(name.charAt(at)) ? at - 1 : at);
            }
        }
        return name;
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }
}
