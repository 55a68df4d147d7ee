package dev.typeferry.tree;

/** JSON's escapes of a backslash and one letter, in both directions. */
public final class JsonEscapes {
    public static final char NONE = 0;

    private static final int ASCII = 128;
    private static final char[] CHARACTER_BY_LETTER = new char[ASCII];
    private static final char[] LETTER_BY_CHARACTER = new char[ASCII];

    static {
        String letters = "\"\\/bfnrt";
        String characters = "\"\\/\b\f\n\r\t";
        for (int i = 0; i < letters.length(); i++) {
            CHARACTER_BY_LETTER[letters.charAt(i)] = characters.charAt(i);
            LETTER_BY_CHARACTER[characters.charAt(i)] = letters.charAt(i);
        }
    }

    private JsonEscapes() {}

    /** The character that a letter after a backslash stands for, or {@link #NONE}. */
    public static char characterOf(char letter) {
        return letter < ASCII ? CHARACTER_BY_LETTER[letter] : NONE;
    }

    /** The letter that stands for a character after a backslash, or {@link #NONE}. */
    public static char letterOf(char character) {
        return character < ASCII ? LETTER_BY_CHARACTER[character] : NONE;
    }
}
