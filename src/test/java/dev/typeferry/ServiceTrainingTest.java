package dev.typeferry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The image's build relies on the exit code of the training, so it runs here as a process of its own. */
class ServiceTrainingTest {
    private static final Pattern TRAINING_STEP =
            Pattern.compile(Pattern.quote(ServiceTraining.class.getName()) + " \\d+ (\\S+)/\\*");

    @TempDir
    Path folder;

    @Test
    void theServiceAnswersEveryRequestOfTheDockerfilesTrainingAndStops() throws Exception {
        Matcher step = TRAINING_STEP.matcher(Files.readString(Path.of("Dockerfile")));
        assertThat(step.find()).as("the Dockerfile runs the training").isTrue();
        List<Path> documents;
        try (var files = Files.list(Path.of("src/main/launcher", step.group(1)))) {
            documents = files.toList();
        }

        Ending ending = trainOneRound(documents);

        assertThat(ending.exitCode()).as(ending.log()).isZero();
        assertThat(ending.log()).contains("Graceful shutdown complete").doesNotContain(" WARN ", " ERROR ");
    }

    @Test
    void aRefusedRequestFailsTheTraining() throws Exception {
        Path broken = Files.writeString(folder.resolve("broken.ts"), "export interface Ferry {");

        Ending ending = trainOneRound(List.of(broken));

        assertThat(ending.exitCode()).isEqualTo(1);
        assertThat(ending.log()).contains("was answered with 422", "syntax-error");
    }

    private record Ending(int exitCode, String log) {}

    private Ending trainOneRound(List<Path> documents) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                ServiceTraining.class.getName(),
                "1"));
        documents.forEach(document -> command.add(document.toString()));
        Path log = folder.resolve("log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process training = builder.start();
        try {
            assertThat(training.waitFor(3, TimeUnit.MINUTES))
                    .as("the training ends")
                    .isTrue();
            return new Ending(training.exitValue(), Files.readString(log));
        } finally {
            training.destroyForcibly();
        }
    }
}
