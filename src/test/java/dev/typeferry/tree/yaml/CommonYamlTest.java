package dev.typeferry.tree.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommonYamlTest {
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
    @ValueSource(strings = {"\n", "\r\n"})
    void readsEveryCommonStyleAsTheEngineDoes(String lineEnd) {
        assertThat(agreesIfItReads(EVERY_STYLE.replace("\n", lineEnd))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: &x 1\nb: *x",
                "a: !!str 1",
                "a: 1\na: 2",
                "a: {b: 1, b: 2}",
                "<<: {a: 1}",
                "? a\n: 1",
                "a: 1\n---\nb: 2",
                "a: b: c",
                "a: 'open"
            })
    void leavesTheRestToTheEngine(String text) {
        assertThat(CommonYaml.tryParse(Source.of(null, text), new Job(Limits.DEFAULT)))
                .isEmpty();
    }

    @Test
    void theShortCutNeverChangesWhatATextMeans() {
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
            read += agreesIfItReads(text.toString()) ? 1 : 0;
        }
        assertThat(read).isGreaterThan(TRIALS / 10);
    }

    private static boolean agreesIfItReads(String text) {
        Source source = Source.of(null, text);
        Job job = new Job(Limits.DEFAULT);
        Optional<JsonValue> quick = CommonYaml.tryParse(source, job);
        if (quick.isPresent()) {
            assertThat(withPlaces(quick.get())).as(JsonPrinter.quote(text)).isEqualTo(byTheEngine(source, job));
        }
        assertThat(job.diagnostics()).isEmpty();
        return quick.isPresent();
    }

    private static String byTheEngine(Source source, Job job) {
        try {
            return withPlaces(YamlParser.parse(source, job).get(0));
        } catch (Refusal refusal) {
            return refusal.getMessage();
        }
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
                    array.items().stream().map(CommonYamlTest::withPlaces).collect(Collectors.joining(", ", "[", "]"));
        }
        return content + "@" + value.span().start() + "-" + value.span().end();
    }
}
