package dev.typeferry.format.zod;

import static dev.typeferry.testing.Conversions.convert;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.testing.RandomObjects;
import dev.typeferry.testing.Trial;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ZodWriterTest {

    @Test
    void theSourceMapHasEachConstantAndItsOwnProperties() {
        Conversion written = convert("jsc", "zod", """
                title: Bell
                type: object
                properties: { note: { type: object, properties: { pitch: { type: string } } } }
                not: { properties: { cracked: { const: true } } }
                """, "{ sourceMap: true }");

        assertThat(written.sourceMap())
                .extracting(mapping -> written.data()
                        .substring(mapping.output().start(), mapping.output().end()))
                .satisfiesExactly(
                        note -> assertThat(note)
                                .isEqualTo("note: z.looseObject({ pitch: z.string().optional() }).optional()"),
                        bell -> assertThat(bell)
                                .startsWith("export const BellSchema = ")
                                .endsWith(";"));
    }

    @Test
    void narrowingARecursiveMemberEnds() {
        String written = convert("jsc", "zod", """
                $defs:
                  Base: { type: object, properties: { next: { type: object, allOf: [{ $ref: "#/$defs/Base" }] } } }
                  Strict:
                    allOf: [{ $ref: "#/$defs/Base" }]
                    properties: { next: { allOf: [{ $ref: "#/$defs/Strict" }] } }
                  Both: { allOf: [{ $ref: "#/$defs/Base" }, { $ref: "#/$defs/Strict" }] }
                """).data();

        assertThat(written).contains("export const BothSchema").hasSizeLessThan(3000);
    }

    @Test
    void aLongLineOfSubtypesDoesNotRepeatItsMembers() {
        String subtypes = IntStream.range(1, 2000)
                .mapToObj(i -> "T%d: { allOf: [{ $ref: '#/$defs/T%d' }], properties: { p%d: { type: string } } }"
                        .formatted(i, i - 1, i))
                .collect(Collectors.joining(", ", "{ $defs: { T0: { type: object }, ", " } }"));

        Conversion written = convert("jsc", "zod", subtypes);

        assertThat(written.lossless()).isTrue();
        assertThat(written.data()).containsOnlyOnce("p1000:");
    }

    @Test
    void randomSchemasLoseOnlyIntegersAndWhatIsUnevaluated() {
        for (int seed = 0; seed < Integer.getInteger("trials", 300); seed++) {
            for (Trial trial : new Trial[] {Trial.of(seed, 0), RandomObjects.trial(seed)}) {
                Conversion written = trial.convert("zod", "simplify: " + (seed % 5 > 0));

                if (!trial.schema().contains("integer") && !trial.schema().contains("unevaluated")) {
                    assertThat(written.lossless()).as("%s", trial).isTrue();
                }
            }
        }
    }
}
