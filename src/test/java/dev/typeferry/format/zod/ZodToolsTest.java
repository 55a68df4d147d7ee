package dev.typeferry.format.zod;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.golden.GoldenCase;
import dev.typeferry.testing.Conversions;
import dev.typeferry.testing.NodeTools;
import dev.typeferry.testing.RandomObjects;
import dev.typeferry.testing.Trial;
import dev.typeferry.text.Lists;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    /** The columns: a schema, a value, whether it fits, and the first version that says so and goes on doing it. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
    { type: string, minLength: 1 }                        ¦ "😀"               ¦ true  ¦ 4.0
    { type: object, additionalProperties: { type: number } } ¦ {"constructor": 1} ¦ true ¦ 4.1
    { oneOf: [{ type: number, minimum: 1 }, { type: number, maximum: 3 }] } ¦ 2 ¦ false ¦ 4.2
    { type: object, patternProperties: { "^a": { type: number } } } ¦ {"b": true} ¦ true ¦ 4.2
    { type: object, required: [a] }                       ¦ {}                 ¦ false ¦ 4.4
    { type: string, maxLength: 1 }                        ¦ "😀"               ¦ true  ¦ 4.5
    """)
    void theHeaderNamesTheFirstVersionThatGivesTheVerdict(String schema, String value, boolean fits, String least)
            throws Exception {
        String module = Conversions.convert("jsc", "zod", schema).data();
        assertThat(leastVersionOf(module)).isEqualTo(least);

        List<String> versions = Lists.filter(NodeTools.zodVersions(), version -> version.startsWith("4"));
        List<String> script = new ArrayList<>();
        for (String version : versions) {
            // Without its one line of types, the module is JavaScript.
            Files.writeString(
                    folder.resolve(version + ".js"), importing(version, module).replaceAll("(?m)^export type .*", ""));
            script.add(
                    "await import('./%s.js').then((module) => module.RootSchema.safeParse(%s).success === %s, () => false).then(console.log);"
                            .formatted(version, value, fits));
        }
        assertThat(run(script).lines().map(Boolean::valueOf))
                .containsExactlyElementsOf(versions.stream()
                        .map(version -> version.compareTo(least) >= 0)
                        .toList());
    }

    private static String leastVersionOf(String module) {
        return module.replaceFirst("(?s).*?// Needs Zod (\\S+) .*", "$1");
    }

    private static String importing(String version, String module) {
        return module.replace("from \"zod\"", "from \"" + NodeTools.zod(version) + "\"");
    }

    /** Each module runs with the oldest installed version that it asks for, or with the newest. */
    private static String forSomeVersion(String module, boolean oldest) throws IOException {
        List<String> fitting =
                Lists.filter(NodeTools.zodVersions(), version -> version.compareTo(leastVersionOf(module)) >= 0);
        return oldest ? importing(fitting.get(0), module) : module;
    }

    private void check(List<Trial> trials) throws Exception {
        List<Conversion> written = trials.stream()
                .map(trial -> trial.convert("zod", "simplify: " + (trial.seed() % 5 > 0)))
                .toList();
        List<String> script = new ArrayList<>();
        for (int i = 0; i < trials.size(); i++) {
            Files.writeString(
                    folder.resolve("module" + i + ".ts"),
                    forSomeVersion(written.get(i).data(), i % 3 > 0));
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
