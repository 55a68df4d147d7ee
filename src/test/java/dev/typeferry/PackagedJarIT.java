package dev.typeferry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The other tests have Maven's class path, so only this one notices a library that the jar lacks. */
class PackagedJarIT {
    private static final Pattern STARTED = Pattern.compile("started on port (\\d+)");
    private static final String SWAGGER = "{swagger: '2.0', host: example.com, schemes: [https], paths: {}}";

    @Test
    void theInstalledPicocliHasClassesThatACacheCanHold() throws Exception {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(Path.of("target/typeferry/lib"), "picocli-*.jar");
                FileSystem jar = FileSystems.newFileSystem(found.iterator().next())) {
            byte[] bytes = Files.readAllBytes(jar.getPath("picocli/CommandLine.class"));

            assertThat(ByteBuffer.wrap(bytes).getShort(6))
                    .as("the major version")
                    .isGreaterThanOrEqualTo((short) 52);
        }
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theJarStartsAndHasTheOptionalLibraries() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process service = new ProcessBuilder(java, "-jar", "target/typeferry.jar", "--server.port=0")
                .redirectErrorStream(true)
                .start();
        try (BufferedReader log = service.inputReader(UTF_8)) {
            String port = log.lines()
                    .map(STARTED::matcher)
                    .filter(Matcher::find)
                    .map(line -> line.group(1))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("The jar ended before it listened"));
            HttpRequest upgrade = HttpRequest.newBuilder(
                            URI.create("http://127.0.0.1:" + port + "/convert?from=oapi&to=oapi&operations=true"))
                    .header("Content-Type", "application/yaml")
                    .POST(HttpRequest.BodyPublishers.ofString(SWAGGER))
                    .build();

            assertThat(HttpClient.newHttpClient()
                            .send(upgrade, HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("url: https://example.com");
        } finally {
            service.destroy();
        }
    }
}
