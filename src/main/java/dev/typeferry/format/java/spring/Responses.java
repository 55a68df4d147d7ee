package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.reader.LibraryTypes;
import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.format.java.symbols.JavaType;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Meta;
import dev.typeferry.model.Operation;
import dev.typeferry.model.Operation.Body;
import dev.typeferry.model.Operation.Content;
import dev.typeferry.model.Operation.Response;
import dev.typeferry.model.Type;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What handlers answer: by their results, by the exceptions that they throw, and by what Swagger's annotations add. */
final class Responses {
    private static final Code STATUS_IN_CODE = Code.loss("status-in-code", Severity.WARNING);
    private static final Pattern WRITING = Pattern.compile("\\b(getOutputStream|getWriter)\\b");

    private final Application application;
    private final Failures failures;

    /** For each handler that sets a status which no annotation states, the first place where it does. */
    private final Set<Span> statusesInCode = new LinkedHashSet<>();

    Responses(Application application) {
        this.application = application;
        this.failures = new Failures(application);
    }

    List<Response> of(Handler handler, Mapping mapping) {
        Payloads payloads = new Payloads(handler, application);
        Map<String, Response> documented = DocumentedResponses.of(handler, payloads, mapping.produces());
        Map<String, Response> all = new TreeMap<>();
        List<Statuses.Mention> named = Statuses.in(handler.code());
        for (String status : successesOf(handler, named, documented.keySet())) {
            Response stated = documented.get(status);
            boolean isTyped = stated != null && stated.body().types().findAny().isPresent();
            all.put(status, result(handler, status, mapping.produces(), isTyped));
        }
        for (Failures.Answer answer : failures.of(handler)) {
            Response response = answer.handler() == null
                    ? response(answer.status(), List.of(), answer.reason(), answer.span())
                    : result(answer.handler(), answer.status(), List.of(), false);
            all.merge(answer.status(), response, SharedRoutes::either);
        }
        documented.forEach((status, stated) -> all.merge(status, stated, DocumentedResponses::over));
        named.stream()
                .filter(mention -> !mention.status().equals("200") && !documented.containsKey(mention.status()))
                .findFirst()
                .ifPresent(mention -> statusesInCode.add(mention.span()));
        // A comparison takes such a result for any success, and so guesses nothing.
        if (!application.isCompared()
                && named.isEmpty()
                && documented.keySet().stream().noneMatch(Statuses::isSuccess)
                && getsEntityElsewhere(handler)) {
            statusesInCode.add(handler.span());
        }
        // A failure without a body here may well have one, which a comparison would take for any value.
        return Lists.filter(
                List.copyOf(all.values()),
                each -> !application.isCompared()
                        || each.status().startsWith("2")
                        || !each.body().contents().isEmpty());
    }

    /** Whether a method that names no status returns one all the same, as {@code return service.find(id)} may. */
    private static boolean getsEntityElsewhere(Handler handler) {
        return handler.method().block().isKnown()
                && SpringTypes.carriesStatus(handler.result())
                && statusAnnotation(handler) == null;
    }

    /** Where code chooses the status, the successes that it names or that are documented take the place of 200. */
    private List<String> successesOf(Handler handler, List<Statuses.Mention> named, Set<String> documented) {
        AnnotationUse stated = statusAnnotation(handler);
        boolean hasEntity = SpringTypes.carriesStatus(handler.result());
        List<String> chosen = Stream.concat(named.stream().map(Statuses.Mention::status), documented.stream())
                .filter(Statuses::isSuccess)
                .distinct()
                .toList();
        if (!chosen.isEmpty() && (hasEntity || (stated == null && handler.maySetStatus()))) {
            boolean losesBody =
                    !Lists.any(chosen, Statuses::allowsBody) && Payloads.isTyped(SpringTypes.unwrap(handler.result()));
            return losesBody ? Lists.concat(chosen, List.of("200")) : chosen;
        } else if (stated != null) {
            return List.of(Statuses.of(stated, application.job()));
        }
        return List.of(hasEntity && application.isCompared() ? Operation.ANY_SUCCESS : "200");
    }

    static @Nullable AnnotationUse statusAnnotation(Handler handler) {
        return handler.marks().and(handler.controller().marks()).spring("ResponseStatus");
    }

    /** With a reason, Spring sends an error page in place of the result. */
    private Response result(Handler handler, String status, List<String> produces, boolean isDocumented) {
        AnnotationUse stated = statusAnnotation(handler);
        String reason = stated == null ? "" : stated.text("reason");
        JavaType type = bodyOf(handler, produces);
        boolean isUnknown = Payloads.isUnknown(type);
        if (!reason.isEmpty() || !Statuses.allowsBody(status) || (isUnknown && isDocumented)) {
            return response(status, List.of(), reason, handler.span());
        } else if (isUnknown) {
            application
                    .job()
                    .report(
                            Code.TYPE_WIDENED,
                            type.span(),
                            "Only running " + handler.name() + "() would tell what it answers, so that is any value.",
                            "Name the type in its result, or in an @ApiResponse.");
        }
        List<Content> contents = Lists.map(
                new Payloads(handler, application).of(type, produces),
                content -> LibraryTypes.isOptional(type) ? orNull(content) : content);
        return response(status, contents, handler.comment().returned(), handler.span());
    }

    /** A method without a result may write bytes to the servlet's response. */
    private static JavaType bodyOf(Handler handler, List<String> produces) {
        JavaType result = SpringTypes.unwrap(handler.result());
        boolean writesItself = SpringTypes.isBodiless(result)
                && handler.takesResponse()
                && (!produces.isEmpty() || !handler.code().find(WRITING).isEmpty());
        return writesItself ? result.withName("java.io.InputStream") : result;
    }

    private static Content orNull(Content content) {
        Type type = Union.nullable(Objects.requireNonNull(content.type()));
        return new Content(content.mediaType(), type, false, content.span());
    }

    static Response response(String status, List<Content> contents, String description, Span span) {
        Annotations said = Annotations.builder()
                .description(description.isEmpty() ? Statuses.phraseOf(status) : description)
                .build();
        return new Response(status, List.of(), new Body(false, contents, new Meta(span, said)));
    }

    /** Tells of all at once, since some applications set every status so. */
    void reportStatusesInCode() {
        int count = statusesInCode.size();
        statusesInCode.stream()
                .findFirst()
                .ifPresent(first -> application
                        .job()
                        .report(
                                STATUS_IN_CODE,
                                first,
                                "This status is set in code, so only running would tell all the responses. The successes that the code names were taken."
                                        + (count == 1 ? "" : " In all, " + count + " methods set a status so."),
                                "State the responses with @ResponseStatus or @ApiResponse."));
    }
}
