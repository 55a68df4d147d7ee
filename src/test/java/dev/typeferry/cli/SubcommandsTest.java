package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubcommandsTest {
    private Shell shell;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("boat.ts", "export interface Boat { masts: number[] }\nexport type Name = string;");
        shell.write("good.json", "{\"masts\": [1]}");
        shell.write("bad.yaml", "masts:\n  - tall\n");
    }

    @Test
    void validatingTakesTheOptionsOfEveryReader() throws IOException {
        shell.write("half.json", "{\"masts\": [1.5]}");

        assertThat(shell.run("validate -s boat.ts --root-type Boat half.json").exitCode())
                .isZero();
        assertThat(shell.run("validate -s boat.ts --root-type Boat --ts-source-numbers integer half.json")
                        .exitCode())
                .isEqualTo(1);
    }

    @Test
    void validatesFilesAgainstAType() {
        assertThat(shell.run("validate -s boat.ts --type Boat good.json"))
                .isEqualTo(new Shell.Result(0, "", "1 file valid.\n"));
        Shell.Result result = shell.run("validate -s boat.ts --type Boat *.{json,yaml}");
        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err())
                .contains("bad.yaml:2:5: error: 'masts[0]' must be a number", "1 file valid, 1 invalid.");
    }

    @Test
    void validatesDocumentsByThemselves() {
        assertThat(shell.run("validate boat.ts").exitCode()).isZero();
        Shell.Result result = shell.pipe("minLength: -1", "validate --json -");
        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.out()).contains("\"ok\":false", "\"pointer\":\"/minLength\"");
    }

    @Test
    void asksForTheTypeWhenThereAreSeveral() {
        Shell.Result result = shell.run("validate -s boat.ts good.json");
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("The types are Boat and Name. Name one with --type.");
    }

    @Test
    void locatesPointersDotPathsAndOffsets() {
        assertThat(shell.run("locate bad.yaml /masts/0 .masts --mark-identifier --offset 12"))
                .isEqualTo(new Shell.Result(
                        0, "bad.yaml:2:5: /masts/0\nbad.yaml:1:1: /masts\nbad.yaml:2:6: /masts/0\n", ""));
    }

    @Test
    void showsWhereAMissingPathEnds() {
        Shell.Result result = shell.run("locate good.json /masts/3");
        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err()).startsWith("good.json:1:11: error: There is no '/masts/3'");
    }
}
