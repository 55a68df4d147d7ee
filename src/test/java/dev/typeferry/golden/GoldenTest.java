package dev.typeferry.golden;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With {@code -Dgolden.update=typescript}, the cases whose paths hold that text are rewritten: read the diff. */
class GoldenTest {
    static List<GoldenCase> cases() {
        return GoldenCase.all();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesTheExpectedOutputAndDiagnostics(GoldenCase golden) throws IOException {
        String actual = golden.actualText();
        String update = System.getProperty("golden.update");
        if (update != null && golden.toString().contains(update)) {
            Files.writeString(golden.path(), actual);
        } else {
            assertThat(actual).as(golden.toString()).isEqualTo(golden.text());
        }
    }
}
