package dev.typeferry.format.zod;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.golden.GoldenCase;
import dev.typeferry.testing.NodeTools;
import dev.typeferry.testing.Trial;
import dev.typeferry.tree.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has tsc compile the modules that are written, and Zod give its verdicts with them. */
@Tag("e2e")
class ZodToolsTest {
    private static final int TRIALS = Integer.getInteger("trials", 120);
    private static final String TSCONFIG = """
            { "compilerOptions": { "strict": true, "noUnusedLocals": true, "skipLibCheck": true, "types": [],
                "lib": ["es2022"], "target": "es2022", "module": "esnext", "moduleResolution": "bundler" } }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void setUp() throws IOException {
        Files.writeString(NodeTools.project(folder).resolve("tsconfig.json"), TSCONFIG);
    }

    @Test
    void theGoldenModulesCompileAndEverySchemaParses() throws Exception {
        List<String> script = new ArrayList<>();
        for (GoldenCase golden : GoldenCase.all()) {
            if (golden.to().equals("zod") && !golden.expectedOutput().isEmpty()) {
                String name = golden.toString().replaceAll("\\W", "-");
                Files.writeString(folder.resolve(name + ".ts"), golden.expectedOutput());
                // Zod finds some faults, such as a member without a tag, only once it is given an object.
                script.add(
                        "Object.values(await import('./" + name + ".js')).forEach((schema) => schema.safeParse({}));");
            }
        }

        assertThat(script).isNotEmpty();
        assertThat(NodeTools.tsc(folder)).isEqualTo(new NodeTools.Result(0, ""));
        assertThat(run(script)).isEmpty();
    }

    @Test
    void randomSchemasKeepTheirVerdicts() throws Exception {
        check(IntStream.range(0, TRIALS).mapToObj(seed -> Trial.of(seed, 40)).toList());
    }

    @Test
    void randomObjectsWithBasesTagsAndDefaultsKeepTheirVerdicts() throws Exception {
        check(IntStream.range(0, TRIALS).mapToObj(RandomObjects::trial).toList());
    }

    private void check(List<Trial> trials) throws Exception {
        List<Conversion> written = trials.stream()
                .map(trial -> trial.convert("zod", "simplify: " + (trial.seed() % 5 > 0)))
                .toList();
        List<String> script = new ArrayList<>();
        for (int i = 0; i < trials.size(); i++) {
            Files.writeString(
                    folder.resolve("module" + i + ".ts"), written.get(i).data());
            script.add(
                    "{ const { RootSchema } = await import('./module%d.js'); console.log(%s.map((value) => RootSchema.safeParse(value).success).join()); }"
                            .formatted(i, JsonArray.of(trials.get(i).values())));
        }
        SoftAssertions softly = new SoftAssertions();
        softly.assertThat(NodeTools.tsc(folder).output()).isEmpty();
        List<String> lines = run(script).lines().toList();

        assertThat(lines).hasSameSizeAs(trials);
        for (int i = 0; i < trials.size(); i++) {
            List<Boolean> verdicts =
                    Stream.of(lines.get(i).split(",")).map(Boolean::valueOf).toList();
            // No value here is near 2^53, so that loss excuses nothing.
            boolean exact = written.get(i).lossless()
                    || written.get(i).diagnostics().stream()
                            .noneMatch(diagnostic -> diagnostic.code().equals("constraint-not-enforced"));
            softly.assertThat(trials.get(i).misjudged(verdicts, exact))
                    .as("%s%n%s", trials.get(i), written.get(i).data())
                    .isEmpty();
        }
        softly.assertAll();
    }

    private String run(List<String> script) throws IOException, InterruptedException {
        Files.write(folder.resolve("run.js"), script);
        NodeTools.Result result = NodeTools.node(folder, "run.js");
        assertThat(result.exitCode()).as("%s", result.output()).isZero();
        return result.output();
    }
}
