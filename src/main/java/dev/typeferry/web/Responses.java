package dev.typeferry.web;

import dev.typeferry.tree.JsonValue;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Makes replies with a fixed content type, so that no Accept header can turn a result into a 406. */
final class Responses {
    private Responses() {}

    static ResponseEntity<byte[]> json(JsonValue json) {
        return of(ResponseEntity.ok(), MediaType.APPLICATION_JSON, JsonBytes.of(json));
    }

    /** Users' text is in these replies, so no browser may take one for a page. */
    static ResponseEntity<byte[]> of(ResponseEntity.BodyBuilder response, MediaType type, byte[] body) {
        return response.contentType(type)
                .header("X-Content-Type-Options", "nosniff")
                .body(body);
    }
}
