package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.symbols.AnnotationUse;
import dev.typeferry.text.Code;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The requests that reach a handler, by its own mapping and that of its class.
 *
 * @param paths without those that only running would tell
 * @param params the conditions on the query, such as {@code kind=ferry}
 * @param headers those on the headers
 * @param span the handler's own annotation
 */
record Mapping(
        List<PathTemplate> paths,
        List<String> methods,
        List<String> consumes,
        List<String> produces,
        List<String> params,
        List<String> headers,
        Span span) {

    static final String ANY_MEDIA = "*/*";
    static final Set<String> EXCHANGES =
            Set.of("HttpExchange", "GetExchange", "PostExchange", "PutExchange", "PatchExchange", "DeleteExchange");
    static final Set<String> ANNOTATIONS = Set.copyOf(Lists.concat(
            List.copyOf(EXCHANGES),
            List.of("RequestMapping", "GetMapping", "PostMapping", "PutMapping", "PatchMapping", "DeleteMapping")));

    private static final List<String> ALL_METHODS = List.of("GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH");
    private static final List<String> PATH_ELEMENTS = List.of("value", "path", "url");

    static Mapping of(Handler handler, Application application) {
        Job job = application.job();
        AnnotationUse own = Objects.requireNonNull(handler.marks().spring(ANNOTATIONS));
        AnnotationUse shared = handler.controller().marks().spring(ANNOTATIONS);
        List<AnnotationUse> both = shared == null ? List.of(own) : List.of(own, shared);
        both.forEach(use -> reportUnsaid(use, job));
        List<String> ends = pathsIn(own, job);
        Map<String, PathTemplate> paths = new LinkedHashMap<>();
        for (String start : shared == null ? List.of("") : pathsIn(shared, job)) {
            for (String end : ends) {
                job.expand(1 + (start.length() + end.length()) / 16, own.span(), "Mappings");
                PathTemplate path = PathTemplate.parse(join(start, end), own.span(), job);
                paths.putIfAbsent(path.address(), path);
            }
        }
        List<String> methods =
                both.stream().flatMap(Mapping::methodsIn).distinct().toList();
        // An exchange names the media type that its client uses, which does not say that the API has no others.
        List<String> others =
                application.isCompared() && EXCHANGES.contains(own.name()) ? List.of(ANY_MEDIA) : List.of();
        return new Mapping(
                List.copyOf(paths.values()),
                methods.isEmpty() ? ALL_METHODS : methods,
                mediaTypes(both, "consumes", "contentType", others),
                mediaTypes(both, "produces", "accept", others),
                both.stream().flatMap(use -> use.texts("params").stream()).toList(),
                both.stream().flatMap(use -> use.texts("headers").stream()).toList(),
                own.span());
    }

    /** OpenAPI cannot say what a request must not have, nor which version of a mapping it reaches. */
    private static void reportUnsaid(AnnotationUse mapping, Job job) {
        List<String> mediaTypes = textsOf(mapping, "consumes", "contentType", "produces", "accept");
        if (Lists.any(mediaTypes, Placeholders::standIn)) {
            job.report(
                    Code.NOT_STATIC,
                    mapping.span(),
                    "A media type here depends on the application's properties, so it was left out.");
        }
        if (mapping.has("version")
                || Lists.any(mediaTypes, type -> type.startsWith("!"))
                || Lists.any(textsOf(mapping, "params", "headers"), condition -> condition.matches("[^=]*!.*"))) {
            job.report(
                    PathTemplate.ROUTE_APPROXIMATED,
                    mapping.span(),
                    "A version or a negated condition was left out, so the operation takes more requests than this mapping.");
        }
    }

    private static List<String> textsOf(AnnotationUse mapping, String... elements) {
        return Stream.of(elements)
                .flatMap(element -> mapping.texts(element).stream())
                .toList();
    }

    private static List<String> pathsIn(AnnotationUse mapping, Job job) {
        String element = Lists.find(PATH_ELEMENTS, mapping::has);
        if (element == null) {
            return List.of("");
        } else if (!mapping.isConstant(element)) {
            job.report(
                    Code.NOT_STATIC,
                    mapping.span(),
                    "This path cannot be worked out, so its operations were left out.",
                    "Add the source of the class that declares the constant.");
            return List.of();
        }
        return mapping.texts(element).stream()
                .flatMap(path -> Stream.ofNullable(Placeholders.inPath(path, mapping.span(), job)))
                .toList();
    }

    /** A client's URL may begin with its server, which is no part of a path. */
    private static String join(String start, String end) {
        String first = start.replaceFirst("^https?://[^/]*", "");
        String second = end.replaceFirst("^https?://[^/]*", "");
        String path = second.isEmpty() ? first : first.replaceFirst("/$", "") + "/" + second.replaceFirst("^/", "");
        return path.startsWith("/") ? path : "/" + path;
    }

    /** {@code @RequestMapping} names them by constants of an enum, and {@code @HttpExchange} by a text. */
    private static Stream<String> methodsIn(AnnotationUse mapping) {
        List<String> named = switch (mapping.name()) {
            case "RequestMapping" -> mapping.choices("method");
            case "HttpExchange" -> mapping.texts("method");
            default -> List.of(mapping.name().replaceFirst("Mapping|Exchange", ""));
        };
        return named.stream().map(name -> name.toUpperCase(Locale.ROOT)).filter(name -> name.matches("[A-Z]+"));
    }

    /** Those of the method replace those of the class. */
    private static List<String> mediaTypes(
            List<AnnotationUse> nearestFirst, String element, String ofExchange, List<String> others) {
        return nearestFirst.stream()
                .map(use -> Lists.filter(
                        textsOf(use, element, ofExchange),
                        type -> !type.isEmpty() && !type.startsWith("!") && !Placeholders.standIn(type)))
                .filter(types -> !types.isEmpty())
                .map(types -> Lists.concat(types, others))
                .findFirst()
                .orElse(List.of());
    }

    boolean takesAnyMethod() {
        return Identity.same(methods, ALL_METHODS);
    }

    boolean consumes(String prefix) {
        return Lists.any(consumes, type -> type.startsWith(prefix));
    }
}
