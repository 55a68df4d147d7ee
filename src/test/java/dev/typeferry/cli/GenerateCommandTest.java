package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateCommandTest {
    private Shell shell;

    @BeforeEach
    void writeProject(@TempDir Path folder) throws IOException {
        shell = new Shell(folder.toRealPath());
        shell.write("app/typeferry.yaml", "conversions: [{inputs: boat.ts, to: gql, output: out/boat.graphql}]");
        shell.write("app/boat.ts", "export interface Boat { name: string }");
    }

    @Test
    void writesAndChecks() {
        assertThat(shell.run("generate -c app/typeferry.yaml --check").exitCode())
                .isEqualTo(1);
        assertThat(shell.run("generate -c app/typeferry.yaml").err()).startsWith("1 file written, 0 up to date");
        assertThat(new Shell(shell.folder().resolve("app")).run("generate --check -q"))
                .isEqualTo(new Shell.Result(0, "", ""));
    }

    @Test
    void namesPlacesFromTheWorkingFolder() throws IOException {
        shell.write("app/boat.ts", "export interface Boat { name: }");
        assertThat(shell.run("generate -c app/typeferry.yaml").err()).startsWith("app/boat.ts:1:31: error");
    }

    @Test
    void saysWhenThereIsNoBuildFile() {
        assertThat(shell.run("generate").err()).contains("There is no file typeferry.yaml.");
    }

    @Test
    void watchesUntilItIsStopped() throws IOException, InterruptedException {
        Thread watcher = new Thread(() -> shell.run("generate -c app/typeferry.yaml --watch"));
        watcher.start();
        try {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> Files.exists(shell.folder().resolve("app/out/boat.graphql")));
            shell.write("app/boat.ts", "export interface Boat { draught: number }");
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> shell.read("app/out/boat.graphql").contains("draught"));
        } finally {
            watcher.interrupt();
            watcher.join();
        }
    }
}
