package dev.typeferry.format.graphql.documents;

import static dev.typeferry.format.graphql.documents.Queries.LOCKERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeDocumentsTest {
    @Test
    void anInterfaceWithHundredsOfTypesGivesItsDistinctShapes() {
        Queries nodes = new Queries("type Query { node: Node! } interface Node { id: ID! }"
                + numbered(800, "type T<n> implements Node { id: ID!, own<n>: String! }"));

        assertThat(nodes.convert("query A { node { id ... on T7 { own7 } } }").data())
                .containsIgnoringWhitespaces("node: | { id: string; } | { id: string; own7: string; }; }");
    }

    @Test
    void aFragmentThatIsAWholeSelectionIsNotCopied() {
        assertThat(LOCKERS.convert(chain(15, "a: next { ...F<next> } b: next { ...F<next> }"))
                        .data())
                .contains("a: F15Fragment | null;")
                .hasSizeLessThan(3000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: next { id ...F<next> } b: next { label ...F<next> }",
                "... on Locker { id ...F<next> } ... on Locker { label ...F<next> }",
                "...F<next> @include(if: true) ...F<next> @defer"
            })
    void fragmentsThatMultiplyEndAtTheLimit(String selection) {
        assertThatThrownBy(() -> LOCKERS.convert(chain(40, selection))).hasMessageContaining("max-expansion");
    }

    @Test
    void nestingEndsAtTheLimitAlsoThroughFragments() {
        assertThatThrownBy(() -> LOCKERS.convert("{ next ".repeat(100_000))).hasMessageContaining("max-depth");
        assertThatThrownBy(() -> LOCKERS.convert(chain(2000, "...F<next>"))).hasMessageContaining("max-depth");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " "})
    void anEmojiMayStandAtAnyOffset(String indent) {
        String label = "😀".repeat(10_000);
        String query = indent + "query A { locker(label: \"" + label + "\") { id } }";

        assertThat(LOCKERS.convert("query.graphql", query, "operations: true").data())
                .contains('"' + label + '"');
    }

    /** A query with fragments that each have this selection, in which the next one is spread. */
    private static String chain(int length, String selection) {
        return "query A { locker { ...F0 } }"
                + numbered(length, "fragment F<n> on Locker { " + selection + " }")
                + "fragment F" + length + " on Locker { id }";
    }

    private static String numbered(int count, String line) {
        return IntStream.range(0, count)
                .mapToObj(n -> line.replace("<n>", String.valueOf(n)).replace("<next>", String.valueOf(n + 1)))
                .collect(Collectors.joining("\n"));
    }
}
