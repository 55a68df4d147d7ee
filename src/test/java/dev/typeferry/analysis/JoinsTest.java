package dev.typeferry.analysis;

import static dev.typeferry.testing.Graphs.job;
import static dev.typeferry.testing.Graphs.schema;
import static dev.typeferry.testing.Graphs.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.model.ObjectType;
import dev.typeferry.pass.Approximation;
import dev.typeferry.testing.Graphs;
import java.util.List;
import org.junit.jupiter.api.Test;

class JoinsTest {
    private final Graph graph = Approximation.of(Graphs.of("""
        A: { type: object, required: [x, y], properties: { x: { type: string }, y: { type: string } } },
        B: { type: object, required: [x, z], properties: { y: { type: number }, z: { type: boolean } } },
        Pair: { type: array, prefixItems: [@A, { anyOf: [@A, @B] }] }
        """), "Target", job());

    @Test
    void aPropertyHasEveryStatedTypeAndIsRequiredIfAllRequireIt() {
        List<ObjectType> objects = List.of(
                (ObjectType) graph.get("A").type(), (ObjectType) graph.get("B").type());
        assertThat(show(Joins.objects(objects, Meta.NONE, job()), graph)).isEqualTo(schema("""
        { type: object, required: [x], properties: { x: { type: string }, y: { type: [string, number] }, z: { type: boolean } } }
        """));
    }

    @Test
    void aTuplesItemIsEachOfItsTypesOnce() {
        assertThat(show(Joins.itemOf((ArrayType) graph.get("Pair").type()), graph))
                .isEqualTo(schema("{ anyOf: [@A, @B] }"));
    }
}
