package dev.typeferry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.text.Limits;
import dev.typeferry.text.Severity;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BatchTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Terminal terminal =
            new Terminal(System.in, System.out, new PrintStream(err, true, StandardCharsets.UTF_8), Path.of(""), true);
    private final Reporter reporter = new Reporter(terminal, false, Severity.WARNING, true);

    @Test
    void keepsTheOrderAndGoesOnAfterAFault() throws InterruptedException {
        List<InputFile> files = Stream.of("1", "two", "3", "4")
                .map(name -> new InputFile(Path.of(name), name, false))
                .toList();
        List<Integer> results = new ArrayList<>();

        int refused = new Batch(Limits.DEFAULT, terminal, reporter)
                .run(files, file -> Integer.parseInt(file.name()), (file, number) -> results.add(number));

        assertThat(results).containsExactly(1, 3, 4);
        assertThat(refused).isEqualTo(1);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("two", "[internal-error]");
    }

    @Test
    void erasesTheProgressBeforeTheNextLine() {
        reporter.progress(1, 9);
        reporter.progress(2, 9);
        reporter.remark("Done.");
        assertThat(err.toString(StandardCharsets.UTF_8))
                .isEqualTo("1 of 9 files done\r\u001B[K2 of 9 files done\r\u001B[KDone.\n");
    }
}
