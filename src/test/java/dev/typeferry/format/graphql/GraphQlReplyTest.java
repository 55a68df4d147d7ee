package dev.typeferry.format.graphql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typeferry.convert.Conversion;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a reply says beside the text, which golden cases do not show. */
class GraphQlReplyTest {
    private static final String SHELF = """
            definitions:
              Code: {type: string}
              Labels: {type: object}
              Shelf: {type: object, required: [code], properties: {code: {$ref: '#/definitions/Code'}}}
              Crate: {type: object, properties: {labels: {$ref: '#/definitions/Labels'}, size: {type: number}}}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    {type: object, properties: {a: {type: string}}}                       | plain   | order
                    {type: object, properties: {a: {type: string}}}                       | indexed | OrderT0
                    {type: array, items: {type: object, properties: {a: {type: string}}}} | plain   | [OrderItem!]
                    {type: array, items: {type: object, properties: {a: {type: string}}}} | indexed | [OrderT0T0!]
                    {type: string}                                                        | indexed | String
                    {type: object}                                                        | plain   | order
                    """)
    void namesTheRootType(String schema, String naming, String rootType) {
        assertThat(Sdl.convert("jsc", "gql", schema, "{rootName: order, gqlNaming: " + naming + "}")
                        .rootType())
                .isEqualTo(rootType);
    }

    @Test
    void countsTypesThatAreWrittenInPlaceAsConverted() {
        assertThat(Sdl.convert("jsc", "gql", SHELF, "{}").notConvertedTypes()).isEmpty();
        assertThat(Sdl.convert("jsc", "gql", SHELF, "{gqlUnsupported: warn}").notConvertedTypes())
                .containsExactly("Labels");
        assertThat(Sdl.convert("jsc", "gql", SHELF, "{gqlEntryPoints: 'type Query { shelf: Shelf }'}")
                        .convertedTypes())
                .containsExactly("Code", "Shelf");
    }

    @Test
    void isLosslessOnlyWhereAbsenceAndNullGoTogether() {
        assertThat(Sdl.convert("jsc", "gql", SHELF, "{include: [Shelf]}").lossless())
                .isTrue();
        assertThat(Sdl.convert("jsc", "gql", "{type: object, properties: {a: {type: [string, 'null']}}}", "{}")
                        .lossless())
                .isTrue();
        assertThat(Sdl.convert("jsc", "gql", "{type: object, properties: {a: {type: string}}}", "{}")
                        .lossless())
                .isFalse();
    }

    @Test
    void mapsTypesAndFieldsToTheirSource() {
        String sdl = "type Pet{name:String!}";
        Conversion conversion = Sdl.convert("gql", "gql", sdl, "{sourceMap: true}");
        assertThat(conversion.sourceMap())
                .extracting(mapping -> textOf(mapping.source()) + " -> " + textOf(mapping.output()))
                .containsExactly(sdl + " -> type Pet {\n  name: String!\n}", "name:String! -> name: String!");
    }

    @Test
    void blamesTheRequestForBadEntryPoints() {
        Refusal refusal = catchThrowableOfType(
                Refusal.class,
                () -> Sdl.convert("jsc", "gql", SHELF, "{gqlEntryPoints: 'type Query { shelf Shelf }'}"));
        assertThat(refusal.kind()).isEqualTo(Refusal.Kind.BAD_REQUEST);
        assertThat(refusal.diagnostics().get(0).place()).isEqualTo("gqlEntryPoints:1:20");
    }

    private static String textOf(Span span) {
        return span.source().text().substring(span.start(), span.end());
    }
}
