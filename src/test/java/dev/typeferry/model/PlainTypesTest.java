package dev.typeferry.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Converter;
import dev.typeferry.convert.Document;
import dev.typeferry.convert.Formats;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonObject;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTypesTest {
    private static final List<String> PLACES = List.of(
            "%s",
            "{type: array, items: %s}",
            "{type: array, items: [%s]}",
            "{type: object, properties: {a: {type: string}, b: %s}}",
            "{type: [object, 'null'], properties: {a: {type: array, items: %s}}}",
            "{type: object, additionalProperties: %s}",
            "{type: object, patternProperties: {'^a': %s}}");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{enum: [true, false]}",
                "{minLength: 1}",
                "{not: {type: string}}",
                "{type: object, required: [undeclared]}",
                "{oneOf: [{type: string}, {type: 'null'}]}",
                "{anyOf: [{const: 1}, {type: 'null'}]}",
                "{allOf: [{type: string}, {type: string}]}",
                "{type: object, unevaluatedProperties: false}"
            })
    void whatAPassMayChangeIsNeverHiddenInAPlainType(String schema) {
        for (String outer : PLACES) {
            for (String inner : PLACES) {
                String nested = outer.formatted(inner.formatted(schema));

                assertThat(PlainTypes.is(read(nested))).as(nested).isFalse();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{type: string, minLength: 1}", "{enum: [a, b]}", "{type: [integer, 'null']}", "{}"})
    void anOrdinaryObjectIsPlain(String member) {
        String object = "{type: object, additionalProperties: false, properties: {a: %s}}";

        assertThat(PlainTypes.is(read(object.formatted(object.formatted(member)))))
                .isTrue();
    }

    private static Type read(String schema) {
        Source source = Source.of("test.yaml", "definitions: {Subject: " + schema + "}");
        Document document = new Document(source, Formats.named("jsc"), RelatedFiles.NONE);
        Options unsimplified = Formats.options(JsonObject.of("simplify", JsonBoolean.FALSE));
        return Converter.read(document, unsimplified, new Job(Limits.DEFAULT))
                .graph()
                .get("Subject")
                .type();
    }
}
