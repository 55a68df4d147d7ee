package dev.typeferry.web.response;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.text.Limits;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class JsonBytesTest {
    private static final List<String> ASCII =
            List.of("a", "plain text ", "\"", "\\", "/", "?", "\n", "\r", "\t", "\b", "\f", "\0", "\u001f", "\u007f");
    private static final List<String> OTHERS = List.of("é", "渡", "🚢", "\u2028", "\ud800", "\udc00", "\u0122");

    @Test
    void aLongTextComesBackAsItWas() {
        Random random = new Random(7);
        for (int rarity : List.of(2, 50, 5_000, 1_000_000)) {
            StringBuilder text = new StringBuilder();
            while (text.length() < 100_000) {
                List<String> pieces = random.nextInt(rarity) == 0 ? OTHERS : ASCII;
                text.append(pieces.get(random.nextInt(pieces.size())));
            }
            byte[] reply = JsonBytes.of(
                    JsonObject.builder()
                            .put("to", "ts")
                            .put("data", text.toString())
                            .put("lossless", true)
                            .build(),
                    Limits.DEFAULT);

            JsonNode parsed = JsonMapper.shared().readTree(reply);
            assertThat(parsed.get("data").asString()).isEqualTo(text.toString());
            assertThat(parsed.propertyNames()).containsExactly("to", "data", "lossless");
        }
    }

    @Test
    void aShortTextStaysReadable() {
        assertThat(new String(JsonBytes.of(JsonString.of("Malmö 渡"), Limits.DEFAULT), UTF_8))
                .isEqualTo("\"Malmö 渡\"");
    }
}
