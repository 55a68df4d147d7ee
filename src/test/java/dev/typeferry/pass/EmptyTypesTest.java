package dev.typeferry.pass;

import static dev.typeferry.testing.Graphs.job;
import static dev.typeferry.testing.Graphs.messages;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.testing.Graphs;
import dev.typeferry.text.Job;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmptyTypesTest {
    private static List<String> warnings(String type) {
        Job job = job();
        EmptyTypes.report(
                Graphs.of("Base: { type: object, properties: { tag: { enum: [a, b] } } }, T: " + type), false, job);
        assertThat(job.isLossless()).isTrue();
        return messages(job);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            { allOf: [@Base, { type: string }] } | T: its parts have no type in common
            { allOf: [{ enum: [a] }, { enum: [b] }] } | T: its parts have no listed value in common
            { type: number, minimum: 2, exclusiveMaximum: 2 } | T: its minimum is 2 and its exclusiveMaximum is 2
            { allOf: [{ type: string, minLength: 3 }, { maxLength: 2 }] } | T: its minLength is 3 and its maxLength is 2
            { items: { type: array, minItems: 1, maxItems: 0 } } | this part of T: its minItems is 1 and its maxItems is 0
            { allOf: [@Base, { required: [tag], properties: { tag: { const: c } } }] } | T: its parts contradict each other about the required property 'tag'
            { allOf: [@Base, { properties: { tag: { const: c } } }] } | the property 'tag' in T: its parts contradict each other about it
            { type: object, required: [x], additionalProperties: false } | T: it requires 'x', which it does not declare, and allows no other properties
            """)
    void namesTheContradiction(String type, String message) {
        assertThat(warnings(type)).containsExactly("No value fits " + message + ".");
    }

    @ParameterizedTest
    @CsvSource({"false, 2", "true, 1"})
    void closedBasesAreToldOnceIfTheTargetOpensThem(boolean targetOpensParts, int warnings) {
        Job job = job();
        String subtype = "{ allOf: [@Base, { type: object, required: [a] }] }";
        EmptyTypes.report(
                Graphs.of("Base: { type: object, additionalProperties: false }, A: %s, B: %<s".formatted(subtype)),
                targetOpensParts,
                job);

        assertThat(messages(job)).hasSize(warnings).allMatch(message -> message.contains("it requires 'a'"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "false",
                "{ allOf: [@Base, false] }",
                "{ type: number, minimum: 2, maximum: 2 }",
                "{ minLength: 3, maxLength: 2 }",
                "{ allOf: [@Base, { properties: { tag: false } }] }",
                "{ anyOf: [{ allOf: [@Base, { type: string }] }, { type: number }] }",
                "{ not: { allOf: [@Base, { type: string }] } }"
            })
    void isSilentWhereAValueFitsOrNoneIsMeantTo(String type) {
        assertThat(warnings(type)).isEmpty();
    }
}
