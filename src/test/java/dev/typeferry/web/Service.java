package dev.typeferry.web;

import dev.typeferry.text.Lists;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** The real service on a free port of this machine, and a client for it. */
final class Service implements AutoCloseable {
    static final String CURL_DEFAULT = "application/x-www-form-urlencoded";

    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    private static Service shared;

    private final ConfigurableApplicationContext context;
    private final int port;

    private Service(List<String> properties) {
        String[] arguments = Stream.concat(Stream.of("server.port=0", "logging.level.root=warn"), properties.stream())
                .map(property -> "--" + property)
                .toArray(String[]::new);
        context = new SpringApplicationBuilder(TypeferryServer.class).run(arguments);
        port = context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    /** The service as it is shipped, started once for all tests. */
    static synchronized Service shared() {
        if (shared == null) {
            shared = new Service(List.of());
        }
        return shared;
    }

    static Service with(String... properties) {
        return new Service(Lists.concat(List.of("typeferry.warm-up=false"), List.of(properties)));
    }

    <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    <T> T bean(String name, Class<T> type) {
        return context.getBean(name, type);
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    HttpRequest.Builder request(String target) {
        return HttpRequest.newBuilder(URI.create(url() + target)).timeout(PATIENCE);
    }

    Reply get(String target) {
        return send(request(target));
    }

    Reply post(String target, String body) {
        return post(target, CURL_DEFAULT, body.getBytes(StandardCharsets.UTF_8));
    }

    Reply post(String target, String contentType, byte[] body) {
        return send(
                request(target).header("Content-Type", contentType).POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    /** Posts YAML, and asks for YAML in return. */
    Reply postYaml(String target, String body) {
        return send(request(target)
                .header("Content-Type", "application/yaml")
                .header("Accept", "application/yaml")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    /** Posts parts, each given as its Content-Disposition's parameters and then its content. */
    Reply postParts(String target, String... parts) {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < parts.length; i += 2) {
            body.append("--cut\r\nContent-Disposition: form-data; %s\r\n\r\n%s\r\n".formatted(parts[i], parts[i + 1]));
        }
        return post(
                target, "multipart/form-data; boundary=cut", (body + "--cut--\r\n").getBytes(StandardCharsets.UTF_8));
    }

    static Reply send(HttpRequest.Builder request) {
        return new Reply(CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join());
    }

    /** A connection on which these bytes have been sent, for what no well-behaved client would do. */
    Socket open(String sent) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout((int) PATIENCE.toMillis());
        socket.getOutputStream().write(sent.getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    /** The head of a POST after whose reply the connection closes. */
    static String head(String target, int contentLength) {
        return "POST %s HTTP/1.1\r\nHost: test\r\nConnection: close\r\nContent-Length: %d\r\n\r\n"
                .formatted(target, contentLength);
    }

    static String readAll(Socket socket) throws IOException {
        return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(compressed)) {
            gzip.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return compressed.toByteArray();
    }

    @Override
    public void close() {
        context.close();
    }
}
