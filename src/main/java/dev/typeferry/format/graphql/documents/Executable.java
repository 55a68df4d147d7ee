package dev.typeferry.format.graphql.documents;

import dev.typeferry.format.graphql.reader.CodegenNames;
import dev.typeferry.text.Span;
import dev.typeferry.text.Words;
import graphql.language.Definition;
import graphql.language.SelectionSet;

/**
 * An operation or a fragment.
 *
 * @param keyword {@code query}, {@code mutation}, {@code subscription} or {@code fragment}
 * @param name its own, or one that is made up for an operation without any
 */
record Executable(String keyword, String name, Definition<?> node, SelectionSet selections, Span span) {
    static final String FRAGMENT = "fragment";

    boolean isFragment() {
        return keyword.equals(FRAGMENT);
    }

    /** What its type is called until all names are settled. No type of a schema can have this name. */
    String label() {
        return keyword + " " + name;
    }

    /** The name of its type: {@code FindLockerQuery}. */
    String typeName() {
        return CodegenNames.ofType(name + Words.capitalize(keyword));
    }

    String documentName() {
        return CodegenNames.ofType(name + (isFragment() ? "FragmentDoc" : "Document"));
    }
}
