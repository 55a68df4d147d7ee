package dev.typeferry;

import dev.typeferry.convert.Formats;
import dev.typeferry.format.Format;
import dev.typeferry.text.Resources;
import dev.typeferry.web.TypeferryServer;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/**
 * Starts the service, uses it over HTTP as clients do, and stops it. The image's build records which classes that
 * loads and how their methods run, so that a container compiles the right ones from its first request on.
 */
public final class ServiceTraining {
    private static final String TS = Typeferry.TYPESCRIPT.id();
    private static final String SCHEMA = Typeferry.JSON_SCHEMA.id();
    private static final String OPEN_API = Typeferry.OPEN_API.id();
    private static final String EXAMPLES = "/static/playground/examples/";

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI service;

    private ServiceTraining(URI service) {
        this.service = service;
    }

    /** Takes the number of rounds, and further documents to write in every format. Throws if a request is refused. */
    public static void main(String[] args) throws IOException {
        int rounds = Integer.parseInt(args[0]);
        List<String> documents = new ArrayList<>();
        for (int i = 1; i < args.length; i++) {
            documents.add(Files.readString(Path.of(args[i])));
        }
        TypeferryServer.runFor(service -> {
            ServiceTraining training = new ServiceTraining(service);
            for (int round = 0; round < rounds; round++) {
                training.round(documents);
            }
        });
    }

    private void round(List<String> documents) {
        String api = resource("/dev/typeferry/web/openapi.yaml");
        for (Format format : Formats.ALL) {
            String id = format.id();
            if (format.reader() != null) {
                post("/convert?to=" + TS + "&from=" + id, resource(EXAMPLES + id + ".txt"));
            }
            if (format.writer() != null) {
                documents.forEach(document -> post("/convert?to=" + id, document));
                String written = post("/convert?to=" + id, api);
                if (format.reader() != null) {
                    post("/convert?to=" + TS + "&from=" + id, written);
                    postJson("/convert", Map.of("from", id, "to", SCHEMA, "data", written));
                }
            }
        }
        String apiAsJson = get("/v3/api-docs");
        post("/convert?operations=true&to=" + TS, apiAsJson);
        post("/validate?from=" + OPEN_API, api);
        post("/locate?pointer=/info/title&offset=1000", apiAsJson);
        postJson("/diff", Map.of("old", Map.of("data", api), "new", Map.of("data", apiAsJson)));
        postJson("/diff", Map.of("old", example("compare-old"), "new", example("compare-new")));
        get("/actuator/health/readiness");
    }

    private String get(String target) {
        return send(request(target));
    }

    private String post(String target, String body) {
        return send(request(target).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    private void postJson(String target, Map<String, ?> body) {
        post(target, JsonMapper.shared().writeValueAsString(body));
    }

    private HttpRequest.Builder request(String target) {
        return HttpRequest.newBuilder(service.resolve(target));
    }

    private String send(HttpRequest.Builder request) {
        HttpResponse<String> reply = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        if (reply.statusCode() != 200) {
            throw new IllegalStateException(
                    "%s was answered with %d: %s".formatted(reply.request(), reply.statusCode(), reply.body()));
        }
        return reply.body();
    }

    private static Map<String, String> example(String name) {
        return Map.of("data", resource(EXAMPLES + name + ".txt"));
    }

    private static String resource(String name) {
        return Resources.beside(ServiceTraining.class, name);
    }
}
