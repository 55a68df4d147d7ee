package dev.typeferry.format.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.testing.Conversions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineEndsTest {
    private static final String SOURCE = """
            /** The file. */

            // No semicolons.
            export interface Note {
              /**
               * Two
               * lines.
               * @minLength 1
               */
              text: string
              mark: `a
            b` | 'c\\
            d'
            }
            """;

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r"})
    void otherLineEndsGiveTheSameResult(String lineEnd) {
        String clean = Conversions.convert("ts", "jsc", SOURCE, "{}").data();
        assertThat(clean)
                .contains("Two\\nlines.", "a\\nb", "\"cd\"", "minLength")
                .doesNotContain("The file");
        assertThat(Conversions.convert("ts", "jsc", SOURCE.replace("\n", lineEnd), "{}")
                        .data())
                .isEqualTo(clean);
    }
}
