package dev.typeferry.locate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Position;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocatorTest {
    private static final String JSON = "{\r\n\t\"🚢\": [7, {\"\\u0062\": null}], // decks\r\n\t\"\": \"x\\n\"\r\n}";
    private static final String YAML = """
            base: &base
              knots: 18  # at most
            ferry:
              <<: *base
              'name': "Ada"
              decks:
                - car
            """;

    private final Locator locator = new Locator(Limits.DEFAULT);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /🚢     | false | [7, {"\\u0062": null}]
            /🚢     | true  | "🚢"
            /🚢/0   | true  | 7
            /🚢/1/b | false | null
            /🚢/1/b | true  | "\\u0062"
            /       | false | "x\\n"
            """)
    void findsValuesAndKeysInJson(String pointer, boolean markIdentifier, String expected) {
        assertThat(textAt(JSON, pointer, markIdentifier)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /ferry/name    | false | "Ada"
            /ferry/name    | true  | 'name'
            /ferry/decks   | false | - car
            /ferry/knots   | false | 18
            """)
    void findsValuesAndKeysInYaml(String pointer, boolean markIdentifier, String expected) {
        assertThat(textAt(YAML, pointer, markIdentifier)).isEqualTo(expected);
    }

    @Test
    void countsInUtf16Units() {
        assertThat(find(JSON, "/🚢/0", false).span().startPosition()).isEqualTo(new Position(2, 9, 11));
    }

    @Test
    void theRootHasNoKeyToMark() {
        assertThat(textAt(" [1] ", "", true)).isEqualTo("[1]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "-", "-1", "01", "1e0", "0.5", "", "99999999999"})
    void onlyAPlainIndexInRangeFindsAnItem(String segment) {
        Locations.Location location = find(JSON, "/🚢/" + segment + "/b", false);

        assertThat(location.found()).isFalse();
        assertThat(location.nearest()).isEqualTo("/🚢");
    }

    @Test
    void ofDuplicateKeysTheLastIsFoundWithAWarning() {
        Locations locations =
                locator.locate(Source.of(null, "{\"n\": 1, \"n\": 2}"), List.of(Query.pointer("/n", false)), List.of());

        assertThat(locations.locations().get(0).span().start()).isEqualTo(14);
        assertThat(locations.diagnostics()).extracting(Diagnostic::code).containsExactly("duplicate-key");
    }

    @Test
    void anOffsetGivesTheDeepestPointerAndIsClamped() {
        assertThat(locator.locate(Source.of(null, "{\"a\": [1, 2]}"), List.of(), List.of(2, 7, 8, 10, -3, 99))
                        .positions())
                .extracting(place -> place.position().offset() + " " + place.pointer())
                .containsExactly("2 /a", "7 /a/0", "8 /a", "10 /a/1", "0 ", "13 ");
    }

    @Test
    void offsetsWorkInAnyText() {
        Locations locations = locator.locate(Source.of(null, "{\"a\"\nb c"), List.of(), List.of(7));

        assertThat(locations.positions()).containsExactly(new Locations.Place(new Position(2, 3, 7), null));
        assertThat(locations.diagnostics()).extracting(Diagnostic::code).containsExactly("not-parsed");
    }

    @Test
    void pathsNeedATextThatParses() {
        assertThatThrownBy(() -> find("{\"a\"\nb c", "/a", false))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal ->
                                assertThat(refusal.diagnostics().get(0).place()).isEqualTo("2:1"));
    }

    @Test
    void manyOffsetsUnderALongKeyCannotMultiplyIt() {
        Source source = Source.of(null, "{\"" + "k".repeat(100_000) + "\": 1}");

        assertThatThrownBy(() -> locator.locate(source, List.of(), Collections.nCopies(1000, 5)))
                .hasMessageContaining("max-expansion");
    }

    private Locations.Location find(String text, String pointer, boolean markIdentifier) {
        return locator.locate(Source.of(null, text), List.of(Query.pointer(pointer, markIdentifier)), List.of())
                .locations()
                .get(0);
    }

    private String textAt(String text, String pointer, boolean markIdentifier) {
        Locations.Location location = find(text, pointer, markIdentifier);
        assertThat(location.found()).isTrue();
        return text.substring(location.span().start(), location.span().end());
    }
}
