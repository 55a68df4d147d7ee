package dev.typeferry.web;

import dev.typeferry.tree.JsonPrinter;
import dev.typeferry.tree.JsonValue;
import java.nio.charset.StandardCharsets;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Makes replies in UTF-8 with a fixed content type, so that no Accept header can turn a result into a 406. */
final class Responses {
    private Responses() {}

    static ResponseEntity<byte[]> json(JsonValue json) {
        return text(ResponseEntity.ok(), MediaType.APPLICATION_JSON, JsonPrinter.compact(json));
    }

    /** Users' text is in these replies, so no browser may take one for a page. */
    static ResponseEntity<byte[]> text(ResponseEntity.BodyBuilder response, MediaType type, String text) {
        return response.contentType(type)
                .header("X-Content-Type-Options", "nosniff")
                .body(text.getBytes(StandardCharsets.UTF_8));
    }
}
