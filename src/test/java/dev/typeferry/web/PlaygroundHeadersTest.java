package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaygroundHeadersTest {
    private final Service service = Service.shared();

    @ParameterizedTest
    @ValueSource(strings = {"/", "/index.html", "/playground/logo.svg"})
    void thePlaygroundRunsOnlyItsOwnScripts(String path) {
        Reply reply = service.get(path);

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.header("Content-Security-Policy"))
                .contains("default-src 'none'", "script-src 'self';")
                .doesNotContain("unsafe");
    }

    @Test
    void everyFileThatThePageNamesComesFromTheService() {
        List<String> links = Pattern.compile("(?:src|href)=\"([^#\"]+)\"")
                .matcher(service.get("/").ok())
                .results()
                .map(link -> link.group(1))
                .toList();

        assertThat(links)
                .contains("webjars/codemirror/lib/codemirror.js")
                .allSatisfy(link ->
                        assertThat(service.get("/" + link).status()).as(link).isEqualTo(200));
    }
}
