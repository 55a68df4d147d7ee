package dev.typeferry.tree.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.json.JsonMapper;

class YamlParserTest {
    private static final int TRIALS = Integer.getInteger("trials", 200) * 100;

    private static final String EVERY_STYLE = """
            # The fleet
            ---
            name: Ferry 🚢 no. 1 # a comment
            "quoted key" : 'it''s'
            url: http://example.com/a#b
            empty:
            numbers: [1, -2.5, 0x1F, ~, true, "a, b", [], {}]
            flow: { a: b c, "d":1,
              e: [f,
                g h
                i, ], }
            folded plain: one
              - two

              three
            escapes: "tab\\t \\"q\\" \\xe5\\u6E21\\U0001F6A2 \\
              \\ joined

              on"
            single: 'one \s
              two\\'
            decks:
            - car
            -
            - - nested
              - sun: true
                bar:
                  - x
            - |
              literal
               \tindented

              # text
            - >-

              folded
              line

               kept
              last
            - |+
              kept

            -   key: |+
                   \s
                next: >
            below:
              [a]
            last: |
              no line feed""";

    private static final List<String> PIECES = List.of(
            "", " ", "  ", "\n", "\n\n", "\n  ", "\n    ", "\r\n", "\r", "\t", "a", "1", ":", ": ", "a: ", "- ", "-",
            "#", " #", "'", "\"", "\\", "\\ud83d", "|", ">", "|+\n", ">\n", "|2\n", "+", "[", "]", "{", "}", ",", "?",
            "? ", "&a ", "*a", "!", "<<", "---", "...", "%", "@", "`", "é", "🚢", "\u0085", "\u00A0", "\u2028",
            "\uFEFF", "\0", "\uD83D");

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void readsEveryStyleAsAnotherParserDoes(String lineEnd) {
        assertThat(parse(EVERY_STYLE.replace("\n", lineEnd) + lineEnd))
                .containsExactly(JsonParser.tryParse(new JsonMapper()
                                .writeValueAsString(
                                        new Yaml().load(EVERY_STYLE.replace("|+\n        \n", "|+\n\n") + "\n")))
                        .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            a: &x.y 1↵b: *x.y => [{"a":1,"b":1}]
            &k a: 1↵b: {*k: 2} => [{"a":1,"b":{"a":2}}]
            a: "\\L\\_\\e" => [{"a":"\\u2028\\u00a0\\u001b"}]
            [a, ::1, ?x, -, b: c, ? d] => [["a","::1","?x","-",{"b":"c"},{"d":null}]]
            {a, 1.0: b, "c":d, : e} => [{"a":null,"1.0":"b","c":"d","":"e"}]
            a:↵ →b→c↵d:→- e => error 3:4
            a:↵ →b→c↵d:→e→# f => [{"a":"b\\tc","d":"e"}]
            `# header↵\uFEFFa: 1` => [{"a":1}]
            ? a↵: - 1↵? b => [{"a":[1],"b":null}]
            a: !!str↵b: !!int "1"↵c: ! 2 => [{"a":"","b":1,"c":"2"}]
            %TAG !y! tag:yaml.org,2002:↵--- !y!int '3' => [3]
            a: |2-↵    b↵c: [↵d,↵]↵e: "f↵g" => [{"a":"  b","c":["d"],"e":"f g"}]
            ---↵---↵null↵...↵--- >↵a↵--- b => [null,"a\\n","b"]
            a:↵→b: 1 => error 2:1
            a: b: c => error 1:5
            a:↵  b: 1↵ c: 2 => error 3:2
            a: 1↵b↵c: 2 => error 2:1
            a: 'open↵b: 1 => error 1:4
            a: [1, 2↵ => error 1:4
            a: "\\d" => error 1:5
            a: @b => error 1:4
            ? [a]↵: 1 => error 1:3
            a: &x [*x] => error 1:8
            """)
    void readsOrRefuses(String picture, String expected) {
        String text = picture.replace('↵', '\n').replace('→', '\t');
        if (expected.startsWith("error ")) {
            Refusal refusal = catchThrowableOfType(Refusal.class, () -> parse(text));
            assertThat("error " + refusal.diagnostics().get(0).place()).isEqualTo(expected);
        } else {
            assertThat(JsonArray.of(parse(text)))
                    .isEqualTo(JsonParser.tryParse(expected).orElseThrow());
        }
    }

    @Test
    void placesEachNode() {
        assertThat(withPlaces(parse("a: &x\n  - 'b' # c\n  -\nd: *x\n\n").get(0)))
                .isEqualTo(
                        "{\"a\"@0-1: [\"b\"@10-13, null@21-21]@3-21, \"d\"@22-23: [\"b\"@10-13, null@21-21]@3-21}@0-27");
    }

    @Test
    void warnsOnceOfEachUnknownTag() {
        Job job = new Job(Limits.DEFAULT);
        YamlParser.parse(Source.of(null, "a: !!binary AA==\nb: !Ref x\nc: !Ref y\nd: !If [1]"), job);

        assertThat(job.losses()).extracting(Diagnostic::place).containsExactly("2:4", "4:4");
    }

    @Test
    void aDamagedTextIsRefusedOrGivesValuesThatPrintAndReadBack() {
        Random random = new Random(12);
        List<String> entries = List.of(EVERY_STYLE.split("(?m)^(?=[a-z\"])"));
        int read = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            int first = random.nextInt(entries.size());
            StringBuilder text =
                    new StringBuilder(String.join("", entries.subList(first, Math.min(first + 2, entries.size()))));
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                int removed = random.nextInt(20) == 0 ? text.length() : random.nextInt(3);
                text.replace(at, at + removed, PIECES.get(random.nextInt(PIECES.size())));
            }
            try {
                JsonObject documents = JsonObject.of("all", JsonArray.of(parse(text.toString())));
                assertThat(parse(YamlPrinter.document(documents, new Job(Limits.DEFAULT))))
                        .containsExactly(documents);
                read++;
            } catch (Refusal refusal) {
                assertThat(refusal.diagnostics().get(0).span().start()).isBetween(0, text.length());
            }
        }
        assertThat(read).isBetween(TRIALS / 10, TRIALS - TRIALS / 10);
    }

    private static List<JsonValue> parse(String text) {
        return YamlParser.parse(Source.of(null, text), new Job(Limits.DEFAULT));
    }

    private static String withPlaces(JsonValue value) {
        String content = value.toString();
        if (value instanceof JsonObject object) {
            content = object.members().stream()
                    .map(member -> JsonPrinter.quote(member.key()) + "@" + member.keyStart() + "-" + member.keyEnd()
                            + ": " + withPlaces(member.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (value instanceof JsonArray array) {
            content =
                    array.items().stream().map(YamlParserTest::withPlaces).collect(Collectors.joining(", ", "[", "]"));
        }
        return content + "@" + value.span().start() + "-" + value.span().end();
    }
}
