package dev.typeferry.format.graphql.documents;

import dev.typeferry.format.graphql.reader.CodegenNames;
import dev.typeferry.format.graphql.syntax.Declaration.Kind;
import dev.typeferry.format.graphql.syntax.Operation;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.text.Span;
import graphql.language.Definition;
import graphql.language.FragmentDefinition;
import graphql.language.SelectionSet;
import graphql.language.SelectionSetContainer;
import java.util.Locale;
import java.util.Optional;

/**
 * An operation or a fragment.
 *
 * @param keyword {@code query}, {@code mutation}, {@code subscription} or {@code fragment}
 * @param name its own, or one that is made up for an operation without any
 * @param suffix what follows its name in that of its type
 */
record Executable(String keyword, String name, String suffix, Definition<?> node, Span span) {
    static final String FRAGMENT = "fragment";

    SelectionSet selections() {
        return ((SelectionSetContainer<?>) node).getSelectionSet();
    }

    boolean isFragment() {
        return keyword.equals(FRAGMENT);
    }

    /** The type that it selects from, if the schema has one for such an operation. */
    Optional<String> parentIn(Schema schema) {
        return node instanceof FragmentDefinition fragment
                ? Optional.of(fragment.getTypeCondition().getName())
                : Optional.ofNullable(schema.roots().get(Operation.valueOf(keyword.toUpperCase(Locale.ROOT))))
                        .map(TypeRef::name)
                        .filter(root -> schema.is(root, Kind.OBJECT));
    }

    /** What its type is called until all names are settled. No type of a schema can have this name. */
    String label() {
        return keyword + " " + name;
    }

    /** The name of its type: {@code FindLockerQuery}. */
    String typeName() {
        return CodegenNames.ofType(name + suffix);
    }

    String documentName() {
        return CodegenNames.ofType(name + (isFragment() ? suffix + "Doc" : "Document"));
    }
}
