package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ValidateRouteTest {
    private static final String SCHEMA =
            "{\"type\": \"object\", \"properties\": {\"deck\": {\"enum\": [\"upper\", \"car\"]}}}";

    private final Service service = Service.shared();

    @Test
    void errorsStandInTheInstancesOwnText() {
        Reply reply = service.post("/validate", "{\"data\": " + SCHEMA + ", \"instance\": \"# trip\\ndeck: uper\"}");

        assertThat(Stream.of("/ok", "/errors/0/pointer", "/errors/0/keyword", "/errors/0/start")
                        .map(reply::at))
                .containsExactly("false", "\"/deck\"", "\"enum\"", "{\"line\":2,\"column\":7,\"offset\":13}");
        assertThat(reply.json().string("explanation")).contains("deck: uper", "^^^^");
    }

    @Test
    void nullIsAnInstance() {
        assertThat(service.post("/validate", "{\"data\": " + SCHEMA + ", \"instance\": null}")
                        .at("/errors/0/keyword"))
                .isEqualTo("\"type\"");
        assertThat(service.post("/validate", "{\"data\": " + SCHEMA + "}").at("/ok"))
                .isEqualTo("true");
    }

    @Test
    void theRawFormChecksTheDocumentItself() {
        assertThat(service.post("/validate?from=jsc", "{\"minLength\": -1}").at("/errors/0/pointer"))
                .isEqualTo("\"/minLength\"");
    }

    @Test
    void multipartNamesTheInstancesFile() {
        Reply reply = service.postParts(
                "/validate",
                "name=instance; filename=trip.yaml",
                "deck: lower",
                "name=file; filename=trip.json",
                SCHEMA);

        assertThat(reply.at("/errors/0/file")).isEqualTo("\"trip.yaml\"");
    }
}
