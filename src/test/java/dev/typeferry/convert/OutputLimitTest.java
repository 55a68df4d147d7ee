package dev.typeferry.convert;

import static dev.typeferry.testing.Conversions.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typeferry.format.Format;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.option.Options;
import dev.typeferry.testing.Conversions;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonObject;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OutputLimitTest {
    private static final String SCHEMA = IntStream.range(0, 50)
            .mapToObj(i -> "  Deck%d: {type: object, properties: {name: {type: string}}}\n".formatted(i))
            .collect(Collectors.joining("", "definitions:\n", ""));

    static Stream<Arguments> targets() {
        return Formats.ALL.stream()
                .filter(format -> format.writer() != null)
                .flatMap(format -> Stream.of(Arguments.of(format.id(), false), Arguments.of(format.id(), true)));
    }

    @ParameterizedTest
    @MethodSource("targets")
    void everyWriterStopsAtTheLimit(String to, boolean split) {
        Format format = Formats.named(to);
        Options options = Formats.options((JsonObject) tree("{split: " + split + "}"));
        Conversion whole = convert(format, options, Limits.DEFAULT.maxOutput());
        int length = split
                ? String.join("", whole.files().values()).length()
                : whole.data().length();

        assertThat(convert(format, options, length).data()).isEqualTo(whole.data());
        assertThatThrownBy(() -> convert(format, options, length * 9L / 10)).hasMessageContaining("(max-output)");
    }

    @Test
    void namesThatAreMadeAheadOfPrintingCount() {
        String members =
                IntStream.range(0, 5000).mapToObj("m%d: {enum: [a]}"::formatted).collect(Collectors.joining(", "));
        String schema = "{$defs: {%s: {properties: {%s}}}}".formatted("N".repeat(1_000_000), members);

        assertThatThrownBy(() -> Conversions.convert("jsc", "gql", schema)).hasMessageContaining("(max-output)");
    }

    private static Conversion convert(Format to, Options options, long maxOutput) {
        return new Converter(new Limits(1 << 20, 100, Duration.ofSeconds(30), 10_000, maxOutput))
                .convert(new Document(Source.of(null, SCHEMA), null, RelatedFiles.NONE), to, options);
    }
}
