package dev.typeferry.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.Typeferry;
import dev.typeferry.format.Format;
import dev.typeferry.model.Definition;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.project.disk.OutputFile;
import dev.typeferry.testing.NodeTools;
import dev.typeferry.testing.Trial;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Deals the types of random schemas out to modules, which then import each other in circles, and has tsc and Zod try them. */
@Tag("e2e")
class SplitToolsTest {
    private static final int TRIALS = Integer.getInteger("trials", 60);
    private static final List<Source> FILES = List.of(Source.of("a.json", ""), Source.of("in/b.json", ""));
    private static final String TSCONFIG = """
            { "compilerOptions": { "strict": true, "noUnusedLocals": true, "verbatimModuleSyntax": true, "skipLibCheck": true,
                "types": [], "lib": ["es2022"], "target": "es2022", "module": "nodenext" } }
            """;

    @Test
    void theModulesCompileLoadAndKeepTheirVerdicts(@TempDir Path folder) throws Exception {
        Files.writeString(NodeTools.project(folder).resolve("tsconfig.json"), TSCONFIG);
        StringBuilder script = new StringBuilder();
        for (int seed = 0; seed < TRIALS; seed++) {
            Trial trial = Trial.of(seed, 20);
            write(split(trial, Typeferry.TYPESCRIPT), folder.resolve("ts" + seed));
            Conversion zod = split(trial, Typeferry.ZOD);
            write(zod, folder.resolve("zod" + seed));
            Files.writeString(
                    folder.resolve("whole" + seed + ".ts"),
                    Typeferry.create()
                            .from(Typeferry.JSON_SCHEMA)
                            .convert(trial.schema(), Typeferry.ZOD)
                            .data());
            List<String> paths = new ArrayList<>(zod.files().keySet());
            Collections.rotate(paths, seed);
            script.append("await compare(%d, %s, %s);\n"
                    .formatted(seed, JsonArray.ofStrings(paths), JsonArray.of(trial.values())));
        }
        Files.writeString(folder.resolve("run.js"), script + """
                async function compare(seed, paths, values) {
                  const parts = {};
                  for (const path of paths) Object.assign(parts, await import(`./zod${seed}/${path.replace('.ts', '.js')}`));
                  for (const [name, whole] of Object.entries(await import(`./whole${seed}.js`))) {
                    const differing = values.filter((value) => whole.safeParse(value).success !== parts[name].safeParse(value).success);
                    if (differing.length) console.log(seed, name, JSON.stringify(differing[0]));
                  }
                }
                """);

        assertThat(NodeTools.tsc(folder)).isEqualTo(new NodeTools.Result(0, ""));
        assertThat(NodeTools.node(folder, "run.js")).isEqualTo(new NodeTools.Result(0, ""));
    }

    private static Conversion split(Trial trial, Format to) {
        return Typeferry.create()
                .from(Typeferry.JSON_SCHEMA)
                .with(CommonOptions.SPLIT, true)
                .transform(graph -> graph.mapDefinitions(old -> new Definition(
                        old.name(),
                        old.type(),
                        FILES.get(graph.definitions().indexOf(old) % FILES.size())
                                .span(0, 0))))
                .convert(trial.schema(), to);
    }

    private static void write(Conversion conversion, Path folder) {
        OutputFile.allOf(conversion, folder, Options.DEFAULTS.with(CommonOptions.SPLIT, true))
                .forEach(file -> file.write(file.path().toString()));
    }
}
