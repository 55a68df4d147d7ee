package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathsAndLinksTest {
    private static final String BOAT = "export interface Boat { name: string }";

    private Shell shell;

    @BeforeEach
    void openShell(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"app/[id]/*.ts", "app/*/*.ts !app/[...rest]", "**/[id]/a.ts", "app/\\[id\\]/*"})
    void takesBracketsForAFolderOfThatName(String globs) throws IOException {
        shell.write("app/[id]/a.ts", BOAT);
        shell.write("app/[...rest]/b.ts", BOAT);
        shell.run("-t gql -o out " + globs);
        assertThat(shell.list("out")).containsExactly("a.graphql");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[user-id]", "[[...slug]]", "{{name}}", "[a,b]"})
    void takesANameThatIsNoGlobForItself(String name) throws IOException {
        shell.write("app/" + name + "/a.ts", BOAT);
        shell.run("-t gql -o out */" + name + "/*.ts");
        assertThat(shell.list("out")).containsExactly("a.graphql");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[a.ts", "a.ts ![a.ts"})
    void refusesAMalformedGlob(String globs) throws IOException {
        shell.write("a.ts", BOAT);
        assertThat(shell.run("-t gql " + globs).err()).contains("The glob '[a.ts' is malformed.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"link/../x.ts", "link/../*.ts"})
    void leavesALinkByItsTarget(String argument) throws IOException {
        shell.write("x.ts", BOAT.replace("Boat", "Wrong"));
        shell.write("far/x.ts", BOAT);
        link("link", Files.createDirectory(shell.folder().resolve("far/inner")).toString());
        assertThat(shell.run("-t gql -O - " + argument).out())
                .contains("type Boat")
                .doesNotContain("Wrong");
    }

    @Test
    void writesThroughALinkToAFileThatIsNotThereYet() throws IOException {
        shell.write("a.ts", BOAT);
        Path link = link("a.graphql", "schema/real.graphql");

        assertThat(shell.run("-t gql a.ts").exitCode()).isZero();
        assertThat(link).isSymbolicLink();
        assertThat(shell.read("schema/real.graphql")).contains("type Boat");
    }

    @Test
    void refusesALinkThatLeadsToItself() throws IOException {
        shell.write("a.ts", BOAT);
        Path link = link("a.graphql", "a.graphql");

        assertThat(shell.run("-t gql a.ts").err()).contains("Cannot write a.graphql");
        assertThat(link).isSymbolicLink();
    }

    @Test
    void keepsTheOwnerOfAnOutput() throws IOException {
        assumeTrue(System.getProperty("user.name").equals("root"), "Only root can give a file away.");
        shell.write("a.ts", BOAT);
        Path output = shell.write("a.graphql", "");
        Files.setAttribute(output, "unix:uid", 4321);
        Files.setAttribute(output, "unix:gid", 8765);

        shell.run("-t gql a.ts");

        assertThat(shell.read("a.graphql")).contains("type Boat");
        assertThat(Files.readAttributes(output, "unix:uid,gid")).isEqualTo(Map.of("uid", 4321, "gid", 8765));
    }

    private Path link(String name, String target) throws IOException {
        return Files.createSymbolicLink(shell.folder().resolve(name), Path.of(target));
    }
}
