package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.web.request.ContentTypes;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sends every request in http/ as an editor would, and checks the expectations in its comments. */
class RequestFilesTest {
    private static final Pattern REQUEST =
            Pattern.compile("[^\\n]*\\n# Status: (?<status>\\d+)\\n(?<expected>(?:# Contains: .*\\n)+)"
                    + "(?<method>GET|POST) \\{\\{host}}(?<target>\\S+)\\n(?:Content-Type: (?<type>.*)\\n)?"
                    + "(?:Accept: (?<accept>.*)\\n)?(?<body>(?s:.*))");

    static List<Named<String>> requests() throws IOException {
        List<Named<String>> requests = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("http"))) {
            for (Path file : files.sorted().toList()) {
                Arrays.stream(Files.readString(file).replace("\r\n", "\n").split("(?m)^### "))
                        .skip(1)
                        .forEach(request -> requests.add(Named.of(
                                file.getFileName() + ": "
                                        + request.lines().findFirst().orElseThrow(),
                                request)));
            }
        }
        return requests;
    }

    @ParameterizedTest
    @MethodSource("requests")
    void getsTheReplyThatItsCommentsPromise(String text) {
        Matcher request = REQUEST.matcher(text);
        assertThat(request.matches())
                .as("a request with a Status and a Contains comment")
                .isTrue();

        Reply reply = Service.send(toHttp(request));

        assertThat(reply.status()).as(reply::text).hasToString(request.group("status"));
        assertThat(reply.text())
                .contains(request.group("expected")
                        .replace("# Contains: ", "")
                        .lines()
                        .toList());
    }

    private static HttpRequest.Builder toHttp(Matcher request) {
        String type = Objects.requireNonNullElse(request.group("type"), "text/plain");
        String body = request.group("body").strip();
        return Service.shared()
                .request(request.group("target"))
                .header("Content-Type", type)
                .header("Accept", Objects.requireNonNullElse(request.group("accept"), "*/*"))
                .method(
                        request.group("method"),
                        HttpRequest.BodyPublishers.ofString(
                                ContentTypes.isMultipart(type) ? body.replace("\n", "\r\n") : body));
    }
}
