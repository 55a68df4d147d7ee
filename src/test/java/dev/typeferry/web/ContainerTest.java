package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;

class ContainerTest {
    private static final int PORT = 8080;

    @BeforeEach
    void needsDocker() {
        if (!DockerClientFactory.instance().isDockerAvailable()) {
            String reason = "ContainerTest is skipped, and the image is not built: there is no Docker engine.";
            // Maven counts skipped tests, but does not say why.
            System.err.println(reason);
            abort(reason);
        }
    }

    @Test
    void theImageConvertsWithoutRootOnAReadOnlyFileSystem() throws IOException, InterruptedException {
        ImageFromDockerfile image = new ImageFromDockerfile();
        for (String path : List.of("Dockerfile", "pom.xml", ".mvn", "src/main")) {
            image.withFileFromPath(path, Path.of(path));
        }
        try (GenericContainer<?> container = new GenericContainer<>(image)) {
            container
                    .withExposedPorts(PORT)
                    .withTmpFs(Map.of("/tmp", "mode=1777"))
                    .withCreateContainerCmdModifier(create ->
                            create.getHostConfig().withReadonlyRootfs(true).withMemory(1L << 30))
                    .waitingFor(Wait.forHealthcheck().withStartupTimeout(Duration.ofMinutes(2)))
                    .start();
            URI convert = URI.create(
                    "http://%s:%d/convert?to=ts".formatted(container.getHost(), container.getMappedPort(PORT)));

            Reply reply = Service.send(HttpRequest.newBuilder(convert)
                    .POST(HttpRequest.BodyPublishers.ofString("type Ferry { name: String! }")));

            assertThat(reply.ok()).contains("export interface Ferry");
            assertThat(container.execInContainer("id", "-u").getStdout()).isEqualTo("10001\n");
        }
    }
}
