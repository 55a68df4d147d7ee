package dev.typeferry.format.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.typeferry.Typeferry;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.testing.NodeTools;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has openapi-fetch call a mock server through the generated types. */
@Tag("e2e")
class OpenApiFetchTest {
    private static final Path CLIENTS = Path.of("src/test/resources/clients");
    private static final String TSCONFIG = """
            { "compilerOptions": { "strict": true, "skipLibCheck": true, "types": [], "lib": ["es2022", "dom"],
                "target": "es2022", "module": "nodenext" } }
            """;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    @Test
    void rightCallsReachTheServerAndWrongOnesDoNotCompile(@TempDir Path folder) throws Exception {
        Files.writeString(NodeTools.project(folder).resolve("tsconfig.json"), TSCONFIG);
        Files.writeString(
                folder.resolve("lockers.ts"),
                Typeferry.create()
                        .with(CommonOptions.OPERATIONS, true)
                        .convert(Files.readString(CLIENTS.resolve("lockers.yaml")), Typeferry.TYPESCRIPT)
                        .data());
        Files.copy(CLIENTS.resolve("lockers-client.ts"), folder.resolve("client.ts"));
        Files.writeString(
                folder.resolve("run.js"),
                "await (await import('./client.js')).call('http://127.0.0.1:%d');"
                        .formatted(server.getAddress().getPort()));

        assertThat(NodeTools.tsc(folder)).isEqualTo(new NodeTools.Result(0, ""));
        assertThat(NodeTools.node(folder, "run.js").output().lines())
                .containsExactly("added 7", "found SMALL", "missing NO SUCH LOCKER", "stored 204");
        assertThat(requests)
                .hasSize(4)
                .startsWith(
                        "POST /lockers null {\"size\":\"small\"}",
                        "GET /lockers/7?fields=id&fields=size north ",
                        "GET /lockers/8 north ");
        assertThat(requests.get(3)).startsWith("PUT /lockers/7 ").contains("name=\"photo\"", "pixels");
    }

    private void answer(HttpExchange exchange) throws IOException {
        String method = exchange.getRequestMethod();
        requests.add(String.join(
                " ",
                method,
                exchange.getRequestURI().toString(),
                exchange.getRequestHeaders().getFirst("X-Station"),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
        if (method.equals("PUT")) {
            reply(exchange, 204, "");
        } else if (exchange.getRequestURI().getPath().endsWith("/8")) {
            reply(exchange, 404, "{\"reason\": \"no such locker\"}");
        } else {
            reply(exchange, method.equals("POST") ? 201 : 200, "{\"id\": 7, \"size\": \"small\"}");
        }
    }

    private static void reply(HttpExchange exchange, int status, String json) throws IOException {
        exchange.sendResponseHeaders(status, json.isEmpty() ? -1 : json.length());
        if (!json.isEmpty()) {
            exchange.getResponseBody().write(json.getBytes(UTF_8));
        }
        exchange.close();
    }
}
