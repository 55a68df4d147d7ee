package dev.typeferry.convert;

import static dev.typeferry.testing.Conversions.convert;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.typeferry.format.Format;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Deep nesting and long chains overflow no stack, in any writer. */
class LargeShapesTest {
    private static final List<String> TARGETS = Formats.ALL.stream()
            .filter(format -> format.writer() != null)
            .map(Format::id)
            .toList();

    static Stream<Arguments> nestings() {
        return withEachTarget(
                "{\"type\": \"array\", \"items\": @}",
                "{\"items\": @, \"nullable\": true, \"minLength\": 1}",
                "{\"additionalProperties\": @, \"type\": [\"object\", \"null\"], \"required\": [\"a\"]}",
                "{\"not\": @}",
                "{\"if\": {\"minimum\": 1}, \"then\": @, \"else\": false}",
                "{\"type\": \"object\", \"properties\": {\"a\": @}}",
                "{\"properties\": {\"a\": true}, \"oneOf\": [@, {\"required\": [\"a\"]}]}");
    }

    static Stream<Arguments> links() {
        return withEachTarget(
                "@",
                "{\"type\": \"array\", \"items\": @}",
                "{\"allOf\": [@, {\"type\": \"object\", \"properties\": {\"a\": {\"type\": \"string\"}}}]}",
                "{\"oneOf\": [@, {\"type\": \"null\"}]}",
                "{\"type\": \"object\", \"required\": [\"a\"], \"properties\": {\"a\": @, \"b\": @}}");
    }

    @ParameterizedTest
    @MethodSource("nestings")
    void nestingUpToTheLimitIsConvertedOrRefusedByALimit(String level, String to) {
        int jsonLevels = level.contains("properties") ? 2 : 1;
        int count = (Limits.DEFAULT.maxDepth() - 2) / jsonLevels;
        int hole = level.indexOf('@');
        String schema = level.substring(0, hole).repeat(count) + "{\"type\": \"string\"}"
                + level.substring(hole + 1).repeat(count);

        Throwable outcome = catchThrowable(() -> convert("jsc", to, schema));

        if (outcome != null) {
            assertThat(outcome).isInstanceOf(Refusal.class).hasMessageContaining("max-depth");
        }
    }

    @ParameterizedTest
    @MethodSource("links")
    void aLongChainOfReferencesIsConverted(String link, String to) {
        int length = 3000;
        String definitions = IntStream.range(0, length)
                .mapToObj(i -> "\"T" + i + "\": " + link.replace("@", "{\"$ref\": \"#/definitions/T" + (i + 1) + "\"}"))
                .collect(Collectors.joining(
                        ",",
                        "{\"definitions\": {",
                        ", \"T" + length + "\": {\"type\": \"object\", \"properties\": {\"z\": {}}}}}"));

        Conversion conversion = convert("jsc", to, definitions);

        assertThat(conversion.convertedTypes().size()
                        + conversion.notConvertedTypes().size())
                .isEqualTo(length + 1);
    }

    private static Stream<Arguments> withEachTarget(String... shapes) {
        return Stream.of(shapes).flatMap(shape -> TARGETS.stream().map(to -> Arguments.of(shape, to)));
    }
}
