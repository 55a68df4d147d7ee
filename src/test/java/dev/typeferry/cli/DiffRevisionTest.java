package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.typeferry.text.Lists;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sides that come from git. These tests are skipped where there is none. */
class DiffRevisionTest {
    private static final String LIST = "{title: Lockers, type: array, items: {$ref: ../common/locker.yaml}}";
    private static final String LOCKER = "type: object\nproperties:\n  door: {enum: [left, right]}\n";
    private static final String NARROWER = LOCKER.replace(", right", "");
    private static final String LOST_VALUE = "does not accept \"right\"";

    private Path top;
    private Shell shell;

    @BeforeEach
    void commitAProject(@TempDir Path folder) throws IOException {
        top = folder;
        shell = new Shell(folder.resolve("project"));
        shell.write("api/list.yaml", LIST);
        shell.write("common/locker.yaml", LOCKER);
        commit("project");
    }

    @Test
    void aRevisionBringsItsOwnFilesAlsoFromASubfolder() throws IOException {
        shell.write("common/locker.yaml", NARROWER);

        Shell.Result result = new Shell(top.resolve("project/api")).run("diff main:list.yaml list.yaml --format json");

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.out()).contains("\"old\":{\"file\":\"main:../common/locker.yaml\"", "\"diagnostics\":[]");
    }

    @Test
    void bothSidesMayBeRevisionsOfFilesThatAreGone() throws IOException {
        shell.write("common/locker.yaml", NARROWER);
        commit("project");
        git("project", "rm", "-rq", ".");

        assertThat(shell.run("diff HEAD^{/Step:}~:api/list.yaml HEAD:api/list.yaml")
                        .out())
                .startsWith("HEAD:common/locker.yaml:3:")
                .contains(LOST_VALUE);
    }

    @Test
    void aFolderIsReadAsItWas() throws IOException {
        shell.write("src/main/java/a/Locker.java", "package a; public record Locker(b.Door door) {}");
        shell.write("src/main/java/a/Key.java", "package a; public record Key(int number) {}");
        shell.write("src/main/java/b/Door.java", "package b; public enum Door { left, right }");
        commit("project");
        shell.write("src/main/java/b/Door.java", "package b; public enum Door { left }");
        Files.delete(shell.folder().resolve("src/main/java/a/Key.java"));

        assertThat(shell.run("diff main:src/main/java/a src/main/java/a").out())
                .contains("main:src/main/java/a/Key.java:1:", LOST_VALUE);
    }

    @Test
    void filesThatAreReadAlongComeFromTheRevisionIfItHasThem() throws IOException {
        shell.write("list.yaml", "{type: array, items: {$ref: 'urn:locker'}}");
        shell.write("common/locker.yaml", "$id: urn:locker\n" + LOCKER);
        commit("project");
        shell.write("common/locker.yaml", "$id: urn:locker\n" + NARROWER);
        shell.write("key.yaml", "{$id: 'urn:key', type: string}");

        assertThat(shell.run("diff main:list.yaml list.yaml --with common/*.yaml --with key.yaml")
                        .out())
                .contains(LOST_VALUE);
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, ''", "windows-1252, ''", "IBM850, ' --encoding IBM850'"})
    void decodesAsOnDisk(String charset, String flags) throws IOException {
        Files.writeString(
                shell.folder().resolve("common/locker.yaml"), LOCKER.replace("right", "Tür"), Charset.forName(charset));
        commit("project");
        shell.write("common/locker.yaml", NARROWER);

        assertThat(shell.run("diff main:api/list.yaml api/list.yaml" + flags).out())
                .contains("does not accept \"Tür\"");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksLeadWhereTheyLedThen() throws IOException {
        git("project", "mv", "common", "v1");
        Path link = Files.createSymbolicLink(shell.folder().resolve("common"), Path.of("v1"));
        Files.createSymbolicLink(shell.folder().resolve("loop.yaml"), Path.of("loop.yaml"));
        commit("project");
        shell.write("v2/locker.yaml", NARROWER);
        Files.delete(link);
        Files.createSymbolicLink(link, Path.of("v2"));

        assertThat(shell.run("diff main:api/list.yaml api/list.yaml").out()).contains(LOST_VALUE);
        assertThat(shell.run("diff main:loop.yaml api/list.yaml").exitCode()).isEqualTo(2);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void installedPackagesComeFromDiskAndThoseOfAWorkspaceFromTheRevision() throws IOException {
        shell.write(
                "api.ts",
                "import {Id} from 'ids'; import {Door} from 'doors'; export type Locker = {id: Id, door: Door};");
        shell.write("packages/doors/index.d.ts", "export type Door = 'left' | 'right';");
        commit("project");
        shell.write("node_modules/ids/index.d.ts", "export type Id = string;");
        Files.createSymbolicLink(shell.folder().resolve("node_modules/doors"), Path.of("../packages/doors"));
        shell.write("packages/doors/index.d.ts", "export type Door = 'left';");

        Shell.Result result = shell.run("diff main:api.ts api.ts -v");

        assertThat(result.out()).contains(LOST_VALUE, "1 error, 0 warnings");
        assertThat(result.err())
                .startsWith("info: Both sides")
                .contains(": node_modules/ids/index.d.ts. [files-shared]");
    }

    @Test
    void aSubmoduleIsReadAtTheCommitThatTheRevisionNames() throws IOException {
        git("project", "rm", "-rq", "--cached", "common");
        commit("project/common");
        commit("project");
        shell.write("common/locker.yaml", NARROWER);
        commit("project/common");

        assertThat(shell.run("diff main:api/list.yaml api/list.yaml").out()).contains(LOST_VALUE);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileWithAColonStaysAFile() throws IOException {
        shell.write("main:locker.yaml", LOCKER);

        assertThat(shell.run("diff main:locker.yaml common/locker.yaml").exitCode())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            next:api/list.yaml   | The repository has no revision 'next'.
            :api/list.yaml       | The repository has no revision ''.
            --help:api/list.yaml | The repository has no revision '--help'.
            main:list.yaml       | The revision 'main' has no file or folder list.yaml.
            main:-               | The revision 'main' has no file or folder -.
            main:../list.yaml    | main:../list.yaml lies outside the repository
            Q:/list.yaml         | Cannot read Q:
            """)
    void saysWhatIsMissing(String side, String message) {
        assertRefused(shell.run("diff -- " + side + " api/list.yaml"), message);
    }

    @Test
    void aLineBreakAsksGitNothingMore() {
        assertRefused(shell.run("diff main\nmain:api/list.yaml api/list.yaml"), "has no revision");
    }

    @Test
    void needsARepository() throws IOException {
        new Shell(top).write("elsewhere/.git", "gitdir: nowhere");

        assertRefused(
                new Shell(top.resolve("elsewhere")).run("diff main:a.yaml a.yaml"),
                "Cannot read the revision 'main': git says");
    }

    @Test
    void aShallowCloneIsNamedAsTheCause() throws IOException {
        commit("project");
        git("", "clone", "-q", "--depth=1", shell.folder().toUri().toString(), "clone");

        assertRefused(
                new Shell(top.resolve("clone")).run("diff HEAD~:api/list.yaml api/list.yaml"),
                "It is a shallow clone.");
    }

    @Test
    void aPartialCloneFetchesNothing() throws IOException {
        git("project", "config", "uploadpack.allowFilter", "true");
        git("", "clone", "-qn", "--filter=blob:none", shell.folder().toUri().toString(), "clone");
        Shell clone = new Shell(top.resolve("clone"));
        List<String> before = clone.list("");

        assertRefused(clone.run("diff main:api/list.yaml main:api/list.yaml"), "Cannot read main:api/list.yaml");
        assertThat(clone.list("")).isEqualTo(before);
    }

    @Test
    void refusesWhatIsTooLargeOrOnlyAPointer() throws IOException {
        shell.write("large.yaml", "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n");
        commit("project");

        assertRefused(shell.run("diff main:large.yaml api/list.yaml"), "is stored in Git LFS");
        assertRefused(shell.run("diff main:api/list.yaml main:api/list.yaml --max-request-bytes 9"), "[too-large]");
    }

    private static void assertRefused(Shell.Result result, String message) {
        assertThat(result.err()).contains(message);
        assertThat(result.exitCode()).isEqualTo(2);
    }

    private void commit(String folder) throws IOException {
        git(folder, "init", "-q");
        git(folder, "symbolic-ref", "HEAD", "refs/heads/main");
        git(folder, "add", ".");
        git(
                folder,
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.com",
                "commit",
                "-qm",
                "Step: one",
                "--allow-empty");
    }

    private void git(String folder, String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Lists.concat(List.of("git"), List.of(arguments)))
                .directory(top.resolve(folder).toFile())
                .redirectErrorStream(true);
        // Neither the developer's settings nor those of a hook that runs the tests may apply.
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        builder.environment()
                .putAll(Map.of("GIT_CONFIG_GLOBAL", top.resolve("none").toString(), "GIT_CONFIG_NOSYSTEM", "1"));
        Process process;
        try {
            process = builder.start();
        } catch (IOException absent) {
            process = abort("git is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }
}
