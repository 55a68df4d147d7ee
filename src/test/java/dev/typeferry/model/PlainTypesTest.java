package dev.typeferry.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlainTypesTest {
    private static final Type TEXT = new StringType(List.of(), Meta.NONE);
    private static final Type RULE = new Rule.Not(TEXT, Meta.NONE);

    @Test
    void passesOverPlainMembersOnly() {
        Type bounded = new StringType(
                List.of(length(Constraint.Keyword.MIN_LENGTH), length(Constraint.Keyword.MAX_LENGTH)), Meta.NONE);
        Type holdingRule = Union.nullable(ArrayType.of(objectOf(TEXT, RULE), Meta.NONE));
        List<Type> visited = new ArrayList<>();

        PlainTypes.forEachOtherChild(
                objectOf(TEXT, bounded, Union.nullable(objectOf(TEXT)), holdingRule), visited::add);

        assertThat(visited).containsExactly(bounded, holdingRule);
    }

    @Test
    void findsARuleInAFieldsArgument() {
        Property field = new Property("field", TEXT, true, objectOf(RULE).properties(), Span.NONE);
        Graph graph =
                Graph.of(List.of(new Definition("Query", ObjectType.of(List.of(field), null, Meta.NONE), Span.NONE)));

        assertThat(PlainTypes.anyOther(graph, Rule.class::isInstance)).isTrue();
    }

    @Test
    void aMemberThatAPassMakesPlainIsPassedOverNextTime() {
        Type rewritten = PlainTypes.mapOtherChildren(objectOf(TEXT, RULE), unused -> TEXT);

        assertThat(rewritten).isEqualTo(objectOf(TEXT, TEXT));
        assertThat(PlainTypes.mapOtherChildren(rewritten, unused -> RULE)).isSameAs(rewritten);
    }

    private static Constraint length(Constraint.Keyword keyword) {
        return new Constraint(keyword, JsonNumber.of(1), Span.NONE);
    }

    private static ObjectType objectOf(Type... members) {
        List<Property> properties = new ArrayList<>();
        for (Type member : members) {
            properties.add(new Property("p" + properties.size(), member, true, Span.NONE));
        }
        return ObjectType.of(properties, null, Meta.NONE);
    }
}
