package dev.typeferry.analysis;

import static dev.typeferry.testing.Graphs.ref;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.testing.Graphs;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypeKeyTest {

    private final Graph graph = Graphs.of("""
        A: { type: object, description: One, properties: { x: {} } }, B: { type: object, properties: { x: {} } }
        """);

    @Test
    void aCopyWithOtherAnnotationsHasTheSameKeyButALookAlikeHasNot() {
        Type a = graph.get("A").type();
        assertThat(TypeKey.of(a.withoutAnnotations())).isEqualTo(TypeKey.of(a));
        assertThat(TypeKey.of(graph.get("B").type())).isNotEqualTo(TypeKey.of(a));
    }

    @Test
    void theOrderOfMembersDoesNotCountButHowTheyCombineDoes() {
        Object union = TypeKey.of(Union.of(List.of(ref("A"), ref("B")), Meta.NONE));
        assertThat(TypeKey.of(Union.of(List.of(ref("B"), ref("A")), Meta.NONE))).isEqualTo(union);
        assertThat(TypeKey.of(Intersection.of(List.of(ref("A"), ref("B")), Meta.NONE)))
                .isNotEqualTo(union);
    }
}
