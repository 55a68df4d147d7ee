package dev.typeferry.benchmark;

import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/**
 * Shows that a change which only moves code changes no byte. It converts each document of a folder to each format, and
 * compares it with its neighbour, on two running services. Replies that differ are saved for {@code diff -r}.
 */
public final class BuildComparison {
    private static final Path REPLIES = Path.of("target", "comparison");

    private final HttpClient client = HttpClient.newHttpClient();
    private final URI before;
    private final URI after;
    private int sent;
    private int different;

    private BuildComparison(URI before, URI after) {
        this.before = before;
        this.after = after;
    }

    /** Takes the address of the earlier build, that of the later one, and the folder. It exits with 1 if they differ. */
    public static void main(String[] args) throws IOException, InterruptedException {
        BuildComparison builds = new BuildComparison(URI.create(args[0]), URI.create(args[1]));
        Path folder = Path.of(args[2]);
        Map<String, String> previous = null;
        for (Path file : filesUnder(folder)) {
            String name = folder.relativize(file).toString();
            Map<String, String> document = Map.of("filename", name, "data", Files.readString(file));
            for (Format format : Formats.ALL) {
                if (format.writer() != null) {
                    builds.compare(
                            name + "." + format.id(),
                            "/convert",
                            Map.of(
                                    "to",
                                    format.id(),
                                    "filename",
                                    name,
                                    "data",
                                    document.get("data"),
                                    "options",
                                    Map.of("sourceMap", true)));
                }
            }
            if (previous != null) {
                builds.compare(name + ".diff", "/diff", Map.of("old", previous, "new", document));
            }
            previous = document;
        }
        System.out.printf("%d of %d replies differ.%n", builds.different, builds.sent);
        System.exit(builds.different == 0 && builds.sent > 0 ? 0 : 1);
    }

    private static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private void compare(String name, String route, Map<String, Object> request)
            throws IOException, InterruptedException {
        String body = JsonMapper.shared().writeValueAsString(request);
        String earlier = send(before.resolve(route), body);
        String later = send(after.resolve(route), body);
        sent++;
        if (!earlier.equals(later)) {
            different++;
            System.out.println(save(REPLIES.resolve("before").resolve(name), earlier) + " "
                    + save(REPLIES.resolve("after").resolve(name), later));
        }
    }

    private String send(URI route, String body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(route)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return client.send(request, HttpResponse.BodyHandlers.ofString()).body();
    }

    /** A reply is one line, so it is broken at each object and each of the output's line ends. */
    private static Path save(Path file, String reply) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, reply.replace("\\n", "\n").replace("},{", "},\n{"));
    }
}
