package dev.typeferry.analysis;

import static dev.typeferry.testing.Graphs.ref;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.model.Graph;
import dev.typeferry.testing.Graphs;
import java.util.List;
import org.junit.jupiter.api.Test;

class MembersTest {

    private final Graph graph = Graphs.of("""
        A: { type: object, properties: { a: { type: string } } },
        B: { type: object, properties: { b: { type: string } } },
        C: { type: object, properties: { a: { const: x } } },
        Both: { allOf: [@A, @C] },
        Mixed: { allOf: [@A, { anyOf: [@B, @C] }] },
        Ruled: { allOf: [@A, { if: @C, then: @B }] }
        """);
    private final Members members = new Members(graph);

    @Test
    void listsEveryDeclarationOfAProperty() {
        Members.Parts parts = members.of(ref("Both"));
        assertThat(parts.areObjects()).isTrue();
        assertThat(parts.properties()).containsOnlyKeys("a");
        assertThat(parts.properties().get("a")).hasSize(2);
    }

    @Test
    void entersUnionsAndBranchesOnlyWhenAsked() {
        assertThat(members.of(ref("Mixed")).areObjects()).isFalse();
        assertThat(members.of(ref("Mixed")).properties()).containsOnlyKeys("a");
        assertThat(members.possible(List.of(ref("Mixed"))).properties()).containsOnlyKeys("a", "b");
        assertThat(members.possible(List.of(ref("Ruled"))).properties()).containsOnlyKeys("a");
        assertThat(members.conditional(List.of(ref("Ruled"))).properties()).containsOnlyKeys("a", "b");
    }

    @Test
    void aUnionRequiresWhatEachOfItsMembersDoes() {
        Members unions = new Members(Graphs.of("""
        X: { type: object, required: [x], properties: { x: {} } },
        XY: { allOf: [@X, { type: object, required: [y], properties: { y: {} } }] },
        Either: { anyOf: [@X, { anyOf: [@XY, @X] }] }
        """));
        assertThat(unions.requires(ref("Either"), property -> property.name().equals("x")))
                .isTrue();
        assertThat(unions.requires(ref("Either"), property -> property.name().equals("y")))
                .isFalse();
    }

    @Test
    void saysWhenItStoppedAtItsBound() {
        StringBuilder chain = new StringBuilder("T0: { type: object }");
        for (int i = 1; i <= Members.MOST_NODES; i++) {
            chain.append(", T%d: { allOf: [@T%d, { type: object, properties: { p%d: {} } }] }".formatted(i, i - 1, i));
        }
        Members deep = new Members(Graphs.of(chain.toString()));
        Members.Parts parts = deep.of(ref("T" + Members.MOST_NODES));
        assertThat(parts.complete()).isFalse();
        assertThat(parts.areObjects()).isFalse();
        assertThat(parts.properties()).containsKey("p" + Members.MOST_NODES);
        assertThat(deep.of(ref("T100")).properties()).hasSize(100);
    }
}
