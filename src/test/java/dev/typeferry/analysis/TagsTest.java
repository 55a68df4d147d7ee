package dev.typeferry.analysis;

import static dev.typeferry.testing.Graphs.ref;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.model.Graph;
import dev.typeferry.testing.Graphs;
import dev.typeferry.tree.JsonString;
import java.util.List;
import org.junit.jupiter.api.Test;

class TagsTest {

    private final Graph graph = Graphs.of("""
        Pet: { type: object, required: [kind], properties: { kind: { enum: [cat, dog] } } },
        Cat: { allOf: [@Pet, { type: object, required: [kind, says], properties: { kind: { const: cat }, says: { const: mew } } }] },
        Dog: { type: object, required: [kind, says], properties: { kind: { const: dog }, says: { const: woof } } },
        Stray: { type: object, properties: { kind: { const: stray } } },
        Word: { type: string }
        """);
    private final Tags tags = new Tags(graph);

    @Test
    void findsTheNarrowestValuesOfEachMember() {
        assertThat(tags.find(List.of(ref("Cat"), ref("Dog")), null))
                .contains(new Tags.Tag("kind", List.of(List.of(JsonString.of("cat")), List.of(JsonString.of("dog")))));
    }

    @Test
    void takesThePreferredPropertyIfItIsATag() {
        assertThat(tags.find(List.of(ref("Cat"), ref("Dog")), "says").map(Tags.Tag::name))
                .contains("says");
        assertThat(tags.find(List.of(ref("Cat"), ref("Dog")), "other").map(Tags.Tag::name))
                .contains("kind");
    }

    @Test
    void aSharedOrOptionalValueIsNoTag() {
        assertThat(tags.find(List.of(ref("Pet"), ref("Dog")), null)).isEmpty();
        assertThat(tags.find(List.of(ref("Stray"), ref("Dog")), null)).isEmpty();
    }

    @Test
    void membersAreDisjointByKindOrByTag() {
        Disjointness disjointness = new Disjointness(graph, new Kinds(graph));
        assertThat(disjointness.holds(List.of(ref("Cat"), ref("Dog"), ref("Word"))))
                .isTrue();
        assertThat(disjointness.holds(List.of(ref("Cat"), ref("Pet")))).isFalse();
    }
}
