package dev.typeferry.analysis;

import static dev.typeferry.testing.Graphs.job;
import static dev.typeferry.testing.Graphs.ref;
import static dev.typeferry.testing.Graphs.schema;
import static dev.typeferry.testing.Graphs.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.model.Annotations;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Reference;
import dev.typeferry.pass.Merger;
import dev.typeferry.testing.Graphs;
import dev.typeferry.text.Job;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AlternativesTest {

    private final Job job = job();
    private final Graph graph = Graphs.of("""
        Id: { type: string, description: Inner },
        Count: { type: integer },
        Either: { anyOf: [@Id, @Count] },
        Nested: { anyOf: [@Either, @Id, { type: 'null' }] },
        MaybeId: { anyOf: [@Id, { type: 'null' }], title: Outer },
        Both: { allOf: [{ type: object, properties: { a: { type: string } } }, { type: object, properties: { b: { type: number } } }] }
        """);

    private Alternatives keeping(String... names) {
        return new Alternatives(graph, new Merger(graph, job)::flatten, Set.of(names)::contains, job);
    }

    @Test
    void opensNestedUnionsAndListsEachMemberOnce() {
        Alternatives.Choice choice = keeping().of(ref("Nested"));
        assertThat(choice.members()).extracting(Alternatives.Alternative::name).containsExactly("Id", "Count");
        assertThat(choice.nullable()).isTrue();
        assertThat(job.diagnostics()).isEmpty();
    }

    @Test
    void stopsAtTheNamesThatTheCallerKeeps() {
        List<Alternatives.Alternative> members =
                keeping("Either").of(ref("Nested")).members();
        assertThat(members).extracting(Alternatives.Alternative::name).containsExactly("Either", "Id");
        assertThat(members.get(0).type()).isInstanceOf(Reference.class);
    }

    @Test
    void aNullableTypeHasTheAnnotationsOfBothLevels() {
        Annotations annotations = keeping().single(ref("MaybeId")).annotations();
        assertThat(annotations.title()).isEqualTo("Outer");
        assertThat(annotations.description()).isEqualTo("Inner");
    }

    @Test
    void anIntersectionIsOneMergedAlternative() {
        assertThat(show(keeping().single(ref("Both")).type(), graph))
                .isEqualTo(schema("{ type: object, properties: { a: { type: string }, b: { type: number } } }"));
    }
}
