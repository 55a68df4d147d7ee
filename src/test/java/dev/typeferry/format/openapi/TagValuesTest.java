package dev.typeferry.format.openapi;

import static dev.typeferry.testing.Conversions.convert;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.text.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A tag that is inferred must not refuse the values that the API sends. */
class TagValuesTest {
    private static final String VESSELS = """
            Vessel: { type: object, properties: { kind: %s }, discriminator: { propertyName: kind } }
            Tug: { allOf: [@Vessel] }
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ type: string, x-extensible-enum: [tug, ferry] }",
                "{ anyOf: [{ type: string }, { enum: [tug, ferry] }] }",
                "{ type: string, nullable: true, enum: [tug, ferry] }",
                "{ type: string, example: tug }"
            })
    void aNameIsSpelledAsTheMemberShowsIt(String kind) {
        assertThat(typeScript(VESSELS.formatted(kind))).contains("Tug extends Vessel { kind?: \"tug\"; }");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ type: string, pattern: '^[a-z]+$' }",
                "{ type: string, maxLength: 1 }",
                "{ type: string, format: uri }",
                "{ type: string, default: towing }",
                "{ enum: [towing, sailing] }"
            })
    void aNameThatDoesNotFitIsNoTag(String kind) {
        Conversion conversion = to("ts", VESSELS.formatted(kind), "{}");

        assertThat(conversion.data()).doesNotContain("\"Tug\"");
        assertThat(conversion.diagnostics()).extracting(Diagnostic::code).containsOnlyOnce("tag-unclear");
    }

    @Test
    void aSubtypeOfUnknownTagLeavesItsAncestorsOpen() {
        assertThat(typeScript(VESSELS.formatted("{ type: string }")
                        + "Pusher: { allOf: [@Tug, { properties: { kind: { type: string, default: push } } }] }"))
                .doesNotContain("\"Tug\"");
    }

    @Test
    void aSecondDiscriminatorLeavesTheFirstTagAlone() {
        assertThat(typeScript("""
                        Vessel: { type: object, properties: { kind: { type: string } }, discriminator: { propertyName: kind } }
                        Tug: { allOf: [@Vessel], properties: { drive: { type: string } }, discriminator: { propertyName: drive } }
                        Steam: { allOf: [@Tug] }
                        """)).contains("kind?: \"Tug\";", "Steam extends Tug { drive?: \"Steam\"; }");
    }

    @Test
    void mappedTagsHaveTheTypeOfTheirMember() {
        String schemas = """
                Lamp: { oneOf: [@Lit, @Dark], discriminator: { propertyName: lit, mapping: { "true": Lit, "false": Dark } } }
                Lit: { type: object, properties: { lit: { type: boolean } } }
                Dark: { type: object, properties: { lit: { type: boolean }, since: { type: string } } }
                """;

        assertThat(typeScript(schemas)).contains("Lit & { lit: true }", "Dark & { lit: false }");
        assertThat(to("oapi", schemas, "{}").data()).containsPattern("false.: .#/components/schemas/Dark");
    }

    @Test
    void aMemberAdmitsTheTagsOfItsMappedSubtypes() {
        assertThat(typeScript("""
                        Tie: { oneOf: [@Rope, @Chain], discriminator: { propertyName: made, mapping: { r: Rope, h: Hawser, c: Chain } } }
                        Rope: { type: object }
                        Chain: { type: object }
                        Hawser: { allOf: [@Rope] }
                        """)).contains("Rope & { made: \"r\" | \"h\"; }");
    }

    @Test
    void aUnionKeepsItsDefaultThroughRenamingAndCoreTypes() {
        String stored = to("ct", """
                        tie: { anyOf: [@rope, @other], discriminator: { propertyName: made, mapping: { r: rope }, defaultMapping: other } }
                        rope: { type: object }
                        other: { type: object }
                        """, "{ nameCase: pascal }").data();

        assertThat(convert("ct", "oapi", stored, "{ oapiSchemaVersion: 3.1.0 }").data())
                .containsPattern("x-defaultMapping: .#/components/schemas/Other");
    }

    @Test
    void javaReusesTheRecordsOfAUnionThatOnlyRestatesThem() {
        assertThat(to("java", """
                        Tie: { type: object, oneOf: [@Rope, @Chain] }
                        Rope: { type: object, required: [made], properties: { made: { const: rope } } }
                        Chain: { type: object, required: [made], properties: { made: { const: chain } } }
                        """, "{}").data()).contains("permits Rope, Chain");
    }

    @Test
    void javaJoinsOnlyTheMembersThatShareATag() {
        assertThat(to("java", """
                        Tie: { anyOf: [@Rope, @Cord, @Chain] }
                        Rope: { type: object, required: [made], properties: { made: { const: hemp } } }
                        Cord: { type: object, required: [made], properties: { made: { const: hemp }, plies: { type: string } } }
                        Chain: { type: object, required: [made], properties: { made: { const: iron } } }
                        """, "{}").data()).contains("permits TieHemp, Chain");
    }

    private static String typeScript(String schemas) {
        return to("ts", schemas, "{}").data().replaceAll("\\s+", " ");
    }

    /** Converts named schemas, in which {@code @Tug} is short for a reference. */
    private static Conversion to(String target, String schemas, String options) {
        String full = schemas.replaceAll("@(\\w+)", "{ \\$ref: '#/components/schemas/$1' }");
        return convert("oapi", target, "openapi: 3.0.3\ncomponents:\n  schemas:\n" + full.indent(4), options);
    }
}
