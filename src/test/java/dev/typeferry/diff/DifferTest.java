package dev.typeferry.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typeferry.Typeferry;
import dev.typeferry.diff.Comparison.Relation;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.testing.RandomSchemas;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Severity;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferTest {
    private static final String FERRY = """
            openapi: 3.0.3
            info: {title: Ferry, version: '1'}
            paths:
              /trips/{id}:
                put:
                  parameters:
                    - {name: id, in: path, required: true, schema: {type: string}}
                    - {name: X-Till, in: header, schema: {type: string}}
                  requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Trip'}}}}
                  responses:
                    '200': {description: Booked, content: {application/json: {schema: {$ref: '#/components/schemas/Ticket'}}}}
                    '404': {description: Gone}
                  callbacks:
                    sailed: {'{$url}': {post: {requestBody: {content: {application/json: {schema: {type: integer}}}}, responses: {}}}}
            components:
              schemas:
                Trip: {type: object, properties: {seats: {type: integer, maximum: 9}, code: {type: string, readOnly: true}}}
                Ticket: {type: object, required: [deck], properties: {deck: {enum: [upper, lower]}}}
                Unused: {type: boolean}
            """;

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            maximum: 9 :: maximum: 4 :: error constraint-changed Trip/seats {"seats":5}
            maximum: 9 :: maximum: 10 :: info constraint-changed Trip/seats {"seats":10}
            code: {type: string :: code: {type: boolean :: info type-changed Trip/code {"code":false}
            [upper, lower] :: [upper, lower, car] :: warning value-added Ticket/deck {"deck":"car"}
            required: [deck], :: `` :: error required-removed Ticket/deck {}
            type: boolean :: type: string :: info type-changed Unused "a"
            '200' :: '201' :: error type-removed PUT /trips/{id} 200; info type-added PUT /trips/{id} 201
            '404' :: '410' :: info type-removed PUT /trips/{id} 404; info type-added PUT /trips/{id} 410
            in: header :: in: query :: warning type-changed PUT /trips/{id} parameters/X-Till
            X-Till :: x-till :: ``
            `      requestBody: {` :: `      requestBody: {required: true, ` :: error required-added PUT /trips/{id} request
            {type: integer}} :: {type: number}} :: error type-changed POST callback sailed of PUT /trips/{id} request 0.1
            """)
    void judgesAnOperationsTypesByWhoSendsThem(String before, String after, String expected) {
        assertThat(summary(Typeferry.create().diff(FERRY, FERRY.replace(before, after))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            {a/json: INT, b/csv: INT} :: {a/json: INT} :: error type-removed GET / 200 as b/csv
            {b/csv: INT} :: {a/json: TEXT, b/csv: INT} :: info type-added GET / 200 as a/json
            {a/json: INT, b/csv: INT} :: {a/json: INT, b/csv: TEXT} :: error type-changed GET / 200 as b/csv "a"
            {a/json: INT, b/csv: INT} :: {a/json: TEXT, b/csv: TEXT} :: error type-changed GET / 200 "a"
            {'*/*': INT} :: {a/json: INT} :: ``
            {'a/JSON; charset=utf-8': INT} :: {a/json: INT} :: ``
            """)
    void comparesEachMediaTypeOfABody(String before, String after, String expected) {
        UnaryOperator<String> api = content -> "openapi: 3.1.0\npaths: {/: {get: {responses: {200: {content: %s}}}}}"
                .formatted(content.replace("INT", "{schema: {type: integer}}")
                        .replace("TEXT", "{schema: {type: string}}"));

        assertThat(summary(Typeferry.create().diff(api.apply(before), api.apply(after))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            {type: [string, 'null']} :: {anyOf: [{const: null}, {allOf: [{type: string}]}]} :: ``
            {properties: {a: {}}} :: {properties: {a: {}}, additionalProperties: false} :: warning constraint-changed Root {"b":null}
            {properties: {a: {type: string}}} :: {properties: {}} :: warning property-removed Root/a {"a":null}
            {properties: {a: {}}, additionalProperties: false} :: {additionalProperties: false} :: error property-removed Root/a {"a":null}
            {additionalProperties: {type: number}} :: {additionalProperties: {type: integer}} :: error type-changed Root/* {"a":0.1}
            {type: object, patternProperties: {'^.*$': {type: string}}} :: {type: object, additionalProperties: {type: string}} :: warning constraint-changed Root {"\\n":null}
            {type: string, format: date} :: {type: string} :: warning format-changed Root
            {items: {maxLength: 3, enum: [a]}} :: {items: {maxLength: 2, enum: [a]}} :: ``
            {if: {required: [a]}, then: {required: [b]}} :: {if: {required: [a]}, then: {required: [b, c]}} :: error required-added Root/c {"a":null,"b":null}
            {not: {type: object, required: [a]}} :: {not: {type: object}} :: error type-changed Root {}
            {properties: {a: {$ref: gone.json}}} :: {properties: {a: {$ref: gone.json}}} :: warning undecided Root/a
            {oneOf: [{required: [a]}, {required: [b]}], type: object} :: {anyOf: [{required: [a]}, {required: [b]}], type: object} :: info constraint-changed Root {"a":null,"b":null}
            """)
    void comparesSchemasByMeaning(String old, String next, String expected) {
        assertThat(summary(Typeferry.create().from(Typeferry.JSON_SCHEMA).diff(old, next)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            type A { b: String } :: type A { b: ID } :: error type-changed A/b
            type A { b: [Int] } :: type A { b: [Int!]! } :: info type-changed A/b {"b":null}
            type A { b(c: Int! = 1): Int } :: type A { b(c: Int!): Int } :: warning required-added A/b
            type A { b(c: Int): Int } :: type A { b: Int } :: error argument-removed A/b
            type A { self: A!, b: Int } :: type A { self: A! } :: error property-removed A/b
            interface I { b: Int } type A implements I { b: Int } :: interface I { b: Int } type A { b: Int } :: error member-removed A
            input A @oneOf { b: Int, c: Int } :: input A @oneOf { b: Int, c: Int, d: Int } :: info property-added A/d {"d":0}
            """)
    void comparesGraphQlByNames(String old, String next, String expected) {
        assertThat(summary(Typeferry.create().from(Typeferry.GRAPHQL).diff(old, next)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            export interface A { n: 1 } export interface B extends A {} :: n: 1 :: n: 1 | 2 :: warning value-added A/n {"n":2}
            export type A = { k: 'a'; n: string } | { k: 'b' } :: n: string :: n?: string :: error required-removed A/n {"k":"a"}
            export type A = B | null | B[]; export type B = { n: 1 }; export type C = { m: 1 } :: B[] :: B[] | C :: warning member-added A {"m":1}
            interface Inner { n: 1 } export type A = Inner[] :: Inner :: Renamed :: ``
            import { X } from 'gone'; export type A = { x: X; n: 1 } :: n: 1 :: n: (1) :: warning undecided A/x
            """)
    void tellsEachChangeToTypeScriptOnce(String old, String before, String after, String expected) {
        assertThat(summary(Typeferry.create().from(Typeferry.TYPESCRIPT).diff(old, old.replace(before, after))))
                .isEqualTo(expected);
    }

    @Test
    void anExampleThatIsTooDeepForAReplyIsLeftOut() {
        String links = IntStream.range(0, 600)
                .mapToObj(i -> "T%d: {type: object, required: [a], properties: {a: {$ref: '#/$defs/T%d'}}}, "
                        .formatted(i, i + 1))
                .collect(Collectors.joining());
        String schema = "{$ref: '#/$defs/T0', $defs: {" + links + "T600: {type: LAST}}}";

        Comparison comparison = Typeferry.create()
                .from(Typeferry.JSON_SCHEMA)
                .diff(schema.replace("LAST", "string"), schema.replace("LAST", "number"));

        assertThat(comparison.changes()).isNotEmpty();
        assertThat(comparison.types())
                .filteredOn(type -> type.name().equals("T0"))
                .singleElement()
                .satisfies(type -> assertThat(type.examples()).isEmpty());
    }

    @Test
    void aMemberThatTakesOverAnothersValuesBreaksNobodyByWhatItAdds() {
        String old = """
                type: object
                anyOf:
                  - {required: [to], properties: {to: {type: string}}}
                  - {required: [to], properties: {to: {type: object, properties: {pier: {type: string}}}}}
                """;
        String next = """
                type: object
                anyOf:
                  - {required: [to], properties: {to: {type: [string, object], properties: {pier: {type: string}, gate: {type: string}}}}}
                  - {required: [from]}
                """;

        Comparison comparison = Typeferry.create().from(Typeferry.JSON_SCHEMA).diff(old, next);

        assertThat(summary(comparison))
                .contains("info property-added Root/to/gate")
                .doesNotContain("error");
    }

    @Test
    void aTagThatMovesToAMemberOfItsOwnBreaksNobody() {
        String old =
                "anyOf: [{required: [by], properties: {by: {enum: [bus, tram]}}}, {required: [on], properties: {on: {}}}]";
        String next = old.replace(
                "bus, tram]}}}", "bus]}}}, {required: [by], properties: {by: {const: tram}, line: {type: integer}}}");

        assertThat(Typeferry.create()
                        .from(Typeferry.JSON_SCHEMA)
                        .diff(old, next)
                        .breaking())
                .isFalse();
    }

    @Test
    void whatTheOtherFormatCannotSayIsOnlyCounted() {
        Comparison comparison =
                Typeferry.create().diff("export interface trip { seats?: number; code?: string }", FERRY);

        assertThat(comparison.changes()).isEmpty();
        assertThat(comparison.types()).contains(new Comparison.Entry("Trip", "trip", Relation.DIFFERENT, List.of()));
        assertThat(comparison.diagnostics()).extracting(Diagnostic::code).containsExactly("not-comparable");
    }

    @Test
    void theKeywordObjectIsAnyJsonObject() {
        String schema = "{\"title\": \"Bag\", \"type\": \"object\"}";

        assertThat(Typeferry.create().diff("export type Bag = object", schema).changes())
                .isEmpty();
        assertThat(summary(Typeferry.create().diff("export type Bag = {[key: string]: unknown} | unknown[]", schema)))
                .isEqualTo("error type-changed Bag []");
    }

    @Test
    void aChangeAtTheEndOfALongChainReachesItsStart() {
        String chain = IntStream.range(0, 5000)
                .mapToObj(i -> "export interface T%d { next?: T%d }\n".formatted(i, i + 1))
                .collect(Collectors.joining());

        Comparison comparison =
                Typeferry.create().diff(chain + "export type T5000 = 1 | 2", chain + "export type T5000 = 1");

        assertThat(summary(comparison)).isEqualTo("error value-removed T5000 2");
        assertThat(comparison.types()).extracting(Comparison.Entry::relation).containsOnly(Relation.NARROWER);
    }

    @Test
    void aLargeTaggedUnionIsDecided() {
        String union = IntStream.range(0, 1000)
                .mapToObj(i -> "{ kind: %d; size: Size }".formatted(i))
                .collect(Collectors.joining(" | ", "export type Event = ", ";\n"));

        Comparison comparison =
                Typeferry.create().diff(union + "export type Size = 1 | 2", union + "export type Size = 1");

        assertThat(comparison.types()).extracting(Comparison.Entry::relation).containsOnly(Relation.NARROWER);
    }

    @Test
    void aWideObjectWithManyChangesIsDecided() {
        String wide = IntStream.range(0, 2000)
                .mapToObj(i -> "p%d?: %s;".formatted(i, i % 2 == 0 ? "Even" : "string"))
                .collect(Collectors.joining(" ", "export interface Wide { id: 7; ", " last?: 1 }"));

        Comparison comparison = Typeferry.create()
                .diff(
                        wide.replace("Even", "string | null"),
                        wide.replace("Even", "string").replace("last?: 1", "last?: 1 | 2"));

        assertThat(comparison.types()).extracting(Comparison.Entry::relation).containsExactly(Relation.DIFFERENT);
        assertThat(summary(comparison)).startsWith("error type-changed Wide/p0 {\"id\":7,\"p0\":null};");
        assertThat(comparison.count(Severity.ERROR)).isEqualTo(1000);
        assertThat(comparison.changes())
                .hasSize(1001)
                .filteredOn(change -> change.example() != null)
                .hasSize(256);
    }

    @Test
    void aRefusalNamesItsSide() {
        assertThatThrownBy(() -> Typeferry.create().diff(FERRY, "export interface {"))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal ->
                                assertThat(refusal.diagnostics().get(0).side()).isEqualTo("new"));
    }

    @Test
    void randomSchemasDifferOnlyWhereAChangeSaysSo() {
        Typeferry typeferry =
                Typeferry.create().from(Typeferry.JSON_SCHEMA).with(CommonOptions.ROOT_NAME, RandomSchemas.ROOT);
        for (int seed = 0; seed < Integer.getInteger("trials", 150); seed++) {
            String schema = new RandomSchemas(seed).document().toString();
            Comparison withOther = typeferry.diff(
                    schema, new RandomSchemas(seed + 1L).document().toString());
            Comparison withItself = typeferry.diff(
                    schema, typeferry.convert(schema, Typeferry.JSON_SCHEMA).data());

            assertThat(withOther.changes().isEmpty() && withOther.types().get(0).relation() != Relation.SAME)
                    .as(schema)
                    .isFalse();
            assertThat(withItself.changes())
                    .as(schema)
                    .allMatch(change -> change.code().equals("undecided"));
        }
    }

    private static String summary(Comparison comparison) {
        return comparison.changes().stream()
                .map(change -> "%s %s %s%s%s"
                        .formatted(
                                change.severity().id(),
                                change.code(),
                                change.type(),
                                change.path(),
                                change.example() == null
                                        ? ""
                                        : " " + change.example().value()))
                .collect(Collectors.joining("; "));
    }
}
