package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainCallTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-q -t ts -o out a.json",
                "a.json -f json -t gql -t jsc -o out -q -q",
                "-q -t ts -",
                "-q -t ts none.json",
                "-t typscript a.json",
                "-t ts",
                "a.json"
            })
    void doesWhatPicocliWould(String call, @TempDir Path folder) throws IOException {
        String schema = "{\"type\": \"string\"}";
        Shell plain = new Shell(folder.resolve("plain"));
        Shell parsed = new Shell(folder.resolve("parsed"));
        plain.write("a.json", schema);
        parsed.write("a.json", schema);

        assertThat(PlainCall.read(Terminal.ofProcess(), call.split(" ", -1))).isNotNull();
        assertThat(plain.pipe(schema, call)).isEqualTo(parsed.pipe(schema, call + " --no-color"));
        assertThat(plain.list("")).isEqualTo(parsed.list(""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"-t", "-t -q a.json", "-tts a.json", "-t ts --strict a.json", "validate a.json", "generate -w"})
    void leavesAllElseToPicocli(String call) {
        assertThat(PlainCall.read(Terminal.ofProcess(), call.split(" ", -1))).isNull();
    }
}
