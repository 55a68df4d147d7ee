package dev.typeferry.format.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.testing.Conversions;
import dev.typeferry.testing.RandomSchemas;
import dev.typeferry.testing.Trial;
import dev.typeferry.text.Code;
import dev.typeferry.tree.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On random schemas, reading what the TypeScript and SureType writers wrote gives the source's verdicts back. */
class RoundTripTest {
    private static final List<Trial> TRIALS = IntStream.range(0, Integer.getInteger("trials", 300))
            .mapToObj(seed -> Trial.of(seed, 40))
            .toList();

    @Test
    void typeScriptOnlyWidensAndKeepsEveryVerdictWhereItClaimsTo() {
        for (Trial trial : TRIALS) {
            Conversion written = trial.convert("ts", "tsOpenObjects: true");
            if (!Conversions.reports(written, Code.TYPE_ASSUMED)) {
                check(trial, written, written.lossless());
            }
        }
    }

    @Test
    void constraintsAndAnnotationsComeBackFromTheirTags() {
        String schema = """
                definitions:
                  Tagged:
                    description: "Ends with */ and\\n@starts with an at sign."
                    type: object
                    minProperties: 1
                    maxProperties: 9
                    additionalProperties: false
                    properties:
                      text: { type: [string, "null"], minLength: 1, maxLength: 5, format: uuid, default: "a */ b" }
                      slashes: { type: string, pattern: "^a*/ @minLength 1 ", title: Odd one, readOnly: true }
                      whole: { type: integer, minimum: -1, exclusiveMaximum: 1e3, multipleOf: 2, examples: [2, 4] }
                      part: { type: number, exclusiveMinimum: 0.5, maximum: 1, deprecated: true, writeOnly: true }
                      grid: { type: array, maxItems: 90, uniqueItems: true, items: { type: array, items: { type: integer } } }
                      names: { type: object, additionalProperties: { type: string, minLength: 2 } }
                """;
        String typeScript = Conversions.convert("jsc", "ts", schema).data();
        assertThat(Conversions.tree(Conversions.convert("ts", "jsc", typeScript).data()))
                .as(typeScript)
                .isEqualTo(Conversions.tree(
                        Conversions.convert("jsc", "jsc", schema).data()));
    }

    @Test
    void sureTypeOnlyWidensAndKeepsEveryVerdictWhereItClaimsTo() {
        for (Trial trial : TRIALS) {
            Conversion written = trial.convert("st", "stForwardSchema: " + (trial.seed() % 4 == 0));
            check(trial, written, written.lossless());
        }
    }

    private static void check(Trial trial, Conversion written, boolean exact) {
        Conversion read = Conversions.convert(written.to(), "jsc", written.data(), "{ jscDraft: 2020-12 }");
        JsonObject rooted = ((JsonObject) Conversions.tree(read.data()))
                .toBuilder().put("$ref", "#/$defs/" + RandomSchemas.ROOT).build();
        assertThat(trial.misjudged(Trial.verdictsOf(rooted.toString(), trial.values()), exact))
                .as("%s%n%s%n%s", trial, written.data(), rooted)
                .isEmpty();
    }
}
