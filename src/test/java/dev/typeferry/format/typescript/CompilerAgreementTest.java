package dev.typeferry.format.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.testing.Conversions;
import dev.typeferry.testing.NodeTools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated type expressions give the JSON values that tsc's result has, or are not called lossless. */
@Tag("e2e")
class CompilerAgreementTest {
    private static final Path RESOURCES = Path.of("src/test/resources/differential");
    private static final int CASES = Integer.getInteger("differential.cases", 3000);

    @Test
    void aLosslessResultIsTheCompilers(@TempDir Path folder) throws Exception {
        String prelude = Files.readString(RESOURCES.resolve("prelude.ts"));
        RandomTypes types = new RandomTypes(Long.getLong("differential.seed", 1));
        StringBuilder cases = new StringBuilder(prelude);
        StringJoiner schemas = new StringJoiner(",", "{", "}");
        for (int i = 0; i < CASES; i++) {
            String declaration = "export type Case" + i + " = " + types.next() + ";\n";
            Conversion conversion = Conversions.convert("ts", "jsc", prelude + declaration);
            if (conversion.lossless()) {
                cases.append(declaration);
                schemas.add("\"Case" + i + "\":" + conversion.data());
            }
        }
        NodeTools.project(folder);
        Files.writeString(folder.resolve("cases.ts"), cases);
        Files.writeString(folder.resolve("schemas.json"), schemas.toString());
        Files.copy(RESOURCES.resolve("compare.mjs"), folder.resolve("compare.mjs"));

        List<String> verdicts =
                NodeTools.node(folder, "compare.mjs").output().lines().toList();

        assertThat(String.join(
                        "\n",
                        verdicts.stream()
                                .filter(verdict -> !verdict.equals("equal"))
                                .toList()))
                .isEmpty();
        assertThat(verdicts).as("reporting a loss is no way out").hasSizeGreaterThan(CASES * 3 / 4);
    }
}
