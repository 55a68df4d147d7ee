package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.testing.NodeTools;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("e2e")
class PlaygroundTypesTest {
    @Test
    void theModulesPassStrictTypeChecking() throws IOException, InterruptedException {
        NodeTools.Result result = NodeTools.tsc(Path.of("src/test/resources/playground"), "--listFiles");

        assertThat(result.exitCode()).as(result.output()).isZero();
        assertThat(result.output()).contains("playground/main.js");
    }
}
