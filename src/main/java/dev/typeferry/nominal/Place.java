package dev.typeferry.nominal;

import dev.typeferry.model.ApiSites;
import dev.typeferry.text.Plurals;
import dev.typeferry.text.Words;

/**
 * Where a type stands. One without a name gets it from there: {@code status} in {@code Order} is {@code OrderStatus}.
 *
 * @param home the declared name of the definition that it is somewhere inside
 * @param parent the declared name of the type directly around it, or empty
 * @param word what it is called there, as the source spells it
 * @param member the JSON member of the parent that holds it, or empty
 */
public record Place(String home, String parent, String word, String member) {
    /** A longer name leaves out the types between the home and the word. */
    private static final int LONGEST_NAME = 100;

    /** The place of a declared type itself. */
    public static Place of(String home, String name) {
        return new Place(home, name, "", "");
    }

    /** The place of a part of an operation: a body is named as the site is, and a parameter after that. */
    public static Place of(ApiSites.Site site) {
        String owner = site.owner();
        return site.member().isEmpty()
                ? of(owner, "").member(owner)
                : of(owner, owner).member(site.member());
    }

    public Place member(String name) {
        return new Place(home, parent, name, name);
    }

    /** The place of an item or a map's value: {@code entries} gives {@code Entry}, and {@code data} {@code DataItem}. */
    public Place inside(String suffix) {
        return new Place(home, parent, Plurals.singular(Words.quietPascalCase(word), suffix), member);
    }

    Place part(String suffix) {
        return new Place(home, parent, Words.quietPascalCase(word) + suffix, member);
    }

    /** The text that a type here is named after. */
    public String typeName() {
        String own = Words.quietPascalCase(word);
        String outer = Words.pascalCase(parent.length() + own.length() > LONGEST_NAME ? home : parent);
        return own.length() > outer.length() && own.startsWith(outer) ? own : outer + own;
    }

    /** For a diagnostic: {@code Order.status}. */
    public String path() {
        return member.isEmpty() || parent.isEmpty() ? parent + member : parent + "." + member;
    }
}
