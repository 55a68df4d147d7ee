package dev.typeferry.golden;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.testing.Conversions;
import dev.typeferry.testing.NodeTools;
import dev.typeferry.testing.Trial;
import dev.typeferry.text.Code;
import dev.typeferry.tree.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Asks tsc, suretype and core-types themselves about the golden outputs, and about those of random schemas. */
@Tag("e2e")
class RealToolsTest {
    private static final int TRIALS = Integer.getInteger("trials", 120);
    private static final Pattern REFUSED_PROBE = Pattern.compile("(?m)^probes(\\d+)\\.ts\\((\\d+),.*\\n(?: .*\\n)*");
    private static final String TSCONFIG = """
            { "compilerOptions": { "strict": true, "skipLibCheck": true, "types": [], "lib": ["es2022"], "target": "es2022",
                "module": "esnext", "moduleResolution": "bundler" } }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void setUp() throws IOException {
        Files.writeString(NodeTools.project(folder).resolve("tsconfig.json"), TSCONFIG);
    }

    @Test
    void tscCompilesTheGoldenTypeScript() throws Exception {
        assertThat(GoldenOutputs.write(folder, "ts", ".ts")).isNotEmpty();
        // One case asks tsFormats for this type, which a user's project has from the DOM or from Node.
        Files.writeString(folder.resolve("host.d.ts"), "interface Blob { size: number }");

        assertThat(NodeTools.tsc(folder, "--noEmit")).isEqualTo(new NodeTools.Result(0, ""));
    }

    @Test
    void suretypeRunsTheGoldenModules() throws Exception {
        List<String> modules = GoldenOutputs.write(folder, "st", ".ts");
        assertThat(modules).isNotEmpty();

        assertThat(NodeTools.tsc(folder)).isEqualTo(new NodeTools.Result(0, ""));
        assertThat(run(modules.stream()
                        .map(name -> "import './" + name + ".js';")
                        .toList()))
                .isEmpty();
    }

    @Test
    void coreTypesValidatesAndSimplifiesTheGoldenDocuments() throws Exception {
        List<String> script = new ArrayList<>(
                List.of("import * as fs from 'node:fs';", "import { simplify, validate } from 'core-types';"));
        List<String> documents = GoldenOutputs.write(folder, "ct", ".json");
        documents.forEach(name ->
                script.add("simplify(JSON.parse(fs.readFileSync('" + name + ".json'))).types.forEach(validate);"));

        assertThat(documents).isNotEmpty();
        assertThat(run(script)).isEmpty();
    }

    @Test
    void tscAcceptsEveryGoodValueAndLosslessTypesRefuseEveryBadOne() throws Exception {
        List<Trial> trials = trials();
        List<Conversion> written = trials.stream()
                .map(trial -> trial.convert("ts", "tsOpenObjects: true"))
                .toList();
        for (int i = 0; i < trials.size(); i++) {
            Files.writeString(
                    folder.resolve("types" + i + ".ts"), written.get(i).data());
            String probe = "{ const value: import('./types" + i + "').Root = %s; }";
            Files.write(
                    folder.resolve("probes" + i + ".ts"),
                    trials.get(i).values().stream().map(probe::formatted).toList());
        }

        String errors = NodeTools.tsc(folder, "--noEmit").output();

        assertThat(REFUSED_PROBE.matcher(errors).replaceAll("")).isEmpty();
        Set<String> refused = REFUSED_PROBE
                .matcher(errors)
                .results()
                .map(error -> error.group(1) + ":" + error.group(2))
                .collect(Collectors.toSet());
        for (int i = 0; i < trials.size(); i++) {
            String file = i + ":";
            List<Boolean> verdicts = IntStream.rangeClosed(
                            1, trials.get(i).values().size())
                    .mapToObj(line -> !refused.contains(file + line))
                    .toList();
            if (!Conversions.reports(written.get(i), Code.TYPE_ASSUMED)) {
                assertThat(trials.get(i).misjudged(verdicts, written.get(i).lossless()))
                        .as("%s%n%s", trials.get(i), written.get(i).data())
                        .isEmpty();
            }
        }
    }

    @Test
    void suretypeAcceptsEveryGoodValueAndLosslessModulesRefuseEveryBadOne() throws Exception {
        List<Trial> trials = trials();
        List<Conversion> written = trials.stream()
                .map(trial -> trial.convert("st", "stExportValidator: false"))
                .toList();
        List<String> script = new ArrayList<>();
        for (int i = 0; i < trials.size(); i++) {
            Files.writeString(
                    folder.resolve("module" + i + ".ts"), written.get(i).data());
            script.add("console.log(%s.map((await import('./module%d.js')).isRoot).join());"
                    .formatted(JsonArray.of(trials.get(i).values()), i));
        }

        assertThat(NodeTools.tsc(folder)).isEqualTo(new NodeTools.Result(0, ""));
        List<String> lines = run(script).lines().toList();

        assertThat(lines).hasSameSizeAs(trials);
        for (int i = 0; i < trials.size(); i++) {
            List<Boolean> verdicts =
                    Stream.of(lines.get(i).split(",")).map(Boolean::valueOf).toList();
            assertThat(trials.get(i).misjudged(verdicts, written.get(i).lossless()))
                    .as("%s%n%s", trials.get(i), written.get(i).data())
                    .isEmpty();
        }
    }

    private static List<Trial> trials() {
        return IntStream.range(0, TRIALS).mapToObj(seed -> Trial.of(seed, 25)).toList();
    }

    private String run(List<String> script) throws IOException, InterruptedException {
        Files.write(folder.resolve("run.js"), script);
        NodeTools.Result result = NodeTools.node(folder, "run.js");
        assertThat(result.exitCode()).as("%s", result.output()).isZero();
        return result.output();
    }
}
