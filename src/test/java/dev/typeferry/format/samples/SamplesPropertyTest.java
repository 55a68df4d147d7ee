package dev.typeferry.format.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.testing.Conversions;
import dev.typeferry.testing.Trial;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever is guessed, every sample fits the result. */
class SamplesPropertyTest {
    private static final List<JsonValue> SCALARS = ((JsonArray)
                    Conversions.tree("[null, true, 1, 2.5, 9000000000, a, b, '', '2031-05-06', 'ann@example.org']"))
            .items();

    /** Few keys, so that objects often resemble each other. */
    private static final List<List<String>> KEYS =
            List.of(List.of("a", "b", "next", "children"), List.of("a", "b"), List.of("1", "2", "3"));

    @Test
    void everySampleFitsItsSchema() {
        Set<String> guesses = new HashSet<>();
        for (int seed = 0; seed < Integer.getInteger("trials", 300); seed++) {
            Random random = new Random(seed);
            List<JsonValue> samples = Stream.generate(() -> object(random, 4))
                    .limit(1 + random.nextInt(6))
                    .toList();
            String lines = samples.stream().map(JsonValue::toString).collect(Collectors.joining("\n"));

            var conversion = SamplesFormatTest.convert("jsc", "", lines);

            assertThat(Trial.verdictsOf(conversion.data(), samples))
                    .as("seed %d: %s", seed, lines)
                    .containsOnly(true);
            conversion
                    .diagnostics()
                    .forEach(diagnostic -> Stream.of("a map", "a union", "recursive")
                            .filter(diagnostic.message()::contains)
                            .forEach(guesses::add));
        }
        assertThat(guesses).hasSize(3);
    }

    @Test
    void linesThatDifferOnlyInTheirValuesAreNotKept() {
        Sampler sampler = new Sampler(new Job(Limits.DEFAULT));
        sampler.read(Source.of(
                null,
                Stream.iterate(0, i -> i < 1000, i -> i + 1)
                        .map("{\"id\": %d, \"note\": \"entry %<d\"}"::formatted)
                        .collect(Collectors.joining("\n"))));

        assertThat(sampler.count()).isEqualTo(1000);
        assertThat(sampler.samples()).hasSize(2);
    }

    private static JsonValue object(Random random, int depth) {
        JsonObject.Builder object = JsonObject.builder();
        if (random.nextInt(3) == 0) {
            "klmnopqrst".chars().forEach(key -> object.put(Character.toString(key), 1));
        }
        if (random.nextBoolean()) {
            int tag = random.nextInt(3);
            object.put("type", "t" + tag).put("only" + tag, value(random, depth - 1));
        } else {
            KEYS.get(random.nextInt(KEYS.size())).stream()
                    .filter(key -> random.nextInt(5) > 0)
                    .forEach(key -> object.put(key, value(random, depth - 1)));
        }
        return object.build();
    }

    private static JsonValue value(Random random, int depth) {
        return switch (depth <= 0 ? 0 : random.nextInt(4)) {
            case 0, 1 -> SCALARS.get(random.nextInt(SCALARS.size()));
            case 2 -> object(random, depth);
            default ->
                JsonArray.of(Stream.generate(() -> value(random, depth - 1))
                        .limit(random.nextInt(4))
                        .toList());
        };
    }
}
