package dev.typeferry.golden;

import java.io.IOException;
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
        golden.file().assertIs(golden.actualText());
    }
}
