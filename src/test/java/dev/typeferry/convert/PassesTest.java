package dev.typeferry.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.testing.Conversions;
import org.junit.jupiter.api.Test;

class PassesTest {
    @Test
    void keepsTheReportOfATagThatFirstStoodInATypeWhichIsLeftOut() {
        String schema = "definitions: {A: {const: !Ref a}, B: {const: !Ref b}}";
        assertThat(Conversions.convert("jsc", "ts", schema, "{include: B}").lossless())
                .isFalse();
    }
}
