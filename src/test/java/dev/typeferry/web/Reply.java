package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.parser.JsonParser;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;

/** A reply as a test reads it. */
record Reply(HttpResponse<byte[]> response) {
    int status() {
        return response.statusCode();
    }

    String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    String text() {
        return new String(response.body(), StandardCharsets.UTF_8);
    }

    /** The text of a reply that must be a 200. */
    String ok() {
        assertThat(status()).as(this::text).isEqualTo(200);
        return text();
    }

    JsonObject json() {
        return (JsonObject) JsonParser.tryParse(ok()).orElseThrow();
    }

    /** The value at a pointer in a JSON reply, as compact JSON. */
    String at(String pointer) {
        return String.valueOf(
                JsonPointers.find(json(), JsonPointers.parse(pointer).orElseThrow()));
    }

    /** The first diagnostic of a reply that must be a problem with this status and code. */
    JsonObject refusal(int status, String code) {
        assertThat(status()).as(this::text).isEqualTo(status);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(text()).doesNotContain("Exception", "java.");
        JsonObject problem = (JsonObject) JsonParser.tryParse(text()).orElseThrow();
        assertThat(problem.get("status")).isEqualTo(JsonNumber.of(status));
        JsonObject cause = (JsonObject) problem.items("diagnostics").get(0);
        assertThat(cause.string("code")).as(this::text).isEqualTo(code);
        return cause;
    }
}
