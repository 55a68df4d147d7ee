package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.Operation.Parameter;
import dev.typeferry.model.Operation.Place;
import dev.typeferry.model.Operation.Response;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The responses that {@code @ApiResponse} states, in Swagger's annotations of version 2 or of the one before. */
final class DocumentedResponses {
    private DocumentedResponses() {}

    /** Those of the method win over those of its class. */
    static Map<String, Response> of(Handler handler, Payloads payloads, List<String> produces) {
        List<AnnotationUse> stated = new ArrayList<>(handler.marks().swagger("ApiResponse"));
        handler.marks().swagger("Operation").forEach(operation -> stated.addAll(operation.annotations("responses")));
        stated.addAll(handler.controller().marks().swagger("ApiResponse"));
        Map<String, Response> all = new LinkedHashMap<>();
        for (AnnotationUse use : stated) {
            String code =
                    SwaggerWords.text(List.of(use), "responseCode", "code").toUpperCase(Locale.ROOT);
            // Without a code it is "default", though it is nearly always meant for the result.
            String status = code.matches("[1-5](?:\\d\\d|XX)") ? code : code.isEmpty() ? "200" : "default";
            all.computeIfAbsent(status, unused -> response(status, use, payloads, produces));
        }
        return all;
    }

    private static Response response(String status, AnnotationUse use, Payloads payloads, List<String> produces) {
        List<Content> contents = new ArrayList<>();
        JavaType older = use.type("response");
        if (older != null) {
            contents.addAll(payloads.of(use.has("responseContainer") ? listOf(older) : older, produces));
        }
        for (AnnotationUse content : use.annotations("content")) {
            JavaType type = typeIn(content);
            String mediaType = content.text("mediaType");
            if (type != null) {
                contents.addAll(payloads.of(type, mediaType.isEmpty() ? produces : List.of(mediaType)));
            }
        }
        List<Parameter> headers = use.annotations("headers").stream()
                .map(header -> Request.parameter(
                        Place.HEADER,
                        ParameterDocs.property(header, new TextTypes(payloads.handler(), payloads.application()))))
                .toList();
        Response plain = Responses.response(
                status, contents, SwaggerWords.text(List.of(use), "description", "message"), use.span());
        return new Response(status, headers, plain.body());
    }

    /** The class that the {@code schema} or the {@code array} of an annotation names. */
    static @Nullable JavaType typeIn(AnnotationUse holder) {
        for (AnnotationUse array : holder.annotations("array")) {
            JavaType item = typeIn(array);
            return item == null ? null : listOf(item);
        }
        return holder.annotations("schema").stream()
                .flatMap(schema -> Stream.ofNullable(schema.type("implementation")))
                .findFirst()
                .orElse(null);
    }

    private static JavaType listOf(JavaType item) {
        return item.withName("java.util.List").withArguments(List.of(item));
    }

    /** The words and the headers are those that are documented, but the body is the code's if that tells it. */
    static Response over(Response ofCode, Response stated) {
        Body own = ofCode.body();
        return new Response(
                ofCode.status(),
                stated.headers(),
                new Body(
                        false,
                        own.contents().isEmpty() && Statuses.allowsBody(ofCode.status())
                                ? stated.body().contents()
                                : own.contents(),
                        new Meta(own.meta().span(), stated.body().meta().annotations())));
    }
}
