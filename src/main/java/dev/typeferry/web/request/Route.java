package dev.typeferry.web.request;

import java.util.List;

/**
 * What a route accepts.
 *
 * @param fields the fields of its JSON form
 * @param parameters its own parameters; on a route that takes options, any other parameter is an option
 * @param rawMarkers the parameters that, in the query, make the body the document itself
 */
public record Route(String path, List<String> fields, List<String> parameters, List<String> rawMarkers) {
    /** How to send a bare document, for a client that seems to have tried that. */
    public String rawHint() {
        if (rawMarkers.isEmpty()) {
            return "To send the documents as they are, use multipart: curl -F old=@a.yaml -F new=@b.yaml";
        }
        return "To send the document itself as the body, put '%s' in the query: %s?%s=..."
                .formatted(rawMarkers.get(0), path, rawMarkers.get(0));
    }
}
