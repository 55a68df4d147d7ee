package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ControllersTest {
    private static final String DOORS = """
            package hall.web;
            import hall.Door;
            @RestController class DoorController { @PutMapping("%s") Door save(@RequestBody Door door) { return door; } }
            """;

    private Shell shell;

    @BeforeEach
    void writeApplication(@TempDir Path folder) throws IOException {
        shell = new Shell(folder.toRealPath());
        shell.write("src/hall/Door.java", "package hall; public record Door(boolean open, String colour) {}");
        shell.write("src/hall/Unused.java", "package hall; public record Unused(int count) {}");
        shell.write("src/hall/web/DoorController.java", DOORS.formatted("/doors"));
        shell.write(
                "src/hall/web/BellController.java",
                "package hall.web; @RestController class BellController { @PostMapping(\"/bell\") void ring() {} }");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.0.3", "3.1.0"})
    void aFolderIsPrintedAsOneValidDocumentThatMatchesIt(String version) throws IOException {
        String document = shell.run("-t oapi --operations src --oapi-schema-version " + version)
                .out();
        shell.write("openapi.yaml", document);

        assertThat(document).contains("/bell:", "/doors:").doesNotContain("Unused");
        assertThat(shell.run("validate openapi.yaml").exitCode()).isZero();
        assertThat(shell.run("diff openapi.yaml src --fail-on info").exitCode()).isZero();
    }

    @Test
    void anApplicationOnGeneratedInterfacesMatchesItsDescriptionUntilThatChanges() throws IOException {
        Path project = Path.of("src/test/resources/spring");
        String description = Files.readString(project.resolve("station.yaml"));
        shell.write("station.yaml", description);
        shell.write(
                "app/station/StationController.java",
                Files.readString(project.resolve("station/StationController.java")));
        shell.run("-t java --operations --split --java-exact-null --java-package station.api -o app station.yaml");

        assertThat(shell.run("diff station.yaml app").out())
                .containsPattern("(?m)^0 errors, .* [1-9]\\d+ types compared");

        shell.write("station.yaml", description.replace("maxLength: 8", "maxLength: 9"));

        assertThat(shell.run("diff station.yaml app").exitCode()).isOne();
    }

    @Test
    void aFolderGivesOneFileInTheOutputFolder() throws IOException {
        shell.run("-t ts --operations -o web src");

        assertThat(shell.list("web")).containsExactly("api.ts");
        assertThat(shell.read("web/api.ts")).contains("\"/bell\"", "\"/doors\"");
    }

    @Test
    void oneControllerGetsItsUsualOutputEvenWithoutTypes() throws IOException {
        shell.run("-t ts --operations -o web src/hall/web/BellController.java");

        assertThat(shell.read("web/BellController.ts")).contains("\"/bell\"").doesNotContain("/doors");
    }

    @Test
    void aBuildFileKeepsTheDocumentCurrent() throws IOException {
        shell.write(
                "typeferry.yaml",
                "conversions: [{ inputs: src, to: oapi, output: api.json, options: { operations: true } }]");
        shell.run("generate");
        shell.write("src/hall/web/DoorController.java", DOORS.formatted("/gates"));

        assertThat(shell.read("api.json")).contains("\"/bell\"", "\"/doors\"");
        assertThat(shell.run("generate --check").err()).contains("api.json is out of date");
        assertThat(shell.run("diff api.json src").out()).contains("error: PUT /doors is missing");
    }

    @Test
    void controllersCannotJoinADescription() throws IOException {
        shell.write("other.yaml", "{ openapi: 3.1.0, info: { title: Other, version: '1' }, paths: {} }");

        assertThat(shell.run("-t oapi --operations other.yaml src").err()).contains("[several-descriptions]");
    }

    @Test
    void circlesOfClassesAndAnnotationsEnd() throws IOException {
        shell.write("Loop.java", """
                @Outer @RestController @interface Inner {}
                @Inner @interface Outer {}
                @Outer class Loop extends Loop { @GetMapping("/loop") void find(Query query) throws Fault {} }
                record Query(Query next, int depth) {}
                class Fault extends Fault {}
                """);

        assertThat(shell.run("-t oapi --operations -O - Loop.java").out()).contains("name: depth");
    }

    @Test
    void objectsThatMultiplyInAQueryAreRefused() throws IOException {
        shell.write(
                "Wide.java",
                "@RestController class Wide { @GetMapping void find(A a) {} }" + recordOf("A", "B") + recordOf("B", "C")
                        + recordOf("C", "int"));

        assertThat(shell.run("-t oapi --operations -O - Wide.java").err()).contains("[limit-exceeded]");
    }

    private static String recordOf(String name, String members) {
        return IntStream.range(0, 70)
                .mapToObj(i -> members + " m" + i)
                .collect(Collectors.joining(", ", "\nrecord " + name + "(", ") {}"));
    }
}
