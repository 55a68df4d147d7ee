package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiffAcceptTest {
    private static final String DIFF = "diff old.yaml new.yaml --accepted accepted.yaml";

    private Shell shell;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("old.yaml", "{title: Deck, enum: [car, sun, top]}");
        shell.write("new.yaml", "{title: Deck, enum: [car, sun]}");
    }

    @Test
    void anAcceptedChangePassesAndTheNextOneDoesNot() throws IOException {
        assertThat(shell.run(DIFF + " --accept --reason Closed").exitCode()).isZero();
        assertThat(shell.read("accepted.yaml")).matches("""
                # The changes .*

                # Deck does not accept "top".* \\[value-removed]
                "[0-9a-f]{12}": "Closed"
                """);

        shell.write("new.yaml", "\n{title: Deck, enum: [car, sun]}");
        Shell.Result passed = shell.run(DIFF);
        assertThat(passed.exitCode()).isZero();
        assertThat(passed.out())
                .contains(": info: Deck", "\n  Accepted: Closed\n", "0 errors, 0 warnings, 1 info (1 accepted).");

        shell.write("new.yaml", "{title: Deck, enum: [car]}");
        assertThat(shell.run(DIFF).exitCode()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "json, '\"accepted\":\"Closed\"'",
        "markdown, 'Accepted: <code>Closed</code>'",
        "sarif, '\"justification\": \"Closed\"'",
        "github, '%0AAccepted: Closed'"
    })
    void everyLayoutGivesTheReason(String layout, String expected) {
        assertThat(shell.run(DIFF + " --accept --reason Closed --format " + layout)
                        .out())
                .contains(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void addingKeepsTheTextAndAddsNothingTwice(String charset) throws IOException {
        Path file = shell.folder().resolve("accepted.yaml");
        String before = "# Für immer\r\n000000000012: Kept # as it is";
        Files.write(file, before.getBytes(charset));

        shell.call("", (DIFF + " --accept --reason \"Größe\":\n#\u2028\u0085\u007F").split(" ", -1));
        String after = Files.readString(file);
        Shell.Result again = shell.run(DIFF + " --accept --format json");

        assertThat(after).startsWith(before).contains("is\r\n\r\n# Deck").endsWith("\"\r\n");
        assertThat(again.out()).contains("\"accepted\":\"\\\"Größe\\\":\\n#");
        assertThat(Files.readString(file)).isEqualTo(after);
    }

    /** Later releases must read this. */
    @Test
    void readsIdsThatLookLikeNumbersAndTellsThoseThatMatchNothing() throws IOException {
        shell.write("accepted.yaml", """
                # A comment
                000000000012: Plain
                123456e78901: 4.10
                "abcdef012345": >
                  Folded
                  text
                """);

        assertThat(shell.run(DIFF).err())
                .isEqualTo("info: No change matches 3 ids in accepted.yaml. -v tells which.\n");
        assertThat(shell.run(DIFF + " -v").err())
                .contains(
                        "000000000012 (Plain). [acceptance-unused]",
                        "123456e78901 (4.10)",
                        "abcdef012345 (Folded text)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            - abcdef012345        | 1:1: error: Accepted changes are a mapping from ids to reasons
            openapi: 3.1.0        | 1:1: error: 'openapi' is no id of a change
            abcdef012345: #12     | 1:1: error: The change abcdef012345 needs a reason
            abcdef012345: "Open   | [syntax-error]
            {abcdef012345: Flow}  | 1:1: error: Entries cannot be appended
            """)
    void aFileThatIsNotUnderstoodIsLeftAlone(String text, String message) throws IOException {
        shell.write("accepted.yaml", text);

        Shell.Result result = shell.run(DIFF + " --accept");

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("accepted.yaml:1:", message);
        assertThat(shell.read("accepted.yaml")).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "--accepted gone.yaml, Cannot read gone.yaml",
        "--accept, --accept needs a file",
        "--reason Closed, --reason goes with --accept"
    })
    void refusesFlagsThatWouldDoNothing(String flags, String message) {
        Shell.Result result = shell.run("diff old.yaml new.yaml " + flags);

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }
}
