package dev.typeferry.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.typeferry.convert.Conversion;
import dev.typeferry.testing.Conversions;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "/a", "../a", "a/../../b", "a//b", "a\\b", "C:a", "a/Aux.java", "a./b", "a\nb"})
    void aPathThatCouldLeaveTheFolderIsNoPath(String path) {
        assertThatIllegalArgumentException().isThrownBy(() -> file(path));
    }

    @ParameterizedTest
    @CsvSource({"a/Url.java, a/URL.java", "\u00e9.ts, e\u0301.ts"})
    void twoPathsMayNotBeOneFileOnAnySystem(String first, String second) {
        List<Output.File> files = List.of(file(first), file(second));

        assertThatIllegalArgumentException().isThrownBy(() -> Output.split(files, null, Set.of()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void marksCoverTheirTypesAndMembers(boolean split) {
        String schema =
                "{$defs: {A: {enum: [x, y]}, B: {type: object, required: [to_do], properties: {to_do: {type: string}}}}}";

        Conversion output = Conversions.convert("jsc", "java", schema, "{sourceMap: true, split: " + split + "}");

        String text = split ? output.files().get("types/B.java") : output.data();
        assertThat(output.sourceMap())
                .filteredOn(mapping -> mapping.type().equals("B"))
                .extracting(mapping -> text.substring(
                        mapping.output().start(), mapping.output().end()))
                .containsExactly(
                        "@JsonProperty(\"to_do\") @NotNull String toDo",
                        "public record B(@JsonProperty(\"to_do\") @NotNull String toDo) {}");
    }

    private static Output.File file(String path) {
        return new Output.File(path, "", List.of());
    }
}
