package dev.typeferry.model;

import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One exchange of an API: a request, and the responses to it. Its types stand in place, or refer to the graph's
 * definitions. Swagger 2.0 is told as OpenAPI 3 would tell it.
 *
 * @param id the name that the source gives it, such as {@code getTrip}. Each has one of its own by the time it is written
 * @param parameters no two have both the same place and the same name
 * @param meta its summary is the title
 */
public record Operation(
        Route route,
        @Nullable String id,
        List<String> tags,
        List<Parameter> parameters,
        @Nullable Body request,
        List<Response> responses,
        Terms terms,
        Meta meta) {
    /** The status of a response that stands for any success. */
    public static final String ANY_SUCCESS = "2XX";

    /** The methods on a channel: what the application does with its messages. */
    public static final String SEND = "SEND";

    public static final String RECEIVE = "RECEIVE";

    /** The method on a channel of which the document does not say what the application does with it. */
    public static final String UNUSED = "";

    /** Clients call a path. The API calls its webhooks and callbacks, and there the clients respond. */
    public enum Origin {
        PATH,
        WEBHOOK,
        CALLBACK,
        /** A message is the request, and has no response. Only a comparison reads these. */
        CHANNEL
    }

    /**
     * Where a request goes.
     *
     * @param method in capitals
     * @param address a path such as {@code /trips/{id}}, the name of the webhook or callback, or the address of the channel
     * @param owner the label of the operation that a callback or a reply belongs to
     */
    public record Route(
            Origin origin,
            String method,
            String address,
            @Nullable String owner) {
        /** {@code GET /trips}, {@code POST webhook delayed}, or {@code POST callback sailed of PUT /trips}. */
        public String label() {
            return switch (origin) {
                case PATH -> method + (address.startsWith("/") ? " " : " /") + address;
                case WEBHOOK -> method + " webhook " + address;
                case CALLBACK -> method + " callback " + address + " of " + owner;
                case CHANNEL -> (method + " " + address).strip() + (owner == null ? "" : " in reply to " + owner);
            };
        }

        /** Whether the requests come from the clients. */
        public boolean isCalledByClients() {
            return origin == Origin.PATH || (origin == Origin.CHANNEL && method.equals(RECEIVE));
        }
    }

    /** Where a parameter is sent. */
    public enum Place {
        PATH,
        QUERY,
        /** The whole query as one value. */
        QUERYSTRING,
        HEADER,
        COOKIE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * How a parameter's value becomes text.
     *
     * @param name one of OpenAPI's styles, such as {@code form}, or the media type in which the value is written
     * @param explode whether a list is {@code id=1&id=2} rather than {@code id=1,2}
     */
    public record Style(String name, boolean explode) {
        public static final Style FORM = new Style("form", true);

        public boolean isMediaType() {
            return name.contains("/");
        }
    }

    /**
     * A parameter, or a header of a response.
     *
     * @param value has its name and type, and says whether it is required
     * @param ofPath whether it is declared for all the operations of a path
     */
    public record Parameter(Place place, Property value, Style style, boolean ofPath) {
        public String name() {
            return value.name();
        }

        public Type type() {
            return value.type();
        }

        Parameter mapTypes(UnaryOperator<Type> change) {
            Property changed = value.mapTypes(change);
            return Identity.same(changed, value) ? this : new Parameter(place, changed, style, ofPath);
        }
    }

    /**
     * A body in one media type.
     *
     * @param mediaType as written, which may be a range such as {@code image/*}; empty where the source does not say
     * @param type null where the source gives none
     * @param perItem whether the type is that of each item in a stream, such as each line of JSON Lines
     * @param styles those that the fields of a form state
     */
    public record Content(
            String mediaType, @Nullable Type type, boolean perItem, Map<String, Style> styles, Span span) {
        public Content(String mediaType, @Nullable Type type, boolean perItem, Span span) {
            this(mediaType, type, perItem, Map.of(), span);
        }

        public Content withStyles(Map<String, Style> stated) {
            return new Content(mediaType, type, perItem, stated, span);
        }

        Content mapTypes(UnaryOperator<Type> change) {
            Type changed = type == null ? null : change.apply(type);
            return Identity.same(changed, type) ? this : new Content(mediaType, changed, perItem, styles, span);
        }
    }

    /** The body of a request or a response. Only a request's can be required, and a 204 has no contents. */
    public record Body(boolean required, List<Content> contents, Meta meta) {
        public Stream<Type> types() {
            return contents.stream().flatMap(content -> Stream.ofNullable(content.type()));
        }

        Body mapMeta(UnaryOperator<Meta> change) {
            return new Body(required, contents, change.apply(meta));
        }

        Body withContents(List<Content> changed) {
            return Identity.same(changed, contents) ? this : new Body(required, changed, meta);
        }

        Body mapTypes(UnaryOperator<Type> change) {
            return withContents(Lists.map(contents, content -> content.mapTypes(change)));
        }
    }

    /** {@code status} is a code, a range such as {@code 4XX}, or {@code default}. */
    public record Response(String status, List<Parameter> headers, Body body) {
        public Stream<Type> types() {
            return Stream.concat(body.types(), headers.stream().map(Parameter::type));
        }

        Response mapMeta(UnaryOperator<Meta> change) {
            return withParts(headers, body.mapMeta(change));
        }

        Response withParts(List<Parameter> newHeaders, Body newBody) {
            return new Response(status, newHeaders, newBody);
        }

        Response mapTypes(UnaryOperator<Type> change) {
            return withParts(Lists.map(headers, header -> header.mapTypes(change)), body.mapTypes(change));
        }
    }

    /** OpenAPI 3 says these in other ways, and has a parameter of such a name ignored. */
    public static boolean isReservedHeader(String name) {
        return Set.of("accept", "content-type", "authorization").contains(name.toLowerCase(Locale.ROOT));
    }

    /** What an operation or a body says of itself, with its summary as the first paragraph of its description. */
    public static Annotations documentation(Meta meta) {
        String text = Stream.of(meta.annotations().title(), meta.annotations().description())
                .filter(each -> each != null && !each.isBlank())
                .map(String::strip)
                .distinct()
                .collect(Collectors.joining("\n\n"));
        return meta.annotations().toBuilder()
                .title(null)
                .description(text.isEmpty() ? null : text)
                .build();
    }

    /** Its id, which must be settled. */
    public String name() {
        return Objects.requireNonNull(id);
    }

    public Operation withMethod(String changed) {
        Route other = new Route(route.origin, changed, route.address, route.owner);
        return new Operation(other, id, tags, parameters, request, responses, terms, meta);
    }

    public Operation withId(String changed) {
        return new Operation(route, changed, tags, parameters, request, responses, terms, meta);
    }

    /** The operation with other documentation: its own, and that of its bodies. */
    Operation mapMeta(UnaryOperator<Meta> change) {
        return new Operation(
                route,
                id,
                tags,
                parameters,
                request == null ? null : request.mapMeta(change),
                Lists.map(responses, response -> response.mapMeta(change)),
                terms,
                change.apply(meta));
    }

    Operation withParts(List<Parameter> newParameters, @Nullable Body newRequest, List<Response> newResponses) {
        return new Operation(route, id, tags, newParameters, newRequest, newResponses, terms, meta);
    }

    Operation mapTypes(UnaryOperator<Type> change) {
        return withParts(
                Lists.map(parameters, parameter -> parameter.mapTypes(change)),
                request == null ? null : request.mapTypes(change),
                Lists.map(responses, response -> response.mapTypes(change)));
    }
}
