package dev.typeferry.tree.parser;

import static dev.typeferry.testing.Conversions.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.yaml.YamlPrinter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

class TreeParserTest {
    private static final List<String> AWKWARD_PIECES = List.of(
            "",
            " ",
            "\n",
            "\r",
            "\t",
            "a",
            "no",
            "~",
            "1.0",
            "0x1F",
            ":",
            "#",
            "-",
            "'",
            "\"",
            "\\",
            "|",
            "&",
            "*",
            "<<",
            "---",
            "\u0085",
            "\u00A0",
            "\u2028",
            "\uFEFF",
            "\0",
            "\u007F",
            "😀",
            "\uD83D",
            "\uFFFF",
            "long ".repeat(120));

    @Test
    void readsJsonWithCommentsAndTrailingCommas() {
        assertThat(json("// head\n{\"a\": [1.50, /* one */ -2e3,], \"b\\u0041\\n\": null,}"))
                .hasToString("{\"a\":[1.50,-2e3],\"bA\\n\":null}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    {"a": 1 "b": 2}  | 1:9
                    {"a": tru}       | 1:7
                    {"a": "\\d"}     | 1:8
                    {"a": 01}        | 1:7
                    {"a": 1e99999999999} | 1:7
                    ["open           | 1:2
                    [1] 2            | 1:5
                    [1 /* 2]         | 1:4
                    """)
    void refusesBrokenJsonAtItsPlace(String text, String place) {
        assertThat(catchThrowableOfType(Refusal.class, () -> json(text))
                        .diagnostics()
                        .get(0)
                        .place())
                .isEqualTo(place);
    }

    @Test
    void aDeferredPartIsCheckedAtOnceAndReadsAsAnyOther() {
        String text =
                "{\"paths\": {\"/a\": {\"get\": {\"tags\": [\"x\\n\", 1, {\"b\": null},]}}}, \"z\": {\"y\": {\"x\": {}}}}";

        assertThat(deferringPaths(text)).isEqualTo(json(text));
        assertThatThrownBy(() -> deferringPaths(text.replace("null", "nil"))).hasMessageContaining("Expected a value");
    }

    @Test
    void readsYamlScalarsByTheCoreSchema() {
        assertThat(tree("- no\n- True\n- ~\n- 0x1F\n- 007\n- +.5\n- 1_000\n- .inf\n- '1'\n- !!str 2\n- 2020-01-02"))
                .hasToString("[\"no\",true,null,31,7,0.5,\"1_000\",\".inf\",\"1\",\"2\",\"2020-01-02\"]");
    }

    @Test
    void expandsAliasesAndMergeKeys() {
        assertThat(tree("a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}\nc: {<<: [*a], x: 4}"))
                .isEqualTo(json(
                        "{\"a\": {\"x\": 1, \"y\": 2}, \"b\": {\"x\": 1, \"y\": 3}, \"c\": {\"x\": 4, \"y\": 2}}"));
    }

    @Test
    void readsABlockScalarOfEmptyLinesAndLeavesTextThatLooksLikeOne() {
        assertThat(tree("a: |+\n    \nb: |\n  cell |\n     \n  end\n"))
                .hasToString("{\"a\":\"\\n\",\"b\":\"cell |\\n   \\nend\\n\"}");
    }

    @Test
    void refusesAliasesThatNestPastTheLimit() {
        String yaml = "- &a0 []\n"
                + IntStream.range(0, 600)
                        .mapToObj(i -> "- &a" + (i + 1) + " [*a" + i + "]\n")
                        .collect(Collectors.joining());

        assertThatThrownBy(() -> tree(yaml)).hasMessageContaining("max-depth");
    }

    @Test
    void printedStringsReadBackTheSame() {
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            String text = random.ints(1 + random.nextInt(4), 0, AWKWARD_PIECES.size())
                    .mapToObj(AWKWARD_PIECES::get)
                    .collect(Collectors.joining());
            JsonObject value = JsonObject.of(text, JsonArray.ofStrings(List.of(text)));

            assertThat(json(JsonPrinter.document(value))).isEqualTo(value);
            assertThat(tree(YamlPrinter.document(value, new Job(Limits.DEFAULT))))
                    .isEqualTo(value);
            assertThat(new Yaml().<Object>load(YamlPrinter.document(value, new Job(Limits.DEFAULT))))
                    .as("as YAML 1.1")
                    .isEqualTo(Map.of(text, List.of(text)));
        }
    }

    @Test
    void printsExponentsAsBothVersionsOfYamlReadThem() {
        assertThat(YamlPrinter.document(json("[1e3, -2E-7, 1.5e30, 1.5E+3, 10]"), new Job(Limits.DEFAULT)))
                .isEqualTo("- 1.0e+3\n- -2.0E-7\n- 1.5e+30\n- 1.5E+3\n- 10\n");
    }

    private static JsonValue json(String text) {
        return TreeParser.parse(Source.of(null, text), new Job(Limits.DEFAULT));
    }

    private static JsonValue deferringPaths(String text) {
        return TreeParser.documents(Source.of(null, text), Set.of("paths"), new Job(Limits.DEFAULT))
                .get(0);
    }
}
