package dev.typeferry.format.python;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.Typeferry;
import dev.typeferry.convert.Conversion;
import dev.typeferry.golden.GoldenOutputs;
import dev.typeferry.model.Definition;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.regex.Regex;
import dev.typeferry.testing.Conversions;
import dev.typeferry.testing.NodeTools;
import dev.typeferry.testing.PythonTools;
import dev.typeferry.testing.RandomObjects;
import dev.typeferry.testing.RandomSchemas;
import dev.typeferry.testing.Trial;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has mypy and ruff check the modules that are written, and Pydantic give its verdicts with them. */
@Tag("e2e")
class PythonToolsTest {
    private static final int TRIALS = Integer.getInteger("trials", 120);
    private static final Path SCRIPTS = Path.of("src/test/resources/python").toAbsolutePath();
    private static final NodeTools.Result SILENCE = new NodeTools.Result(0, "");
    private static final List<Source> FILES = List.of(Source.of("a.json", ""), Source.of("in/b.json", ""));

    @TempDir
    Path folder;

    @Test
    void theGoldenModulesPassLoadAndServeAnApplication() throws Exception {
        assertThat(GoldenOutputs.write(folder, "py", ".py")).isNotEmpty();
        Files.copy(SCRIPTS.resolve("usage.py"), folder.resolve("usage.py"));

        assertThat(PythonTools.complaints(folder)).isEmpty();
        assertThat(run("load.py")).isEqualTo(SILENCE);
        assertThat(PythonTools.python(folder, "usage.py")).isEqualTo(SILENCE);
    }

    @Test
    void randomSchemasKeepTheirVerdicts() throws Exception {
        check(IntStream.range(0, TRIALS).mapToObj(seed -> Trial.of(seed, 40)).toList());
    }

    @Test
    void randomObjectsWithBasesTagsAndDefaultsKeepTheirVerdicts() throws Exception {
        check(IntStream.range(0, TRIALS).mapToObj(RandomObjects::trial).toList());
    }

    @Test
    void whatPydanticAloneWouldMisjudgeKeepsItsVerdict() throws Exception {
        List<JsonValue> values = ((JsonArray) Conversions.tree("""
                [0, 1, 2.0, 1.5, 19.99, 9007199254740993, true, false, null, "", "1", "a", [], [1], [true], [1, true], [1, 1.0],
                 [1, "a"], {}, {"a": 1}, {"a": null}, {"aB": 1}, {"a_b": 1}, {"a_b": 1, "aB": null}, {"": 1}, {"x1": 1, "y": "a"}]
                """)).items();
        check(Stream.of(
                        "{ type: integer, exclusiveMinimum: 0.5, maximum: 1e308 }",
                        "{ type: integer, allOf: [{ multipleOf: 2 }, { multipleOf: 3 }] }",
                        "{ type: number, multipleOf: 0.01 }",
                        "{ enum: [1, false] }",
                        "{ enum: [true, 1.5, [1], { a: 1 }] }",
                        "{ oneOf: [{ const: 1, title: One }, { const: 2, title: Two }] }",
                        "{ type: array, uniqueItems: true }",
                        "{ type: object, allOf: [{ required: [a] }, { minProperties: 1, properties: { aB: {} } }] }",
                        "{ type: array, prefixItems: [{ type: integer }, { type: string }], items: false, minItems: 2 }",
                        "{ type: object, properties: { aB: { type: [integer, 'null'] } } }",
                        "{ type: object, properties: { aB: { type: integer }, '': {} }, additionalProperties: false }",
                        "{ type: object, patternProperties: { '^x': { type: integer }, '^a$': { type: 'null' } } }")
                .map(yaml -> Conversions.tree(yaml).toString())
                .map(schema -> new Trial(0, schema, values, Trial.verdictsOf(schema, values)))
                .toList());
    }

    @Test
    void aLongCycleOfModelsLoads() throws Exception {
        String definitions = IntStream.range(0, 200)
                .mapToObj(
                        i -> "T%d: { type: object, properties: { a: { type: array, items: { $ref: '#/$defs/T%d' } } } }"
                                .formatted(i, (i + 1) % 200))
                .collect(Collectors.joining(", "));
        String schema = Conversions.tree("{ $ref: '#/$defs/T0', $defs: { " + definitions + " } }")
                .toString();
        List<JsonValue> values = ((JsonArray) Conversions.tree("[{ a: [{ a: [] }] }, { a: [{ a: 1 }] }]")).items();

        check(List.of(
                new Trial(0, schema, values, List.of(true, false)),
                new Trial(1, schema, values, List.of(true, false))));
    }

