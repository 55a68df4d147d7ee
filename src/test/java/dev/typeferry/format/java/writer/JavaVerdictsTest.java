package dev.typeferry.format.java.writer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.testing.Conversions;
import dev.typeferry.testing.Trial;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonKind;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On random schemas the output compiles, good values come back unchanged, and a lossless output lets no bad one through. */
class JavaVerdictsTest {
    private static final List<Trial> TRIALS = IntStream.range(0, Integer.getInteger("trials", 200))
            .mapToObj(seed -> Trial.of(seed, 40))
            .toList();

    @Test
    void jacksonAndTheValidatorAgreeWithTheSchema() throws ClassNotFoundException {
        List<Conversion> outputs = TRIALS.stream()
                .map(trial -> trial.convert("java", "javaOpenObjects: true, javaPackage: trial" + trial.seed()))
                .toList();
        CompiledJava compiled =
                new CompiledJava(outputs.stream().map(Conversion::data).toList());
        int good = 0;
        int bad = 0;
        for (int i = 0; i < TRIALS.size(); i++) {
            Trial trial = TRIALS.get(i);
            Conversion output = outputs.get(i);
            for (int at = 0; at < trial.values().size(); at++) {
                JsonValue value = trial.values().get(at);
                Optional<JsonValue> back = compiled.throughJackson3(
                                "trial" + trial.seed() + ".Types$Root", value.toString())
                        .map(Conversions::tree);
                if (trial.verdicts().get(at) && !narrows(output)) {
                    assertThat(back.map(JavaVerdictsTest::withoutNulls))
                            .as("%s%n%s%n%s", value, trial, output.data())
                            .contains(withoutNulls(value));
                    good++;
                } else if (!trial.verdicts().get(at) && output.lossless() && value.kind() != JsonKind.NULL) {
                    // Jackson reads a lone null whatever the type, and may turn one kind of scalar into another.
                    assertThat(back).as("%s%n%s", trial, output.data()).isNotEqualTo(Optional.of(value));
                    bad++;
                }
            }
        }
        assertThat(List.of(good, bad)).allMatch(count -> count > TRIALS.size() / 2);
    }

    @Test
    void theDefaultsCompileWhenSplit() {
        List<String> outputs = TRIALS.stream()
                .limit(TRIALS.size() / 4)
                .map(trial -> trial.convert("java", "split: true, simplify: false, javaPackage: trial" + trial.seed())
                        .data())
                .toList();

        assertThat(new CompiledJava(outputs).classNames()).contains("trial0.Root");
    }

    /** The two reported cases in which a good value may be refused. */
    private static boolean narrows(Conversion output) {
        return output.diagnostics().stream()
                .anyMatch(diagnostic -> diagnostic.message().contains("states no type")
                        || diagnostic.message().startsWith("No tag"));
    }

    private static JsonValue withoutNulls(JsonValue value) {
        if (value instanceof JsonObject object) {
            JsonObject.Builder kept = JsonObject.builder();
            object.members().stream()
                    .filter(member -> member.value().kind() != JsonKind.NULL)
                    .forEach(member -> kept.put(member.key(), withoutNulls(member.value())));
            return kept.build();
        }
        return value instanceof JsonArray array
                ? JsonArray.of(Lists.map(array.items(), JavaVerdictsTest::withoutNulls))
                : value;
    }
}
