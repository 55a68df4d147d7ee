package dev.typeferry.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.project.disk.OutputFile;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a lock may remove, and whose it is. */
class LockFileTest {
    private static final String HEADER =
            "# The files that Typeferry has generated, so that it can remove those that it no longer does.\n";
    /** The checksum of the text "a". */
    private static final String OF_A = "e8b7be43 ";

    private Path folder;

    @BeforeEach
    void writeInput(@TempDir Path top) throws IOException {
        folder = top.toRealPath().resolve("project");
        write("boat.yaml", "{title: Boat, type: object, properties: {name: {type: string}}}");
        buildFile("api.yaml", "output: boat.ts");
    }

    @ParameterizedTest
    @ValueSource(strings = {"old.ts", "deep/old.ts", "../web/old.ts", ".github/old.ts"})
    void removesInsideTheProjectAndItsOutputs(String name) throws IOException {
        buildFile("api.yaml", "output: ../web, options: {split: true}");
        Path file = write(name, "a");
        write("api.lock", HEADER + OF_A + name + "\n");

        assertThat(run("api.yaml").removed()).containsExactly(file);
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(
            strings = {
                "../notes",
                "../project-2/notes",
                "TOP/notes",
                "outside/notes",
                ".git/HEAD",
                "lib/.GIT/HEAD",
                "lib/.git",
                "alias/HEAD",
                "link"
            })
    void removesNothingElse(String name) throws IOException {
        write(".git/HEAD", "a");
        Files.createSymbolicLink(folder.resolve("outside"), folder.getParent());
        Files.createSymbolicLink(folder.resolve("alias"), Path.of(".git"));
        Files.createSymbolicLink(folder.resolve("link"), write("notes", "a"));
        String listed = name.replace("TOP", folder.getParent().toString());
        Path file = write(listed, "a");
        write("api.lock", HEADER + OF_A + listed + "\n");

        assertThat(run("api.yaml").diagnostics()).extracting(Diagnostic::code).containsExactly("output-left-over");
        assertThat(file).exists();
    }

    @Test
    void keepsAnOldOutputThatIsNamedAsAnInput() throws IOException {
        run("api.yaml");
        write("port.yaml", "enum: [north]");
        write("api.yaml", "conversions: [{inputs: [port.yaml, boat.ts], to: gql, output: all.graphql}]");

        assertThat(run("api.yaml").removed()).isEmpty();
        assertThat(folder.resolve("all.graphql")).content().contains("type Boat");
    }

    @Test
    void knowsBothTextsOfAFileAfterAKilledRun() throws IOException {
        Path notYetReplaced = write("old.ts", "a");
        write("api.lock", HEADER + OF_A + "old.ts\n");
        OutputFile added = new OutputFile(folder.resolve("gen/new.ts"), "b");
        LockFile.of(folder.resolve("api.yaml"), List.of())
                .announce(List.of(
                        added, new OutputFile(notYetReplaced, "b"), new OutputFile(folder.resolve("gen/c/d.ts"), "")));
        added.write("new.ts");
        write("gen/c/.typeferry-3fa9c01277be5d10.tmp", "");

        Generator.Report report = run("api.yaml");

        assertThat(report.diagnostics()).isEmpty();
        assertThat(report.removed()).containsExactly(added.path(), notYetReplaced);
        assertThat(folder.resolve("gen")).doesNotExist();
    }

    @Test
    void writesNoOutputThatItCouldNotList() throws IOException {
        Files.createSymbolicLink(folder.resolve("api.lock"), Path.of("api.lock"));

        assertThat(run("api.yaml").ok()).isFalse();
        assertThat(folder.resolve("boat.ts")).doesNotExist();
    }

    @Test
    void namesakesEachHaveTheirOwn() throws IOException {
        run("api.yaml");
        buildFile("api.yml", "output: ship.ts");
        assertThat(run("api.yml").removed()).isEmpty();

        buildFile("api.yaml", "output: raft.ts");
        buildFile("api.yml", "output: punt.ts");
        assertThat(run("api.yaml").removed()).containsExactly(folder.resolve("boat.ts"));
        Files.delete(folder.resolve("api.yaml"));
        assertThat(run("api.yml").removed()).containsExactly(folder.resolve("ship.ts"));
    }

    @Test
    void oneThatNamesNoBuildFileGoesToTheNamesakeWhoseOutputsItLists() throws IOException {
        buildFile("api.yml", "output: ship.ts");
        write("ship.ts", "a");
        write("api.lock", HEADER + OF_A + "ship.ts\n");

        assertThat(run("api.yaml").removed()).isEmpty();
        assertThat(run("api.yml").diagnostics()).isEmpty();
        assertThat(folder.resolve("api.lock")).content().contains("api.yml", "ship.ts");
    }

    @Test
    void followsABuildFileThatIsRenamed() throws IOException {
        run("api.yaml");
        Files.delete(folder.resolve("api.yaml"));
        buildFile("api.yml", "output: ship.ts");

        assertThat(run("api.yml").removed()).containsExactly(folder.resolve("boat.ts"));
    }

    private Generator.Report run(String buildFile) {
        return new Generator(folder.resolve(buildFile), Limits.DEFAULT).run(Generator.Mode.WRITE);
    }

    private void buildFile(String name, String output) throws IOException {
        write(name, "conversions: [{inputs: boat.yaml, to: ts, " + output + "}]");
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name).normalize();
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