    /** Each pattern also follows a lookahead, which hands it to Python's engine in place of Rust's. */
    @Test
    void patternsMatchWhatTheyDoInJavaScript() throws Exception {
        List<String> texts = List.of(
                "", "a", "a\n", "a\r", "ab", "a b", "é", "aé", "1", "٤", "_", "-", "&", "[", "\"", "/", "\b", "\0",
                "\u0085", "\u00a0", "\u2028", "\ufeff", "😀");
        List<JsonValue> values = texts.stream().<JsonValue>map(JsonString::of).toList();
        List<String> patterns = List.of("""
                ^a$ ^a.$ ^.$ \\d \\D \\w \\W \\s \\S [\\d] [\\D] [^\\W] [\\s] [\\S] [^\\S] a\\b \\B [] [^] [a&&b] [[a] [+--] [--/] [a-] [\\w-a] [a^~~] ["]
                \\/ [\\b] \\0 \\cJ \\u00e9 \\u{1F600} \\ud83d\\ude00 😀 (?<n>a)b (?<!a)b ^\\S{1,990}$ ^\\S{1,5000}$ a{,2} \\- #|\\x20""".split("\\s"));
        check(patterns.stream()
                .flatMap(pattern -> Stream.of(pattern, "(?=)" + pattern))
                .map(pattern -> new Trial(
                        0,
                        "{\"type\": \"string\", \"pattern\": " + JsonString.of(pattern) + "}",
                        values,
                        texts.stream()
                                .map(text -> Regex.compile(pattern, 10).isFoundIn(text, () -> {}))
                                .toList()))
                .toList());
    }

    /** Every third trial is dealt out to modules, which then import each other in circles. */
    private void check(List<Trial> trials) throws Exception {
        List<Conversion> written = new ArrayList<>();
        List<String> calls = new ArrayList<>();
        for (Trial trial : trials) {
            Conversion conversion = convert(trial);
            calls.add("[\"%s\", \"Root\", %s]"
                    .formatted(write(conversion, "module" + written.size()), JsonArray.of(trial.values())));
            written.add(conversion);
        }
        Files.writeString(folder.resolve("trials.json"), calls.toString());
        SoftAssertions softly = new SoftAssertions();
        softly.assertThat(PythonTools.complaints(folder)).isEmpty();
        NodeTools.Result result = run("trials.py");
        List<String> lines = result.output().lines().toList();
        assertThat(result.exitCode()).as("%s", result.output()).isZero();
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            List<Boolean> verdicts =
                    Stream.of(lines.get(i).split(",")).map(Boolean::valueOf).toList();
            softly.assertThat(lines.get(i)).as("%s", trial).doesNotContain("changed", " or ");
            softly.assertThat(written.get(i).lossless() || trial.seed() > 0)
                    .as("%s is lossless", trial)
                    .isTrue();
            softly.assertThat(trial.misjudged(verdicts, written.get(i).lossless()))
                    .as("%s", trial)
                    .isEmpty();
        }
        softly.assertAll();
    }

    private static Conversion convert(Trial trial) {
        return Typeferry.create()
                .from(Typeferry.JSON_SCHEMA)
                .with(CommonOptions.ROOT_NAME, RandomSchemas.ROOT)
                .with(CommonOptions.SIMPLIFY, trial.seed() % 5 < 4)
                .with(CommonOptions.SPLIT, trial.seed() % 3 == 1)
                .with(PythonFormat.FORMAT_TYPES, false)
                .transform(graph -> graph.mapDefinitions(old -> new Definition(
                        old.name(),
                        old.type(),
                        FILES.get(graph.definitions().indexOf(old) % FILES.size())
                                .span(0, 0))))
                .convert(trial.schema(), Typeferry.PYTHON);
    }

    /** Gives the module that declares the root. */
    private String write(Conversion conversion, String name) throws IOException {
        Files.createDirectories(folder.resolve(name));
        String root = name;
        Map<String, String> files =
                conversion.files().isEmpty() ? Map.of("__init__.py", conversion.data()) : conversion.files();
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = folder.resolve(name).resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
            if (files.size() > 1
                    && Lists.any(file.getValue().lines().toList(), line -> line.matches("(class )?Root\\b.*"))) {
                root = name + "." + file.getKey().replace(".py", "").replace('/', '.');
            }
        }
        return root;
    }

    private NodeTools.Result run(String script) throws IOException, InterruptedException {
        return PythonTools.python(folder, "-c", Files.readString(SCRIPTS.resolve(script)));
    }
}
