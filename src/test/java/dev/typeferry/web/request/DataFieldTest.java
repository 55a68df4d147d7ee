package dev.typeferry.web.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.tree.parser.JsonParser;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataFieldTest {
    private static final List<String> PIECES = List.of(
            "a",
            "plain text ",
            "data",
            "é",
            "渡",
            "🚢",
            "\\\"",
            "\\\\",
            "\\/",
            "\\n",
            "\\t",
            "\\r",
            "\\b",
            "\\f",
            "\\u00E5",
            "\\ud83d",
            "\\udea2",
            "{",
            "]",
            ":",
            "/",
            "\"",
            "\\",
            "\\u12",
            "\\x",
            "\n");

    @Test
    void liftsOnlyTheOutermostData() {
        String request =
                "{\"to\": \"data\", \"files\": {\"data\": \"inner\"}, \"data\" : \"å\\n\\ud83d\\udea2\", \"z\": 1}";

        assertThat(DataField.extract(request.getBytes(UTF_8)))
                .contains(new DataField.Extracted(
                        "å\n🚢", "{\"to\": \"data\", \"files\": {\"data\": \"inner\"}, \"data\" : \"\", \"z\": 1}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{\"data\": {}}",
                "{/* \"data\": \"a\" */}",
                "{\"data\": \"a",
                "{\"data\": \"\\",
                "{\"data\": \"\\u00",
                "{\"data\": \"\\ud800\"}",
                "{\"a\\"
            })
    void givesUpOnTheUnusual(String request) {
        assertThat(DataField.extract(request.getBytes(UTF_8))).isEmpty();
    }

    @Test
    void ofTwoDataFieldsTheLastStillCounts() {
        byte[] request = "{\"data\": \"first\", \"data\": \"last\"}".getBytes(UTF_8);

        assertThat(JsonRequest.parse(request, null, Limits.DEFAULT, "").fields().string("data"))
                .isEqualTo("last");
    }

    @Test
    void theShortCutNeverChangesWhatARequestMeans() {
        Random random = new Random(20);
        int extracted = 0;
        for (int round = 0; round < 5000; round++) {
            String request =
                    "{\"to\": \"%s\", \"data\": \"%s\"}".formatted(randomText(random, 2), randomText(random, 8));

            assertThat(fieldsOf(request)).as(request).isEqualTo(JsonParser.tryParse(request));
            extracted += DataField.extract(request.getBytes(UTF_8)).isPresent() ? 1 : 0;
        }
        assertThat(extracted).isGreaterThan(1000);
    }

    @Test
    void aLongTextIsWholeWhereverItsPiecesEnd() {
        String tail = "渡🚢\\ud83d\\udea2\\n\\\\\\u00e5é";
        for (int length = 16 * 1024 - 40; length < 16 * 1024 + 8; length++) {
            String head = "a".repeat(length);
            byte[] request = ("{\"data\": \"" + head + tail + head + "\"}").getBytes(UTF_8);

            assertThat(DataField.extract(request).map(DataField.Extracted::text))
                    .contains(head + "渡🚢🚢\n\\åé" + head);
        }
    }

    @Test
    void bytesThatAreNotUtf8AreLeftToTheParser() {
        assertThat(DataField.extract("{\"data\": \"Malmö\"}".getBytes(ISO_8859_1)))
                .isEmpty();
    }

    private static Optional<JsonValue> fieldsOf(String request) {
        try {
            return Optional.of(JsonRequest.parse(request.getBytes(UTF_8), null, Limits.DEFAULT, "")
                    .fields());
        } catch (Refusal malformed) {
            return Optional.empty();
        }
    }

    private static String randomText(Random random, int longest) {
        return random.ints(random.nextInt(longest + 1), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
