package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DiffRouteTest {
    private final Service service = Service.shared();

    @Test
    void locatesAChangeInBothTexts() {
        Reply reply = service.post("/diff", """
                {"old": {"data": {"enum": [1, 2]}}, "new": {"from": "jsc", "data": "enum: [1]", "filename": "b.yaml"}, "options": {"rootName": "N"}}""");

        assertThat(reply.at("/types"))
                .isEqualTo(
                        "[{\"name\":\"N\",\"relation\":\"narrower\",\"examples\":[{\"value\":2,\"acceptedBy\":\"old\"}]}]");
        assertThat(reply.at("/changes/0/breaks")).isEqualTo("[\"writers\"]");
        assertThat(reply.at("/changes/0/old/start/line")).isEqualTo("4");
        assertThat(reply.at("/changes/0/new/file")).isEqualTo("\"b.yaml\"");
    }

    @Test
    void eachSideOfAMultipartBodyHasItsOwnFiles() {
        Reply reply = service.postParts(
                "/diff?diffRole=output",
                "name=\"old\"; filename=\"a.json\"",
                "{\"items\": {\"$ref\": \"b.json\"}}",
                "name=\"old\"; filename=\"b.json\"",
                "{\"type\": \"integer\"}",
                "name=\"new\"; filename=\"a.json\"",
                "{\"items\": {\"$ref\": \"b.json\"}}",
                "name=\"new\"; filename=\"b.json\"",
                "{\"type\": \"number\"}");

        assertThat(reply.at("/breaking")).isEqualTo("true");
        assertThat(reply.at("/changes/0/new/file")).isEqualTo("\"b.json\"");
    }

    @Test
    void namesTheFormatsThatItDetected() {
        Reply reply = service.post("/diff", """
                {"old": {"data": "export interface Pier { depth: number }"}, "new": {"data": "type Pier { depth: Float! }"}}""");

        assertThat(reply.json().string("oldFrom")).isEqualTo("ts");
        assertThat(reply.json().string("newFrom")).isEqualTo("gql");
    }

    @Test
    void aSideMayBeSeveralInputs() {
        String side = """
                {"filename": "a.ts", "data": "export type A = 1", "files": {"b.ts": "export type B = %d"}, "inputs": ["b.ts"]}""";

        Reply reply =
                service.post("/diff", "{\"old\": %s, \"new\": %s}".formatted(side.formatted(1), side.formatted(2)));

        assertThat(reply.at("/breaking")).isEqualTo("true");
        assertThat(reply.at("/changes/0/new/file")).isEqualTo("\"b.ts\"");
    }

    @Test
    void anAcceptedChangeIsAnInfoWithItsReason() {
        String sides = "\"old\": {\"data\": {\"enum\": [1, 2]}}, \"new\": {\"data\": {\"enum\": [1]}}";
        String id = service.post("/diff", "{" + sides + "}").at("/changes/0/id");

        Reply reply = service.post(
                "/diff",
                "{" + sides + ", \"options\": {\"diffAccepted\": {" + id + ": \"Unused\", \"abc\": \"Old\"}}}");

        assertThat(reply.at("/breaking")).isEqualTo("false");
        assertThat(reply.at("/changes/0/severity")).isEqualTo("\"info\"");
        assertThat(reply.at("/changes/0/breaks")).isEqualTo("[]");
        assertThat(reply.at("/changes/0/accepted")).isEqualTo("\"Unused\"");
        assertThat(reply.at("/diagnostics/0/message")).isEqualTo("\"No change has the accepted id abc (Old).\"");
    }

    @Test
    void aRefusalSaysWhichSide() {
        Reply broken =
                service.post("/diff", "{\"old\": {\"from\": \"jsc\", \"data\": \"{\"}, \"new\": {\"data\": {}}}");

        assertThat(broken.refusal(422, "syntax-error").string("side")).isEqualTo("old");
        assertThat(broken.text()).contains("In the old document");
        assertThat(service.post("/diff", "{\"old\": {\"data\": {}}, \"new\": {\"date\": {}}}")
                        .refusal(400, "bad-request")
                        .string("side"))
                .isEqualTo("new");
        assertThat(service.post("/diff", "{\"old\": {\"data\": {}}}")
                        .refusal(400, "bad-request")
                        .string("message"))
                .contains("'new'");
    }
}
