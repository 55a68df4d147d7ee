package dev.typeferry.format.javascript.printing;

import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonPrinter;
import java.util.Set;

/** TypeScript's rules for the names of types and properties. */
public final class Identifiers {
    private static final Set<String> RESERVED = Set.of("""
            abstract any arguments as asserts await bigint boolean break case catch class const continue debugger
            declare default delete do else enum eval export extends false finally for function globalThis if
            implements import in infer instanceof interface intrinsic keyof let never new null number object package
            private protected public readonly return static string super switch symbol this throw true try typeof
            undefined unique unknown var void while with yield
            """.split("\\s+"));

    private Identifiers() {}

    /** The name itself if a type may have it, and else one that is close. */
    public static String typeName(String name) {
        if (isIdentifier(name) && !RESERVED.contains(name)) {
            return name;
        }
        String pascal = Words.pascalCase(name)
                .codePoints()
                .filter(Identifiers::isPart)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        return isIdentifier(pascal) ? pascal : "_" + pascal;
    }

    /** A name as the key of a property, in quotes if it needs them. */
    public static String propertyKey(String name) {
        return isIdentifier(name) ? name : JsonPrinter.quote(name);
    }

    /** A name as a key of an object literal, where a plain {@code __proto__}, even in quotes, would set the prototype. */
    public static String literalKey(String name) {
        return name.equals("__proto__") ? "[\"__proto__\"]" : propertyKey(name);
    }

    private static boolean isIdentifier(String name) {
        for (int at = 0; at < name.length(); ) {
            int character = name.codePointAt(at);
            if (at == 0 ? !isStart(character) : !isPart(character)) {
                return false;
            }
            at += Character.charCount(character);
        }
        return !name.isEmpty();
    }

    /** U+2E2F is the one letter that Unicode keeps out of identifiers. */
    private static boolean isStart(int character) {
        return (character >= 'a' && character <= 'z')
                || character == '_'
                || character == '$'
                || (Character.isLetter(character) && character != 0x2E2F);
    }

    private static boolean isPart(int character) {
        return isStart(character)
                || Character.isDigit(character)
                || Character.getType(character) == Character.NON_SPACING_MARK
                || Character.getType(character) == Character.COMBINING_SPACING_MARK;
    }
}
