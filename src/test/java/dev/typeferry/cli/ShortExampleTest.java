package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.diff.Change;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.parser.JsonParser;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShortExampleTest {
    /** Members that only make a value whole. */
    private static final String FILLING = numbered("\"m%s\": \"a\"", 0, 20);

    private static final String KEYWORD = "dependentRequired: {m44: [y]}";

    @Test
    void keepsWhatLiesOnThePath() {
        assertThat(shortened("{\"a\": [1, {\"b\": null, %s}, 2]}", "/a/1/b", ""))
                .isEqualTo("{\"a\": […, {\"b\": null, …}, …]}");
        assertThat(shortened("{%s}", "/gate", "")).isEqualTo("{…} without \"gate\"");
    }

    @Test
    void keepsTheItemThatDiffersAtThePath() {
        String usual = "{\"count\": 1, %1$s}";

        assertThat(shortened("[" + usual + ", " + usual + ", {\"count\": 0, %1$s}, {%1$s}]", "/*/count", ""))
                .isEqualTo("[{\"count\": 1, …} (2 times), {\"count\": 0, …}, {…} without \"count\"]");
    }

    @Test
    void keepsTheItemThatStandsOutAmongUniqueOnes() {
        assertThat(shortened("[" + numbered("%s", 10, 40) + ", -1000, " + numbered("%s", 40, 70) + "]", "/*", ""))
                .isEqualTo("[10, 11, 12, 13, …, -1000, …, 69] (61 items)");
    }

    @Test
    void keepsAnUndeclaredMemberWhereverItStands() {
        assertThat(shortened("{\"first\": \"a\", \"x\": 1.5, %s}", "/*", ""))
                .contains("\"x\": 1.5")
                .hasSizeLessThan(70);
    }

    @Test
    void keepsTheTagAndTheOddMemberOfAUnion() {
        String value = "{%1$s, \"kind\": \"gift\", \"inner\": {%1$s, \"code\": null}, \"z\": \"a\"}";

        assertThat(shortened(value, "", ""))
                .contains("\"kind\": \"gift\"", "\"code\": null")
                .hasSizeLessThan(150);
    }

    @Test
    void keepsWhatTheMessageOrTheKeywordNames() {
        String value = "{" + numbered("\"m%1$s\": \"v%1$s\"", 10, 50) + "}";

        assertThat(shortened(value, "", "A needs m25 beside \"v31\"."))
                .contains("\"m25\": \"v25\"", "\"m31\": \"v31\"", "m44");
    }

    @Test
    void keepsBothEndsAndTheLengthOfAString() {
        assertThat(shortened("\"<" + "😀".repeat(200) + ">\"", "", ""))
                .isEqualTo("\"<" + "😀".repeat(19) + "…" + "😀".repeat(19) + ">\" (202 characters)");
    }

    private static String shortened(String json, String path, String message) {
        Span keyword = Source.of(null, KEYWORD).span(0, KEYWORD.length());
        Change change = new Change(
                "A", path, null, "type-changed", Severity.ERROR, Map.of(), message, Span.NONE, keyword, null);
        return ShortExample.of(
                change, JsonParser.tryParse(json.formatted(FILLING)).orElseThrow());
    }

    private static String numbered(String form, int from, int to) {
        return IntStream.range(from, to).mapToObj(form::formatted).collect(Collectors.joining(", "));
    }
}
