package dev.typeferry.format.samples;

import dev.typeferry.text.Plurals;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;

/**
 * Where values stand.
 *
 * @param key the nearest member's key, by which options name it
 * @param name what a type for them would be called
 * @param parent the same for the object that has the member
 */
record Site(String key, String name, String parent, Span span) {
    static Site root(String name, Span span) {
        return new Site(name, name, "", span);
    }

    Site member(Column column) {
        String words = Words.quietPascalCase(column.key());
        boolean usable = !words.isEmpty() && !Character.isDigit(words.charAt(0));
        return new Site(
                column.key(), usable ? words : name + (words.isEmpty() ? "Member" : words), name, column.span());
    }

    /** The items of a list here. An option that names the member means them too. */
    Site items() {
        return new Site(key, Plurals.singular(name, "Item"), parent, span);
    }

    Site mapValues() {
        return new Site("", Plurals.singular(name, "Value"), parent, span);
    }

    /** {@code moored} in {@code Event} is {@code MooredEvent}. A tag of several words is a name as it stands. */
    Site variant(String tag, Span first) {
        String words = Words.quietPascalCase(tag);
        if (words.isEmpty() || Character.isDigit(words.charAt(0))) {
            return new Site(key, name + words, name, first);
        }
        return new Site(key, StructureNames.wordsOf(words).size() > 1 ? words : words + name, name, first);
    }
}
