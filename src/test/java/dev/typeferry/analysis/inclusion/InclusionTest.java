package dev.typeferry.analysis.inclusion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.format.jsonschema.JsonSchemaFormat;
import dev.typeferry.model.Graph;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.testing.Graphs;
import dev.typeferry.testing.RandomSchemas;
import dev.typeferry.testing.Trial;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonValue;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InclusionTest {
    private static final int TRIALS = Integer.getInteger("trials", 300);

    /** What only the first schema accepts: a value, {@code NONE} or {@code UNKNOWN}. */
    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            {type: integer, minimum: 1, maximum: 3} :: {enum: [3, 2, 1]} :: NONE
            {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1} :: {multipleOf: 0.1} :: 0.01
            {type: integer, multipleOf: 6} :: {allOf: [{multipleOf: 2}, {multipleOf: 3}]} :: NONE
            {type: integer, maximum: -4} :: {multipleOf: 2} :: -5
            {type: number, minimum: 1e999999999} :: {maximum: 1} :: UNKNOWN
            {type: string, pattern: '^[a-c]{2}$'} :: {pattern: '^\\w+$', maxLength: 2} :: NONE
            {type: string, pattern: '^a[0-9]?$'} :: {enum: [a, a0, a1]} :: "a2"
            {type: string, pattern: '^\\p{Lu}$'} :: {pattern: '[A-Z]'} :: "À"
            {type: string, pattern: '^\\s$'} :: {pattern: '[\\0-\\xff]'} :: "\u1680"
            {type: string, pattern: '^(?=x)[xy]$'} :: {const: x} :: UNKNOWN
            {type: string, format: uri, pattern: '^ftp:'} :: {maxLength: 3} :: "ftp://a.aa"
            {type: string, format: date} :: {format: email} :: NONE
            {type: array, items: {type: boolean}, uniqueItems: true} :: {maxItems: 2} :: NONE
            {type: array, items: {type: boolean}, uniqueItems: true} :: {maxItems: 1} :: [false,true]
            {type: array, items: {const: 1}} :: {uniqueItems: true} :: [1,1]
            {type: array, minItems: 1, items: {type: integer}} :: {contains: {type: number}} :: NONE
            {type: object, propertyNames: {enum: [a]}} :: {maxProperties: 1} :: NONE
            {type: object, patternProperties: {'^x-': true}, additionalProperties: false} :: {propertyNames: {minLength: 3}} :: {"x-":null}
            {allOf: [{properties: {a: true}}], unevaluatedProperties: false} :: {properties: {a: true}, additionalProperties: false} :: NONE
            {anyOf: [{type: integer}, {type: number, minimum: 5}]} :: {oneOf: [{type: integer}, {type: number, minimum: 5}]} :: 5
            {type: object, required: [k], properties: {k: {enum: [3, 1]}}} :: {type: object, oneOf: [{required: [k], properties: {k: {const: 1}}}, {required: [k], properties: {k: {enum: [2, 3]}}}, {required: [k, n], properties: {k: {const: 4}}}]} :: NONE
            {type: object, required: [k], properties: {k: {enum: [1, 4]}}} :: {type: object, oneOf: [{required: [k], properties: {k: {const: 1}}}, {required: [k], properties: {k: {enum: [2, 3]}}}, {required: [k, n], properties: {k: {const: 4}}}]} :: {"k":4}
            {type: object, required: [k], properties: {k: {enum: [1, 5]}}} :: {type: object, oneOf: [{required: [k], properties: {k: {const: 1}}}, {required: [k], properties: {k: {enum: [2, 3]}}}, {required: [k, n], properties: {k: {const: 4}}}]} :: {"k":5}
            {type: object, oneOf: [{required: [k], properties: {k: {const: 1}}}, {required: [k], properties: {k: {enum: [2, 3]}}}, {required: [k, n], properties: {k: {const: 4}}}]} :: {properties: {k: {maximum: 2}}} :: {"k":3}
            {type: object, if: {required: [a]}, then: {required: [b]}} :: {dependentRequired: {a: [b]}} :: NONE
            {type: object, required: [next], properties: {next: {$ref: '#'}}} :: {not: {}} :: NONE
            {type: array, items: {$ref: '#'}} :: {items: {type: array, items: {$ref: '#'}}} :: NONE
            {type: array, items: {$ref: '#'}} :: {items: {items: {maxItems: 0}}} :: [[[[]]]]
            """)
    void findsAValueOrProvesThatThereIsNone(String first, String second, String expected) {
        Answer answer = onlyInFirst(graph(first), graph(second));

        assertThat(
                        answer.isFound()
                                ? answer.value().toString()
                                : answer.outcome().name())
                .isEqualTo(expected);
    }

    @Test
    void anIndependentValidatorAgreesOnRandomSchemas() {
        Map<Answer.Outcome, Integer> outcomes = new EnumMap<>(Answer.Outcome.class);
        for (int seed = 0; seed < TRIALS; seed++) {
            Trial trial = Trial.of(seed, 60);
            String other = new RandomSchemas(seed + 1L).document().toString();
            Answer answer = onlyInFirst(graph(trial.schema()), graph(other));
            outcomes.merge(answer.outcome(), 1, Integer::sum);
            List<JsonValue> values = answer.isFound() ? List.of(answer.value()) : trial.values();
            List<Boolean> inFirst = Trial.verdictsOf(trial.schema(), values);
            List<Boolean> inSecond = Trial.verdictsOf(other, values);
            List<JsonValue> onlyInFirst = IntStream.range(0, values.size())
                    .filter(i -> inFirst.get(i) && !inSecond.get(i))
                    .mapToObj(values::get)
                    .toList();

            if (answer.outcome() != Answer.Outcome.UNKNOWN) {
                assertThat(onlyInFirst)
                        .as("%s%nagainst %s", trial, other)
                        .isEqualTo(answer.isFound() ? values : List.of());
            }
        }

        assertThat(outcomes.get(Answer.Outcome.NONE)).isGreaterThan(TRIALS / 10);
        assertThat(outcomes.getOrDefault(Answer.Outcome.UNKNOWN, 0)).isLessThan(TRIALS / 50);
    }

    private static Graph graph(String schema) {
        Document document = new Document(Source.of(null, schema), JsonSchemaFormat.FORMAT, RelatedFiles.NONE);
        return Converter.read(
                        document,
                        Options.DEFAULTS.with(CommonOptions.ROOT_NAME, RandomSchemas.ROOT),
                        new Job(Limits.DEFAULT))
                .graph();
    }

    private static Answer onlyInFirst(Graph first, Graph second) {
        return Graphs.onlyInFirst(first, second, RandomSchemas.ROOT);
    }
}
