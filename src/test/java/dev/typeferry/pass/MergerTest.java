package dev.typeferry.pass;

import static dev.typeferry.testing.Graphs.job;
import static dev.typeferry.testing.Graphs.schema;
import static dev.typeferry.testing.Graphs.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.model.Graph;
import dev.typeferry.model.Intersection;
import dev.typeferry.testing.Graphs;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import org.junit.jupiter.api.Test;

class MergerTest {

    private final Graph graph = Graphs.of("""
        A: { type: object, required: [x], properties: { x: { type: number } } },
        Narrower: { allOf: [@A, { type: object, properties: { x: { type: integer }, y: { type: string } } }] },
        Needy: { allOf: [{ type: object, properties: { x: { type: number } } }, { type: object, required: [x, y] }] },
        Split: { allOf: [{ type: [string, number] }, { type: [number, boolean] }] },
        Closed: { allOf: [@A, { type: object, additionalProperties: false }] }
        """);

    private JsonValue merged(String name) {
        return show(
                new Merger(graph, job()).flatten((Intersection) graph.get(name).type()), graph);
    }

    @Test
    void aPropertyGetsWhatEachPartDemands() {
        assertThat(merged("Narrower"))
                .isEqualTo(schema(
                        "{ type: object, required: [x], properties: { x: { type: integer }, y: { type: string } } }"));
    }

    @Test
    void aNameThatIsOnlyRequiredStaysRequired() {
        assertThat(merged("Needy"))
                .isEqualTo(schema("{ type: object, required: [x, y], properties: { x: { type: number } } }"));
    }

    @Test
    void openingAClosedPartIsALossOnlyWhereClosednessCounts() {
        for (boolean counts : List.of(false, true)) {
            Job job = job();
            new Merger(graph, job, counts)
                    .flatten((Intersection) graph.get("Closed").type());
            assertThat(job.isLossless()).isEqualTo(!counts);
        }
    }

    @Test
    void unionsAreMultipliedOut() {
        assertThat(merged("Split")).isEqualTo(schema("{ type: number }"));
    }

    @Test
    void mergeObjectsLeavesAClosedPartAloneBecauseItWouldWiden() {
        Graph after = MergeObjects.apply(graph, job());
        assertThat(show("Narrower", after)).isEqualTo(merged("Narrower"));
        assertThat(after.get("Closed").type()).isInstanceOf(Intersection.class);
    }
}
