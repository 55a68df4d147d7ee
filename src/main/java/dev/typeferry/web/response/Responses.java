package dev.typeferry.web.response;

import dev.typeferry.tree.JsonValue;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Makes replies with a fixed content type, so that no Accept header can turn a result into a 406. */
public final class Responses {
    public static final String LOSSLESS_HEADER = "Typeferry-Lossless";
    public static final String DIAGNOSTICS_HEADER = "Typeferry-Diagnostics";

    private Responses() {}

    public static ResponseEntity<byte[]> json(JsonValue json) {
        return of(ResponseEntity.ok(), MediaType.APPLICATION_JSON, JsonBytes.of(json));
    }

    /** Users' text is in these replies, so no browser may take one for a page. */
    public static ResponseEntity<byte[]> of(ResponseEntity.BodyBuilder response, MediaType type, byte[] body) {
        return response.contentType(type)
                .header("X-Content-Type-Options", "nosniff")
                .body(body);
    }
}
