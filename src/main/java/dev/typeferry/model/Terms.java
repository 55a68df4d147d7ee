package dev.typeferry.model;

import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonValue;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a caller must know of an operation beside its values. Readers fill it in only for a comparison.
 *
 * @param sunset the day from which a deprecated operation may be gone
 * @param others what else bears on the wire, as it is written, under words such as {@code allowReserved of the parameter q}
 */
public record Terms(
        Security security, List<Server> servers, @Nullable LocalDate sunset, Map<String, JsonValue> others) {
    public static final Terms NONE = new Terms(Security.NONE, List.of(), null, Map.of());

    /** A caller must have all the credentials of one choice. Where none is stated, there is an empty one. */
    public record Security(List<List<Credential>> choices, Span span) {
        public static final Security NONE = new Security(List.of(), Span.NONE);

        public Security {
            choices = choices.isEmpty() ? List.of(List.of()) : choices;
        }
    }

    /**
     * One place where the operation is served, with a value for each variable.
     *
     * @param url without a slash at its end. It may lack the scheme, as in {@code //example.com/v1}, or the host too
     */
    public record Server(String url, Span span) {
        /** Such as {@code https://example.com}; empty if the URL is only a path. */
        public String origin() {
            int host = url.indexOf("//");
            int path = host < 0 ? 0 : url.indexOf('/', host + 2);
            return path < 0 ? url : url.substring(0, path);
        }

        public String basePath() {
            return url.substring(origin().length());
        }
    }
}
