package dev.typeferry.web.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import dev.typeferry.web.response.Accept;
import dev.typeferry.web.response.Responses;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import org.springframework.http.MediaType;
import org.yaml.snakeyaml.Yaml;

class YamlRequestParserTest {
    private static final List<String> PIECES = List.of(
            ("a|e|_|no|On|null|~|1.0|0o7|0x1F|1_000|12:30|2001-01-01|.inf|=|<<|---|...|- |? |: |#| |  |\t|\n|\n|\n  |\r|'|\"|\\"
                            + "|\\U|FFFFFFFF|[|]|{|}|,|>|&|*|!|%|%YAML |\0|\033|\177|\u0085|\u00a0|\u2028|\u2029|\ufeff|\uffff"
                            + "|\ud800|\udc00|é|🚢")
                    .split("\\|", -1));

    private final Random random = new Random(3);

    @Test
    void aReplyReadsBackTheSameInBothVersionsOfYamlAndAsARequest() {
        Load yaml12 =
                new Load(LoadSettings.builder().setSchema(new CoreSchema()).build());
        Accept accept = new Accept(List.of(MediaType.APPLICATION_YAML));
        for (int round = 0; round < 5000; round++) {
            String text = randomText(5);
            JsonObject value = JsonObject.of(text, JsonArray.ofStrings(List.of(text, "a\n" + text)));
            String reply =
                    new String(Responses.result(value, accept, Limits.DEFAULT).getBody(), UTF_8);

            assertThat(List.of(new Yaml().load(reply), yaml12.loadFromString(reply)))
                    .as(reply)
                    .containsOnly(Map.of(text, List.of(text, "a\n" + text)));
            assertThat(parse(reply)).as(reply).isEqualTo(value);
        }
    }

    @Test
    void anyTextIsReadOrRefusedAtAPlaceInPlainWords() {
        int refused = 0;
        for (int round = 0; round < 20_000; round++) {
            String text = List.of("", "a: ", "a: \"", "a: |").get(round % 4) + randomText(6);
            try {
                parse(text);
            } catch (Refusal refusal) {
                assertThat(refusal.diagnostics().get(0).span().isKnown()).isTrue();
                assertThat(refusal.getMessage()).as(text).doesNotContain("Exception", "java", "snakeyaml");
                refused++;
            }
        }
        assertThat(refused).isBetween(5000, 18_000);
    }

    private static JsonValue parse(String text) {
        return YamlRequestParser.parse(Source.of(null, text), new Job(Limits.DEFAULT));
    }

    private String randomText(int longest) {
        return random.ints(random.nextInt(longest + 1), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
