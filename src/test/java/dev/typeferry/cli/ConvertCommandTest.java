package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.convert.Formats;
import dev.typeferry.text.Words;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
    private static final String BOAT = "export interface Boat { name: string }";

    private Shell shell;

    @BeforeEach
    void openShell(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @Test
    void mirrorsFoldersBelowTheirCommonOne() throws IOException {
        shell.write("src/types/a.ts", BOAT);
        shell.write("src/types/deep/b.d.ts", BOAT);
        shell.write("src/types/deep/c.model.ts", BOAT);
        shell.write("src/types/no-types.ts", "export const one = 1;");

        Shell.Result result = shell.run("-f ts -t gql -o out src/**/*.ts");

        assertThat(result.exitCode()).isZero();
        assertThat(shell.list("out")).containsExactly("a.graphql", "deep/b.graphql", "deep/c.model.graphql");
        assertThat(shell.read("out/a.graphql")).contains("type Boat {");
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("Converted 3 types in 4 files");
    }

    @ParameterizedTest
    @CsvSource({
        "-t jsc,a.json",
        "-t oapi,a.yaml",
        "-t oapi --oapi-format json,a.json",
        "-t ts -O .v.ts,a.v.ts",
        "-t java,Types.java"
    })
    void writesBesideTheInput(String flags, String output) throws IOException {
        shell.write("a.ts", BOAT);
        shell.run(flags + " a.ts");
        assertThat(shell.list("")).containsExactlyInAnyOrder("a.ts", output);
    }

    @Test
    void pipesStandardInputToStandardOutput() {
        Shell.Result result = shell.pipe(
                "const: Åland", "-t ts --no-ts-disable-lint-header --no-ts-descriptive-header --root-name Home -q -");
        assertThat(result).isEqualTo(new Shell.Result(0, "export type Home = \"Åland\";\n", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "--ts-use-unknown,unknown",
        "--no-ts-use-unknown,any",
        "--ts-use-unknown=false,any",
        "--no-ts-use-unknown --ts-use-unknown,unknown",
        "--ts-use-unknown --no-ts-use-unknown,any"
    })
    void takesTheLastFormOfAFlag(String flags, String type) {
        assertThat(shell.pipe("{}", "-f jsc -t ts " + flags + " -").out()).contains("Root = " + type + ";");
    }

    @Test
    void addsUpListsAndReadsValuesFromFiles() throws IOException {
        shell.write("names.json", "{\"A\": \"First\"}");
        shell.write("a.yaml", "definitions: {A: {}, B: {}, C: {}}");
        assertThat(shell.run("-t ts -O - --include A --include C --rename @names.json a.yaml")
                        .out())
                .contains("type First", "type C")
                .doesNotContain("type B");
    }

    @Test
    void hasAFlagForEveryOption() {
        String help = shell.run("--help").out().replace("[no-]", "");
        assertThat(Formats.OPTIONS)
                .allSatisfy(option -> assertThat(help).contains("--" + Words.kebabCase(option.name())));
    }

    @Test
    void readsImportsAndReferencesFromDisk() throws IOException {
        shell.write("app/boat.ts", "import { Port } from '../lib/port'; export interface Boat { home: Port }");
        shell.write("lib/port.ts", "export interface Port { quay: number }");
        shell.write("app/trip.yaml", "properties: {to: {$ref: '../lib/place.json'}}");
        shell.write("lib/place.json", "{\"enum\": [\"Visby\"]}");
        assertThat(shell.run("-t jsc -O - --missing-ref error app").out()).contains("quay", "Visby");
    }

    @Test
    void findsSuppliedSchemasByTheirIds() throws IOException {
        shell.write("lib/x.yaml", "{$id: 'urn:example:place', const: Visby}");
        assertThat(shell.pipe("items: {$ref: 'urn:example:place'}", "-t ts --with lib/* -")
                        .out())
                .contains("Visby");
    }

    @Test
    void goesOnAfterABadFileAndShowsWhereItIsBad() throws IOException {
        shell.write("a.ts", "export interface A {\n  b: ;\n}");
        shell.write("b.ts", BOAT);

        Shell.Result result = shell.run("-t jsc *.ts");

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err()).contains("a.ts:2:6: error:", "  2 |   b: ;\n    |      ^\n", "1 failed");
        assertThat(shell.list("")).containsExactly("a.ts", "b.json", "b.ts");
        assertThat(shell.run("-t jsc --color a.ts").err()).contains("\u001B[1;31merror:");
    }

    @Test
    void showsNotesOnlyWhenVerbose() {
        String schema = "{title: A, type: object, properties: {a: {type: string, minLength: 1}}}";
        assertThat(shell.pipe(schema, "-t gql -").err()).contains("Add -v").doesNotContain("minLength");
        assertThat(shell.pipe(schema, "-t gql -v -").err()).contains("[constraint-not-enforced]", "stdin: 1 type");
    }

    @Test
    void writesNothingInADryRunOrACheck() throws IOException {
        shell.write("a.ts", BOAT);
        assertThat(shell.run("-t jsc --dry-run a.ts").exitCode()).isZero();
        assertThat(shell.run("-t jsc --dry-run -O - a.ts").out()).isEmpty();
        assertThat(shell.run("-t jsc --check a.ts").err()).contains("a.json is missing.");
        assertThat(shell.list("")).containsExactly("a.ts");
    }

    @Test
    void checksWhetherOutputsAreStale() throws IOException {
        shell.write("a.ts", BOAT);
        shell.run("-t jsc a.ts");
        shell.write("a.json", shell.read("a.json").replace("\n", "\r\n"));
        assertThat(shell.run("-t jsc --check a.ts").exitCode()).isZero();

        shell.write("a.ts", BOAT.replace("name", "call"));
        Shell.Result stale = shell.run("-t jsc --check a.ts");
        assertThat(stale.exitCode()).isEqualTo(1);
        assertThat(stale.err()).contains("a.json is out of date.");
        assertThat(shell.read("a.json")).doesNotContain("call");
    }

    @Test
    void neverReplacesAnInputOrAFileThatOneRefersTo() throws IOException {
        shell.write("a.ts", BOAT);
        shell.write("b.yaml", "items: {$ref: b.json}");
        shell.write("b.json", "{}");

        assertThat(shell.run("-t ts a.ts").err()).contains("would replace a.ts, which is an input");
        assertThat(shell.run("-t jsc b.yaml").exitCode()).isEqualTo(1);
        assertThat(shell.read("a.ts")).isEqualTo(BOAT);
        assertThat(shell.read("b.json")).isEqualTo("{}");
    }

    @Test
    void writesNeitherOfTwoOutputsWithOneName() throws IOException {
        shell.write("a.json", "{\"type\": \"string\"}");
        shell.write("a.yaml", "type: number");
        shell.write("b.yaml", "type: number");
        assertThat(shell.run("-t ts -o out *").exitCode()).isEqualTo(1);
        assertThat(shell.list("out")).containsExactly("b.ts");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void seesThroughLinksAndKeepsPermissions() throws IOException {
        Path input = shell.write("in/a.ts", BOAT);
        Files.createSymbolicLink(shell.folder().resolve("alias"), input.getParent());
        assertThat(shell.run("-t ts -o alias in/a.ts").exitCode()).isEqualTo(1);

        Path output = shell.write("in/a.json", "old");
        Files.setPosixFilePermissions(output, PosixFilePermissions.fromString("rw-r-----"));
        shell.run("-t jsc in/a.ts");
        assertThat(shell.read("in/a.json")).contains("Boat");
        assertThat(Files.getPosixFilePermissions(output)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }

    @Test
    void doesNotTakeItsOwnOutputsAsInputsTheNextTime() throws IOException {
        shell.write("a.ts", BOAT);
        shell.run("-t ts -o out **/*.ts");
        assertThat(shell.run("-t ts -o out **/*.ts").exitCode()).isZero();
        assertThat(shell.list("out")).containsExactly("a.ts");
    }

    @Test
    void saysWhyAFileCannotBeWritten() throws IOException {
        shell.write("a.ts", BOAT);
        shell.write("out", "a file");
        Shell.Result result = shell.run("-t jsc -o out a.ts");
        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err()).contains("Cannot write out", "is in the way");
    }

    @Test
    void writesSourceMapsAndPrintsJson() throws IOException {
        shell.write("a.graphql", "type Boat { name: String }");
        shell.run("-t ts --source-map a.graphql");
        assertThat(shell.read("a.ts.map.json")).contains("\"property\": \"name\"", "\"file\": \"a.graphql\"");
        assertThat(shell.run("-t ts --json a.graphql").out()).hasLineCount(1).contains("\"convertedTypes\":[\"Boat\"]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    -t ts nothing*.json | 1 | No file matches 'nothing*.json'.
                    -t ts --max-depth 1 - | 1 | raise --max-depth
                    -t ts --max-request-bytes 5 - | 1 | limit of 5 bytes
                    -t tss - | 2 | Did you mean 'ts'?
                    -f decap -t ts - | 2 | can be written but not read
                    -t ts --dry-rn - | 2 | Did you mean '--dry-run'?
                    -t ts --name-case pascl - | 2 | Did you mean 'pascal'?
                    -t ts --check - | 2 | --check compares files
                    -t ts -O ../x - | 2 | is not a file extension
                    -t ts | 2 | Name the files
                    a.json | 2 | Name the format
                    valdate a.json | 2 | Did you mean 'validate'?
                    serve 9000 | 2 | takes only Spring properties
                    """)
    void endsWithTheRightCodeAndSaysWhy(String command, int exitCode, String words) {
        Shell.Result result = shell.pipe("items: {items: {}}", command);
        assertThat(result.err()).contains(words);
        assertThat(result.exitCode()).isEqualTo(exitCode);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void readsAnotherEncodingIfToldAndElseNamesItsGuess() throws IOException {
        Charset japanese = Charset.forName("Shift_JIS");
        Files.write(
                shell.folder().resolve("a.json"), "{\"$ref\": \"b.json\", \"description\": \"港\"}".getBytes(japanese));
        Files.write(shell.folder().resolve("b.json"), "{\"enum\": [\"表示\"]}".getBytes(japanese));

        assertThat(shell.run("-t ts -O - --encoding Shift_JIS a.json").out()).contains("港", "表示");
        assertThat(shell.run("-t ts -O - b.json").err()).contains("no such escape", "Windows-1252", "--encoding");
        assertThat(shell.run("-t ts -O - --encoding Shift_JSI a.json").err()).contains("Did you mean 'Shift_JIS'?");
    }

    @Test
    void printsTenWarningsOfAKindUnlessVerbose() throws IOException {
        shell.write(
                "a.graphql",
                IntStream.range(0, 12)
                        .mapToObj(i -> "type A" + i + " { b: B" + i + " }\n")
                        .collect(Collectors.joining()));

        assertThat(shell.run("-t ts -O - a.graphql").err())
                .contains("The type B9 ", "more warnings (missing-reference)")
                .doesNotContain("The type B10 ");
        assertThat(shell.run("-t ts -O - -v a.graphql").err()).contains("The type B11 ");
    }
}
