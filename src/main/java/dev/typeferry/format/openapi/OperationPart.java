package dev.typeferry.format.openapi;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The name of a type that {@link OpenApiFormat#BY_ROUTE} makes, such as {@code POST /pets 201}.
 *
 * @param operation the method and the path, or the method and a webhook or callback
 * @param part {@link #PARAMETERS}, {@link #REQUEST}, a status, or {@link #WHOLE}
 * @param mediaType as in {@code POST /pets 201 as text/csv}; null for the part itself, which is its first media type
 */
public record OperationPart(
        String operation, String part, @Nullable String mediaType) {
    public static final String PARAMETERS = "parameters";
    public static final String REQUEST = "request";

    /** The operation itself, as an object that requires the member {@link #REQUEST} if a body must be sent. */
    public static final String WHOLE = "operation";

    /** The extension of a parameter's type that says where it is sent, such as {@code query}. */
    public static final String LOCATION = "x-in";

    private static final Pattern NAME =
            Pattern.compile("(?s)([A-Z-]+ (?:/|webhook |callback ).*?) (\\S+)(?: as (\\S+))?");

    public OperationPart(String operation, String part) {
        this(operation, part, null);
    }

    /** Nothing for the name of a schema. */
    public static Optional<OperationPart> parse(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches()
                ? Optional.of(new OperationPart(parts.group(1), parts.group(2), parts.group(3)))
                : Optional.empty();
    }

    public String name() {
        return operation + " " + part + (mediaType == null ? "" : " as " + mediaType);
    }

    public OperationPart as(String mediaType) {
        return new OperationPart(operation, part, mediaType);
    }

    public OperationPart withoutMediaType() {
        return new OperationPart(operation, part);
    }

    /** Whether clients make its values. In webhooks and callbacks, they make the responses. */
    public boolean isInput() {
        boolean clientCalls = operation.startsWith("/", operation.indexOf(' ') + 1);
        return clientCalls == (part.equals(PARAMETERS) || part.equals(REQUEST));
    }
}
