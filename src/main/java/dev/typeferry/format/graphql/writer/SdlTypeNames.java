package dev.typeferry.format.graphql.writer;

import dev.typeferry.analysis.MemberNames;
import dev.typeferry.format.graphql.syntax.BuiltIns;
import dev.typeferry.format.graphql.syntax.Operation;
import dev.typeferry.format.graphql.writer.rules.LegalNames;
import dev.typeferry.format.graphql.writer.shape.SdlShape;
import dev.typeferry.format.graphql.writer.shape.SdlShapes;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Type;
import dev.typeferry.text.Lists;
import dev.typeferry.text.UniqueNames;
import dev.typeferry.text.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Hands out the names of the output's types, in the style that {@code gqlNaming} asks for. */
final class SdlTypeNames {
    private static final String INDEX = "T0";

    private final UniqueNames taken = new UniqueNames();
    private final boolean indexed;
    private final boolean descriptive;
    private final MemberNames memberNames;

    SdlTypeNames(Graph graph, Set<String> reserved, SdlSettings settings) {
        this.indexed = settings.indexedNames();
        this.descriptive = settings.descriptiveNames() && !indexed;
        this.memberNames = new MemberNames(graph);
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
    String ofShape(SdlShape shape, String stem) {
        return indexed && !(shape instanceof SdlShape.Choice) ? stem + INDEX : stem;
    }

    String ofField(String objectStem, String field) {
        if (indexed) {
            return objectStem + INDEX + Words.capitalize(field);
        }
        String word = LegalNames.word(field);
        return objectStem + (word.isEmpty() ? "Field" : word);
    }

    /** The items of {@code Order.lines} are {@code OrderLines}. */
    String ofItem(String listStem) {
        return indexed ? listStem + INDEX : listStem;
    }

    /** Those of a named list {@code Lines} are {@code LinesItem}. */
    String ofItem(Definition list) {
        return stem(list) + (indexed ? INDEX : "Item");
    }

    /** For each object of a union, the word that it is named after; empty where it is to be numbered. */
    List<String> wordsFor(List<SdlShape.Alternative> alternatives, SdlShapes shapes) {
        if (!descriptive) {
            return Collections.nCopies(alternatives.size(), "");
        }
        List<Type> objects = alternatives.stream()
                .<Type>map(member -> ((SdlShape.Struct) shapes.resolve(member.shape())).object())
                .toList();
        return Lists.map(memberNames.of(objects), LegalNames::word);
    }

    String ofAlternative(String unionStem, String word, int index) {
        if (word.isEmpty()) {
            return unionStem + (indexed ? "I" : "") + index;
        }
        return word.length() > unionStem.length() && word.startsWith(unionStem) ? word : unionStem + word;
    }

    /** Takes the name for an inline type. If it is taken, the descriptive style adds the type's kind: {@code OrderLineEnum}. */
    String claim(SdlShape shape, String stem, String side) {
        String kind =
                shape instanceof SdlShape.Enumeration ? "Enum" : shape instanceof SdlShape.Choice ? "Union" : "Object";
        String wanted = ofShape(shape, stem);
        return taken.claim(descriptive && taken.isTaken(wanted + side) ? wanted + kind + side : wanted + side);
    }

    String claim(String wanted) {
        return taken.claim(wanted);
    }

    /** Takes a name if it is free, and else the name with a suffix. */
    String claim(String wanted, String suffixIfTaken) {
        return taken.reserve(wanted) ? wanted : taken.claim(wanted + suffixIfTaken);
    }
}
