package dev.typeferry.pass;

import static dev.typeferry.testing.Graphs.schema;
import static dev.typeferry.testing.Graphs.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.model.Graph;
import dev.typeferry.testing.Graphs;
import dev.typeferry.tree.JsonValue;
import org.junit.jupiter.api.Test;

class SimplifierTest {

    private static JsonValue simplified(String type) {
        return show("T", Simplifier.apply(Graphs.of("T: " + type), Simplifier.OpenEnums.DROP));
    }

    @Test
    void joinsEnumsAndScalars() {
        assertThat(simplified("{ anyOf: [{ const: a }, { anyOf: [{ const: b }, false] }] }"))
                .isEqualTo(schema("{ type: string, enum: [a, b] }"));
        assertThat(simplified("{ allOf: [{ type: number, minimum: 1 }, { type: integer, minimum: 3 }] }"))
                .isEqualTo(schema("{ type: integer, minimum: 3 }"));
    }

    @Test
    void keepsTheValuesOfAnOpenEnumOnlyIfAsked() {
        Graph open = Graphs.of("T: { anyOf: [{ const: a }, { type: string }] }");
        assertThat(show("T", Simplifier.apply(open, Simplifier.OpenEnums.DROP))).isEqualTo(schema("{ type: string }"));
        assertThat(show("T", Simplifier.apply(open, Simplifier.OpenEnums.KEEP))).isEqualTo(show("T", open));
    }

    @Test
    void keepsAOneOfWhoseMembersOverlap() {
        String overlapping = "{ oneOf: [{ type: number }, { type: integer }] }";
        assertThat(simplified(overlapping)).isEqualTo(schema(overlapping));
    }
}
