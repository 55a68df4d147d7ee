package dev.typeferry.analysis;

import static dev.typeferry.testing.Graphs.ref;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.testing.Graphs;
import dev.typeferry.tree.JsonKind;
import org.junit.jupiter.api.Test;

class KindsTest {

    @Test
    void keywordsWithoutATypeAllowEveryKindButMeanOne() {
        Kinds kinds =
                new Kinds(Graphs.of("Short: { maxLength: 3 }, Text: { allOf: [@Short, { type: [string, number] }] }"));
        assertThat(kinds.possible(ref("Short")).toList()).containsExactlyInAnyOrder(JsonKind.values());
        assertThat(kinds.meant(ref("Short")).toList()).containsExactly(JsonKind.STRING);
        assertThat(kinds.possible(ref("Text")).toList()).containsExactlyInAnyOrder(JsonKind.STRING, JsonKind.NUMBER);
    }
}
