package dev.typeferry.pass;

import static dev.typeferry.testing.Graphs.job;
import static dev.typeferry.testing.Graphs.messages;
import static dev.typeferry.testing.Graphs.schema;
import static dev.typeferry.testing.Graphs.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.model.Graph;
import dev.typeferry.testing.Graphs;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonValue;
import org.junit.jupiter.api.Test;

class ApproximationTest {

    private final Job job = job();

    private JsonValue approximated(String type) {
        return show("T", Approximation.of(Graphs.of("T: " + type), "Target", job));
    }

    @Test
    void dropsARuleAndSaysSo() {
        assertThat(approximated("{ type: string, not: { const: a } }")).isEqualTo(schema("{ type: string }"));
        assertThat(messages(job)).containsExactly("Target cannot enforce 'not'.");
    }

    @Test
    void keywordsWithoutATypeGetTheirKind() {
        assertThat(approximated("{ minLength: 1 }")).isEqualTo(schema("{ type: string, minLength: 1 }"));
        assertThat(job.isLossless()).isFalse();
    }

    @Test
    void aOneOfIsNoLossIfItsMembersCannotOverlap() {
        approximated("{ oneOf: [{ type: string }, { type: array }] }");
        assertThat(job.isLossless()).isTrue();
        approximated("{ oneOf: [{ type: number }, { type: integer }] }");
        assertThat(job.isLossless()).isFalse();
    }

    @Test
    void aGuardedMemberOfAUnionIsItsThen() {
        Graph graph = Graphs.of("T: { anyOf: [{ if: { const: a }, then: { type: string } }, { type: number }] }");
        assertThat(show("T", GuardedAlternatives.unwrap(graph, "Target", job)))
                .isEqualTo(schema("{ type: [string, number] }"));
        assertThat(job.isLossless()).isFalse();
    }
}
