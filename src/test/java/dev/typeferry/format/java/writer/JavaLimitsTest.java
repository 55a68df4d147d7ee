package dev.typeferry.format.java.writer;

import static dev.typeferry.testing.Conversions.convert;
import static dev.typeferry.testing.Conversions.reports;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typeferry.convert.Conversion;
import dev.typeferry.text.Code;
import dev.typeferry.text.Refusal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The output stays within what javac, Jackson and file systems take. */
class JavaLimitsTest {
    @ParameterizedTest
    @CsvSource({"252, record Root(", "253, class Root"})
    void anObjectTooWideForARecordIsAClass(int width, String declaration) throws ClassNotFoundException {
        String schema = "{type: object, additionalProperties: true, required: [m0], properties: {"
                + many(width, i -> "m" + i + ": {type: string}") + "}}";

        String output = convert("jsc", "java", schema).data();

        CompiledJava compiled = new CompiledJava(List.of(output));
        assertThat(output).contains(declaration);
        assertThat(compiled.throughJackson3("types.Types$Root", "{\"m0\":\"a\",\"x\":1}"))
                .contains("{\"m0\":\"a\",\"x\":1}");
        assertThat(compiled.throughJackson3("types.Types$Root", "{\"m1\":\"a\"}"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"3000, enum Root", "3001, String value"})
    void anEnumTooLargeForItsInitialiserIsAString(int size, String declaration) {
        Conversion output = convert("jsc", "java", "{enum: [" + many(size, i -> "' v" + i + "'") + "]}");

        assertThat(output.data()).contains(declaration);
        assertThat(output.lossless()).isEqualTo(declaration.startsWith("enum"));
        assertThat(new CompiledJava(List.of(output.data())).classNames()).contains("types.Types$Root");
    }

    @ParameterizedTest
    @CsvSource({"10000, class Root", "10001, 'Map<String, Object> value'"})
    void anObjectTooWideForAClassIsAMap(int width, String declaration) {
        String schema = "{type: object, properties: {" + many(width, i -> "m" + i + ": {type: string}") + "}}";

        Conversion output = convert("jsc", "java", schema);

        assertThat(output.data()).contains(declaration);
        assertThat(reports(output, Code.TYPE_WIDENED)).isEqualTo(declaration.startsWith("Map"));
    }

    @Test
    void textsTooLongForALiteralOrAFileNameStillCompile() {
        String text = "語".repeat(22_000);
        String schema = """
                {"$defs": {"@": {"type": "object", "properties": {
                  "@": {"enum": ["@", "b"]}, "a": {"const": "@"}, "b": {"type": "string", "pattern": "@"}, "c": {"enum": ["@", "b"]}}}}}
                """.replace("@", text);

        Conversion output = convert("jsc", "java", schema, "{split: true}");

        assertThat(new CompiledJava(List.of(output.data())).classNames()).containsExactly("types." + "語".repeat(50));
        assertThat(output.lossless()).isFalse();
    }

    @Test
    void moreTypesThanAClassCanHoldAreRefusedUnlessSplit() {
        String schema = "{\"$defs\": {" + many(21_001, i -> "\"T" + i + "\": {\"type\": \"boolean\"}") + "}}";

        assertThatThrownBy(() -> convert("jsc", "java", schema))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("21001 types");
        assertThat(convert("jsc", "java", schema, "{split: true}").convertedTypes())
                .hasSize(21_001);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "javaPackage: ../up",
                "javaPackage: a.class",
                "javaPackage: a..b",
                "javaPackage: a.aux",
                "javaPackage: java.util",
                "javaClass: List",
                "javaClass: a/b",
                "javaClass: record"
            })
    void aNameThatJavaForbidsIsRefused(String option) {
        assertThatThrownBy(() -> convert("jsc", "java", "{type: string}", "{" + option + "}"))
                .isInstanceOf(Refusal.class);
    }

    private static String many(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
    }
}
