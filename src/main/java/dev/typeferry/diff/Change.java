package dev.typeferry.diff;

import dev.typeferry.api.PublicApi;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One difference, told under the innermost type that both documents name.
 *
 * @param path a JSON pointer into the value, with {@code *} for any item or other member
 * @param argument the GraphQL argument of the field at that path
 * @param breaks whom an error or a warning concerns, each with the operations, or the type, through which it reaches
 *     them, such as {@code GET /a 200, GET /b 200, GET /c 200 and 4 more}
 * @param oldSpan the member or keyword in the old text, or else the place that lacks it
 * @param id names the change by what it is, not by its lines, so that it survives edits elsewhere
 * @param accepted the reason that the option {@code diffAccepted} gives for it, which makes it an info
 */
@PublicApi
public record Change(
        String type,
        String path,
        @Nullable String argument,
        String code,
        Severity severity,
        Map<Party, String> breaks,
        String message,
        Span oldSpan,
        Span newSpan,
        Comparison.@Nullable Example example,
        String id,
        @Nullable String accepted) {

    /** A change whose id is empty. */
    public Change(
            String type,
            String path,
            @Nullable String argument,
            String code,
            Severity severity,
            Map<Party, String> breaks,
            String message,
            Span oldSpan,
            Span newSpan,
            Comparison.@Nullable Example example) {
        this(type, path, argument, code, severity, breaks, message, oldSpan, newSpan, example, "", null);
    }

    /** Writers make the values of an input, and readers get those of an output. */
    public enum Party {
        WRITERS,
        READERS;

        /** The name in replies. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Change acceptedFor(String reason) {
        return new Change(
                type, path, argument, code, Severity.INFO, Map.of(), message, oldSpan, newSpan, example, id, reason);
    }
}
