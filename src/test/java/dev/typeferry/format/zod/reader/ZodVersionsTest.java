package dev.typeferry.format.zod.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Conversion;
import dev.typeferry.format.zod.reader.ZodApi.Role;
import dev.typeferry.testing.Conversions;
import dev.typeferry.testing.NodeTools;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the list of what the reader understands against the real versions of Zod. */
@Tag("e2e")
class ZodVersionsTest {

    private static final int TRIALS = Integer.getInteger("trials", 300);
    private static final Path SCRIPTS = Path.of("src/test/resources/zod");
    private static final String IMPORTS = "import { z } from 'zod'; import * as mini from 'zod/mini';\n";

    /** The functions that are left to be reported: they take JSON Schema or code, or are Zod 3's own tools. */
    private static final Pattern NOT_LISTED =
            Pattern.compile("z\\.(?:(?:iso\\.)?[$_]?[A-Z]\\w*|fromJSONSchema|withParser|makeIssue"
                    + "|addIssueToContext|is(?:Aborted|Dirty|Valid|Async)|getParsedType|datetimeRegex|quotelessJson)"
                    + "|\\.(?:setLimit|parameters|returnType)");

    @TempDir
    Path folder;

    @BeforeEach
    void setUp() throws IOException {
        NodeTools.project(folder);
        for (String script : List.of("names.mjs", "trials.mjs", "forms.txt")) {
            Files.copy(SCRIPTS.resolve(script), folder.resolve(script));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.typeferry.testing.NodeTools#zodVersions")
    void eachFunctionAndMethodIsListedForItsVersionsOrReported(String version) throws Exception {
        List<String> real = items(run("names.mjs", NodeTools.zod(version)).get(0)).stream()
                .map(name -> ((JsonString) name).value())
                .toList();
        List<String> listed = ZodApi.names().stream()
                .filter(name -> ZodApi.find(name).versions().include(ZodVersion.of(version)))
                .filter(name -> !name.endsWith("*") && !name.equals(".openapi"))
                .toList();

        // Zod 3's functions have a validate() of their own, which makes no schema either.
        List<String> unlisted = Lists.filter(real, name -> !listed.contains(name) && !name.equals(".validate"));

        assertThat(listed).filteredOn(name -> !real.contains(name)).isEmpty();
        assertThat(unlisted).filteredOn(NOT_LISTED.asMatchPredicate().negate()).isEmpty();
        assertThat(unlisted)
                .filteredOn(name -> convert((name.startsWith(".") ? "z.string()" : "") + name + "()", version, "input")
                        .lossless())
                .isEmpty();
    }

    @Test
    void theRandomSchemasUseEachCallThatShapesAType() throws IOException {
        Set<String> words = Set.copyOf(
                List.of(Files.readString(SCRIPTS.resolve("forms.txt")).split("\\W+")));

        assertThat(ZodApi.names())
                .filteredOn(name -> Set.of(Role.FORM, Role.LIMIT, Role.FORMAT, Role.REWRITE)
                        .contains(ZodApi.find(name).role()))
                .map(name -> name.substring(name.lastIndexOf('.') + 1))
                .filteredOn(name -> !words.contains(name))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.typeferry.testing.NodeTools#zodVersions")
    void randomSchemasAreNeverNarrowedAndOnlyWidenedWithALoss(String version) throws Exception {
        List<String> faults = new ArrayList<>();
        int exact = 0;
        for (JsonValue line : run("trials.mjs", NodeTools.zod(version), String.valueOf(TRIALS))) {
            JsonObject trial = (JsonObject) line;
            String source = trial.string("source");
            Conversion input = convert(source, version, "input");
            if (!input.diagnostics().toString().contains("deeper in an intersection")) {
                misjudged(input, trial.get("good"), true).ifPresent(value -> faults.add(source + " refuses " + value));
            }
            if (input.lossless()) {
                exact++;
                misjudged(input, trial.get("bad"), false).ifPresent(value -> faults.add(source + " admits " + value));
            }
            misjudged(convert(source, version, "output"), trial.get("results"), true)
                    .ifPresent(value -> faults.add(source + " does not return " + value));
        }

        faults.sort(Comparator.comparing(String::length));
        assertThat(String.join("\n", faults)).isEmpty();
        assertThat(exact).isGreaterThan(TRIALS / 3);
    }

    private static Conversion convert(String schema, String version, String side) {
        return Conversions.convert(
                "zod",
                "jsc",
                IMPORTS + "export const trial = " + schema,
                "{ jscDraft: 2020-12, zodVersion: '%s', zodSide: %s }".formatted(version, side));
    }

    private static Optional<JsonValue> misjudged(Conversion result, JsonValue values, boolean expected) {
        int index = ZodReaderTest.verdicts(result, "Trial", items(values)).indexOf(!expected);
        return index < 0 ? Optional.empty() : Optional.of(items(values).get(index));
    }

    private static List<JsonValue> items(JsonValue array) {
        return ((JsonArray) array).items();
    }

    private List<JsonValue> run(String... arguments) throws IOException, InterruptedException {
        NodeTools.Result result = NodeTools.node(folder, arguments);
        assertThat(result.exitCode()).as("%s", result.output()).isZero();
        return result.output().lines().map(Conversions::tree).toList();
    }
}
