package dev.typeferry.format.openapi;

import static dev.typeferry.testing.Conversions.convert;
import static dev.typeferry.testing.Conversions.tree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import org.junit.jupiter.api.Test;

class HierarchyTest {
    private static final String FLEET = """
            openapi: 3.2.0
            components:
              schemas:
                vessel:
                  type: object
                  properties: { kind: { type: string } }
                  discriminator: { propertyName: kind, mapping: { towing: tug }, defaultMapping: other }
                tug: { allOf: [{ $ref: "#/components/schemas/vessel" }] }
                ferry: { allOf: [{ $ref: "#/components/schemas/vessel" }] }
                other: { allOf: [{ $ref: "#/components/schemas/vessel" }] }
                rope: { type: object }
                chain: { type: object }
                line:
                  anyOf: [{ $ref: "#/components/schemas/rope" }, { $ref: "#/components/schemas/chain" }]
                  discriminator: { propertyName: made }
            """;

    @Test
    void tagsSurviveRenamingAndCoreTypes() {
        String stored = convert("oapi", "ct", FLEET, "{ nameCase: pascal }").data();

        String written =
                convert("ct", "oapi", stored, "{ oapiSchemaVersion: 3.1.0 }").data();

        assertThat(written)
                .isEqualTo(convert("oapi", "oapi", FLEET, "{ nameCase: pascal, oapiSchemaVersion: 3.1.0 }")
                        .data())
                .containsPattern("towing: .#/components/schemas/Tug")
                .containsPattern("ferry: .#/components/schemas/Ferry")
                .containsPattern("x-defaultMapping: .#/components/schemas/Other")
                .containsPattern("rope: .#/components/schemas/Rope");
    }

    @Test
    void aWrittenHierarchyReadsAsItself() {
        String options = "{ oapiSchemaVersion: 3.1.0 }";
        String once = convert("oapi", "oapi", FLEET, options).data();

        assertThat(tree(convert("oapi", "oapi", once, options).data())).isEqualTo(tree(once));
    }

    @Test
    void aSubtypeBringsItsBaseButNotItsSiblings() {
        Conversion conversion = convert("oapi", "oapi", FLEET, "{ include: [tug] }");

        assertThat(conversion.convertedTypes()).containsExactly("vessel", "tug");
        assertThat(conversion.data()).contains("towing").doesNotContain("ferry");
    }
}
