package dev.typeferry.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Severity;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
    private static final String JAVA = "{inputs: in, to: java, output: gen, options: {split: true, javaPackage: sea}}";

    @TempDir
    private Path folder;

    private Generator generator;

    @BeforeEach
    void writeInputs() throws IOException {
        folder = folder.toRealPath();
        write("in/boat.yaml", "{type: object, properties: {name: {type: string}}}");
        write("in/port.yaml", "{type: object, properties: {quay: {type: integer}}}");
        generator = new Generator(folder.resolve("typeferry.yaml"), Limits.DEFAULT);
    }

    @Test
    void writesFilesAndFoldersAndThenLeavesThemAlone() throws IOException {
        conversions(JAVA, "{inputs: [in/*.yaml], to: ts, output: web/api.ts}");

        Generator.Report first = run();

        assertThat(names(first.written())).containsExactly("gen/sea/Boat.java", "gen/sea/Port.java", "web/api.ts");
        assertThat(names(first.javaSourceRoots())).containsExactly("gen");
        assertThat(read("web/api.ts")).contains("interface Boat", "interface Port");
        assertThat(run().upToDate()).isEqualTo(3);
    }

    @Test
    void saysOnceWhatSeveralConversionsFindInOneInput() throws IOException {
        write("in/boat.yaml", "{properties: {owner: {$ref: gone.yaml}}}");
        conversions("{inputs: in, to: ts, output: api.ts}", "{inputs: in, to: zod, output: zod.ts}");

        assertThat(messages(run())).singleElement().asString().contains("gone.yaml");
    }

    @Test
    void takesDefaultsFromTheOutputsName() throws IOException {
        conversions(
                "{inputs: in, to: java, output: gen/a/b/Sea.java, options: {javaPackage: a.b}}",
                "{inputs: in, to: oapi, output: api.json}");

        assertThat(names(run().javaSourceRoots())).containsExactly("gen");
        assertThat(read("gen/a/b/Sea.java")).contains("class Sea ");
        assertThat(read("api.json")).startsWith("{");
    }

    @Test
    void removesOnlyWhatItWroteAndNobodyEdited() throws IOException {
        write("in/tide.yaml", "enum: [ebb, flow]");
        conversions(JAVA);
        run();
        write("gen/sea/Mine.java", "class Mine {}");
        write("gen/sea/Tide.java", "// Taken over by hand");
        write("gen/sea/Port.java", read("gen/sea/Port.java").replace("\n", "\r\n"));
        Files.delete(folder.resolve("in/port.yaml"));
        Files.delete(folder.resolve("in/tide.yaml"));

        Generator.Report report = run();

        assertThat(names(report.removed())).containsExactly("gen/sea/Port.java");
        assertThat(messages(report))
                .containsExactly("gen/sea/Tide.java is no longer generated, but stays because it was edited.");
        assertThat(folder.resolve("gen/sea").toFile().list())
                .containsExactlyInAnyOrder("Boat.java", "Mine.java", "Tide.java");
    }

    @Test
    void removesTheOutputsOfAConversionThatIsGoneButNotAfterAFailure() throws IOException {
        conversions(JAVA);
        run();
        conversions("{inputs: none, to: ts, output: a.ts}");
        assertThat(run().ok()).isFalse();
        assertThat(folder.resolve("gen/sea/Boat.java")).exists();

        conversions("{inputs: in, to: ts, output: a.ts}");
        run();
        assertThat(folder.resolve("gen")).doesNotExist();
    }

    @Test
    void checksWithoutTouchingAnything() throws IOException {
        conversions(JAVA);
        run();
        assertThat(generator.run(Generator.Mode.CHECK).ok()).isTrue();
        String lock = read("typeferry.lock");
        Files.move(folder.resolve("in/port.yaml"), folder.resolve("in/quay.yaml"));
        write("in/boat.yaml", "enum: [sloop]");

        assertThat(messages(generator.run(Generator.Mode.CHECK)))
                .containsExactly(
                        "gen/sea/Boat.java is out of date.",
                        "gen/sea/Quay.java is missing.",
                        "gen/sea/Port.java is left over.");
        assertThat(read("typeferry.lock")).isEqualTo(lock);
        assertThat(folder.resolve("gen/sea/Port.java")).exists();
    }

    @Test
    void readsAnEarlierOutputButNeverItsOwn() throws IOException {
        conversions("{inputs: ., to: jsc, output: in/all.json}", "{inputs: in/*.json, to: ts, output: in/all.ts}");

        assertThat(names(run().written())).containsExactly("in/all.json", "in/all.ts");
        assertThat(generator.hasChanged()).isFalse();
        Generator.Report again =
                new Generator(folder.resolve("typeferry.yaml"), Limits.DEFAULT).run(Generator.Mode.WRITE);
        assertThat(messages(again)).isEmpty();
        assertThat(again.upToDate()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"in/boat.yaml", "typeferry.yaml", "typeferry.lock", "first.json"})
    void replacesNeitherAnInputNorAnotherOutput(String output) throws IOException {
        conversions(
                "{inputs: in/boat.yaml, to: jsc, output: first.json}",
                "{inputs: in/port.yaml, to: oapi, output: " + output + "}");

        assertThat(run().diagnostics()).extracting(Diagnostic::code).containsExactly("output-conflict");
        assertThat(read(output)).doesNotContain("quay");
    }

    @Test
    void convertsAgainOnlyWhatAChangeAffects() throws IOException {
        write("in/boat.yaml", "items: {$ref: ../lib/hull.yaml}");
        write("in/port.yaml", "{type: string, minLength: 1}");
        conversions("{inputs: in/b*, to: ts, output: a.ts}", "{inputs: in/port.yaml, to: ts, output: b.ts}");
        assertThat(run().diagnostics())
                .extracting(Diagnostic::code)
                .contains("missing-reference", "constraint-not-enforced");
        assertThat(generator.hasChanged()).isFalse();

        for (String changed : List.of("lib/hull.yaml", "in/buoy.yaml")) {
            write(changed, "const: " + changed);
            assertThat(generator.hasChanged()).isTrue();
            assertThat(run().diagnostics()).extracting(Diagnostic::code).doesNotContain("constraint-not-enforced");
            assertThat(read("a.ts")).contains(changed);
            assertThat(generator.hasChanged()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"in/boat.yaml", "typeferry.yaml"})
    void goesOnAfterABrokenSave(String name) throws IOException {
        conversions(JAVA);
        run();
        String good = read(name);

        write(name, "{a: [");
        assertThat(run().ok()).isFalse();
        assertThat(generator.hasChanged()).isFalse();
        write(name, good);

        assertThat(generator.hasChanged()).isTrue();
        assertThat(run().upToDate()).isEqualTo(2);
    }

    @Test
    void leavesOutWhatAConversionAllows() throws IOException {
        write("in/boat.yaml", "{properties: {owner: {$ref: gone.yaml}}, type: object}");
        String allowing =
                "{inputs: in/boat.yaml, to: ts, output: a.ts, options: {strict: true, allow: [missing-reference]}}";
        conversions(allowing);
        assertThat(run().diagnostics()).isEmpty();

        conversions(allowing, "{inputs: in/boat.yaml, to: ts, output: b.ts}");
        assertThat(run().diagnostics()).extracting(Diagnostic::code).containsExactly("missing-reference");
    }

    @Test
    void escapesJavaForACompilerThatDoesNotReadUtf8() throws IOException {
        write("in/boat.yaml", "enum: [Tromsø, \"⛵😀\"]");
        conversions(JAVA, "{inputs: in, to: ts, output: a.ts}");

        new Generator(folder.resolve("typeferry.yaml"), Limits.DEFAULT, StandardCharsets.ISO_8859_1)
                .run(Generator.Mode.WRITE);

        assertThat(read("gen/sea/Boat.java")).isASCII().contains("Troms\\u00f8", "\\u26f5\\ud83d\\ude00");
        assertThat(read("a.ts")).contains("Tromsø");
        assertThat(generator.run(Generator.Mode.CHECK).ok()).isTrue();
    }

    @Test
    void knowsTheSourceRootsWithoutConverting() throws IOException {
        assertThat(generator.javaSourceRoots()).isEmpty();
        conversions(JAVA, "{inputs: gone, to: java, output: more/a/Sea.java, options: {javaPackage: a}}");

        assertThat(names(generator.javaSourceRoots())).containsExactly("gen", "more");
        assertThat(folder.resolve("gen")).doesNotExist();
    }

    @Test
    void goesOnOnceAFileInTheWayIsGone() throws IOException {
        write("a.ts", "// Mine");
        conversions("{inputs: in, to: ts, output: a.ts}");
        assertThat(run().ok()).isFalse();
        assertThat(generator.hasChanged()).isFalse();

        Files.delete(folder.resolve("a.ts"));

        assertThat(generator.hasChanged()).isTrue();
        assertThat(names(run().written())).containsExactly("a.ts");
    }

    @Test
    void takesANumberAsItIsWritten() throws IOException {
        conversions("{inputs: in, to: oapi, output: a.json, options: {jscDraft: 07, oapiVersion: 1.10}}");
        run();
        assertThat(read("a.json")).contains("\"version\": \"1.10\"");
    }

    @Test
    void readsAnOptionFromAFile() throws IOException {
        write("names.json", "{\"Boat\": \"Ship\"}");
        conversions("{inputs: in, to: ts, output: a.ts, options: {rename: '@names.json'}}");
        run();
        assertThat(read("a.ts")).contains("interface Ship");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {input: in, to: ts, output: a.ts} | 2:6 | Did you mean 'inputs'?
            {inputs: in, to: zdo, output: a.ts} | 2:22 | Did you mean 'zod'?
            {inputs: in, to: crd, output: a.ts} | 2:22 | can be read but not written
            {inputs: in, to: ts} | 2:5 | needs 'output'
            {inputs: [in, 7], to: ts, output: a.ts} | 2:19 | takes a file
            {inputs: no/*, to: ts, output: a.ts} | 2:14 | No file matches
            {inputs: in, to: ts, output: a/} | 2:34 | set the option split
            {inputs: in, to: ts, output: a.ts, split: true} | 2:40 | under a conversion's 'options'
            {inputs: in, to: ts, output: a.ts, options: {split: true}} | 2:34 | Name a folder
            {inputs: in, to: ts, output: a.ts, options: {spilt: true}} | 2:50 | Did you mean 'split'?
            {inputs: in, to: ts, output: a.ts, options: {tsEnums: cnst}} | 2:59 | Did you mean 'const'?
            {inputs: *.json, to: ts, output: a.ts} | 2:14 | Put quotes
            in | 2:5 | is an object
            """)
    void placesAMistakeAndSaysWhatWasMeant(String conversion, String place, String words) throws IOException {
        conversions(conversion);
        assertThat(run().diagnostics()).singleElement().satisfies(error -> {
            assertThat(error.place()).isEqualTo("typeferry.yaml:" + place);
            assertThat(error.message() + error.hint()).contains(words);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# Nothing yet", "[]", "conversions:", "conversion: []"})
    void refusesAFileWithoutConversions(String text) throws IOException {
        write("typeferry.yaml", text);
        assertThat(run().diagnostics())
                .singleElement()
                .extracting(Diagnostic::severity)
                .isEqualTo(Severity.ERROR);
    }

    private Generator.Report run() {
        return generator.run(Generator.Mode.WRITE);
    }

    private void conversions(String... entries) throws IOException {
        write("typeferry.yaml", "conversions:\n  - " + String.join("\n  - ", entries) + "\n");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private List<String> names(List<Path> paths) {
        return paths.stream().map(path -> DiskPaths.nameIn(folder, path)).toList();
    }

    private static List<String> messages(Generator.Report report) {
        return report.diagnostics().stream()
                .filter(each -> each.severity() != Severity.INFO)
                .map(Diagnostic::message)
                .toList();
    }
}
