package dev.typeferry.format.graphql.writer;

import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.format.graphql.syntax.Operation;
import dev.typeferry.format.graphql.writer.rules.LegalNames;
import dev.typeferry.format.graphql.writer.shape.Shape;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Stream;

/** Hands out the names of the output's types, in the style that {@code gqlNaming} asks for. */
final class TypeNames {
    private static final String INDEX = "T0";

    private final UniqueNames taken = new UniqueNames();
    private final boolean indexed;

    TypeNames(Graph graph, Set<String> reserved, SdlSettings settings) {
        this.indexed = settings.indexedNames();
        Stream.of(BuiltIns.SCALARS, reserved, graph.names())
                .flatMap(Collection::stream)
                .forEach(taken::reserve);
        Arrays.stream(Operation.values()).map(Operation::defaultTypeName).forEach(taken::reserve);
    }

    boolean isIndexed() {
        return indexed;
    }

    /** What the types inside a definition are named after. */
    String stem(Definition definition) {
        return indexed ? Words.capitalize(definition.name()) : LegalNames.type(LegalNames.word(definition.name()));
    }

    /** What the type for a shape is called, before it is made unique. */
    String ofShape(Shape shape, String stem) {
        return indexed && !(shape instanceof Shape.Choice) ? stem + INDEX : stem;
    }

    String ofField(String objectStem, String field) {
        if (indexed) {
            return objectStem + INDEX + Words.capitalize(field);
        }
        String word = LegalNames.word(field);
        return objectStem + (word.isEmpty() ? "Field" : word);
    }

    /** The items of {@code Order.lines} are {@code OrderLines}; those of a named list {@code Lines} are {@code LinesItem}. */
    String ofItem(String listStem, boolean listIsNamed) {
        return listStem + (indexed ? INDEX : listIsNamed ? "Item" : "");
    }

    String ofAlternative(String unionStem, int index) {
        return unionStem + (indexed ? "I" : "") + index;
    }

    String claim(String wanted) {
        return taken.claim(wanted);
    }

    /** Takes a name if it is free, and else the name with a suffix. */
    String claim(String wanted, String suffixIfTaken) {
        return taken.reserve(wanted) ? wanted : taken.claim(wanted + suffixIfTaken);
    }
}
