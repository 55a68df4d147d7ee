package dev.typeferry.format.java.writer;

import dev.typeferry.format.java.writer.code.Identifiers;
import dev.typeferry.text.Plurals;
import dev.typeferry.text.Words;

/**
 * Where a type without a name stands, from which it gets one: {@code status} in {@code Order} is {@code OrderStatus}.
 *
 * @param home the Java name of the definition that it is somewhere inside
 * @param parent the Java name of the type directly around it, or empty
 * @param word what it is called there, as the source spells it
 * @param member the JSON member of the parent that holds it, or empty
 */
record Place(String home, String parent, String word, String member) {
    /** A longer name leaves out the types between the home and the word. */
    private static final int LONGEST_NAME = 100;

    /** The place of a declared type itself. */
    static Place of(String home, String name) {
        return new Place(home, name, "", "");
    }

    Place member(String name) {
        return new Place(home, parent, name, name);
    }

    /** The place of an item or a map's value: {@code entries} gives {@code Entry}, and {@code data} {@code DataItem}. */
    Place inside(String suffix) {
        return new Place(home, parent, Plurals.singular(Words.quietPascalCase(word), suffix), member);
    }

    Place part(String suffix) {
        return new Place(home, parent, Words.quietPascalCase(word) + suffix, member);
    }

    String typeName() {
        String own = Words.quietPascalCase(word);
        String outer = Words.pascalCase(parent.length() + own.length() > LONGEST_NAME ? home : parent);
        return Identifiers.typeName(own.length() > outer.length() && own.startsWith(outer) ? own : outer + own);
    }

    /** For a diagnostic: {@code Order.status}. */
    String path() {
        return member.isEmpty() ? parent : parent + "." + member;
    }
}
