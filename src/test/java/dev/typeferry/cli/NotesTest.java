package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NotesTest {
    private Shell shell;

    @BeforeEach
    void writeFortyIntegersAndAPattern(@TempDir Path folder) throws IOException {
        shell = new Shell(folder.toRealPath());
        String integers = IntStream.range(0, 40)
                .mapToObj(i -> "  deck" + i + ": {type: integer}\n")
                .collect(Collectors.joining());
        shell.write("boat.yaml", "type: object\nproperties:\n" + integers + "  flag: {type: string, pattern: a}");
        shell.write("typeferry.yaml", "conversions: [{inputs: boat.yaml, to: ts, output: boat.ts}]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-t ts boat.yaml", "generate"})
    void manyOfOneKindDoNotBuryARareOne(String command) {
        assertThat(shell.run(command + " -v").err())
                .contains("Boat.deck2.", "pattern on Boat.flag", "37 more like this", "--all-notes")
                .doesNotContain("Boat.deck3.");
        assertThat(shell.run(command + " --all-notes").err())
                .contains("Boat.deck39.")
                .doesNotContain("more like this");
    }

    @Test
    void allowedOnesAreNeitherPrintedNorCounted() {
        assertThat(shell.run("-t ts --strict boat.yaml").err()).contains("to --allow: constraint-not-enforced");

        String allowing = "-t ts --strict --allow constraint-not-enforced boat.yaml";
        assertThat(shell.run(allowing).err()).startsWith("Converted").doesNotContain("notes");
        assertThat(shell.run(allowing + " -v").err()).doesNotContain("info");
        assertThat(shell.run(allowing + " --json").out()).contains("constraint-not-enforced");
    }
}
