package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.reader.LibraryTypes;
import dev.typeferry.format.java.reader.LibraryTypes.Form;
import dev.typeferry.format.java.symbols.JavaType;
import java.util.Set;

/** The classes that Spring treats in a way of its own. They go by their simple names, as a wildcard import hides the rest. */
final class SpringTypes {
    private static final Set<String> ENTITIES = names("ResponseEntity HttpEntity RequestEntity");
    private static final Set<String> PROMISES = names(
            "Mono CompletableFuture CompletionStage Future ListenableFuture Callable DeferredResult WebAsyncTask Single Maybe");
    private static final Set<String> STREAMS = names("Flux Publisher Flowable Observable");
    private static final Set<String> FILES = names("MultipartFile Part FilePart");
    private static final Set<String> BYTES = names("Resource InputStreamResource ByteArrayResource FileSystemResource"
            + " UrlResource ClassPathResource ResourceRegion InputStream StreamingResponseBody ResponseBodyEmitter"
            + " DataBuffer ByteBuffer");
    private static final Set<String> RESPONSES =
            names("HttpServletResponse ServletResponse ServerHttpResponse ServerWebExchange");
    private static final Set<String> BODILESS =
            names("void Void HttpHeaders ModelAndView View RedirectView Completable");
    private static final Set<String> SUPPLIED = names("HttpServletRequest ServletRequest MultipartHttpServletRequest"
            + " MultipartRequest ServerHttpRequest WebRequest NativeWebRequest ServletWebRequest HttpSession WebSession"
            + " SessionStatus PushBuilder Principal Authentication JwtAuthenticationToken OAuth2AuthenticationToken"
            + " UsernamePasswordAuthenticationToken BearerTokenAuthentication CsrfToken Locale TimeZone ZoneId"
            + " HttpMethod HttpHeaders BindingResult Errors Model ModelMap Map RedirectAttributes UriComponentsBuilder"
            + " ServletUriComponentsBuilder UriBuilderFactory OutputStream Writer PagedResourcesAssembler");

    private SpringTypes() {}

    private static Set<String> names(String names) {
        return Set.of(names.split(" "));
    }

    static boolean is(JavaType type, String name) {
        return isAmong(type, Set.of(name));
    }

    private static boolean isAmong(JavaType type, Set<String> names) {
        return type.declared() == null && names.contains(type.simpleName());
    }

    /** What travels as the body, without the futures and the entities around it. */
    static JavaType unwrap(JavaType type) {
        return isEntity(type) || isAmong(type, PROMISES)
                ? unwrap(type.argument(0).annotated(type.annotations()))
                : type;
    }

    static boolean isEntity(JavaType type) {
        return isAmong(type, ENTITIES);
    }

    /** Whether a result has a status of its own. */
    static boolean carriesStatus(JavaType result) {
        return isAmong(result, PROMISES) ? carriesStatus(result.argument(0)) : isEntity(result) || isProblem(result);
    }

    static boolean isProblem(JavaType type) {
        return type.simpleName().equals("ProblemDetail") || is(type, "ErrorResponse");
    }

    static boolean isStream(JavaType type) {
        return isAmong(type, STREAMS);
    }

    static boolean isList(JavaType type) {
        Form form = LibraryTypes.formOf(type);
        return form == Form.LIST || form == Form.SET || isStream(type);
    }

    static boolean isMap(JavaType type) {
        return LibraryTypes.formOf(type) == Form.MAP || type.simpleName().equals("MultiValueMap");
    }

    /** Whether it is an uploaded file, or several. */
    static boolean isUpload(JavaType type) {
        return isAmong(unwrap(isList(type) ? type.argument(0) : type), FILES);
    }

    /** Whether it travels as bytes, which no converter makes JSON of. */
    static boolean isBinary(JavaType type) {
        return isAmong(type, BYTES) || isAmong(type, FILES) || LibraryTypes.formOf(type) == Form.BASE64;
    }

    static boolean isBodiless(JavaType result) {
        return isAmong(result, BODILESS);
    }

    static boolean isResponse(JavaType type) {
        return isAmong(type, RESPONSES);
    }

    /** Whether Spring fills in a parameter of this type that has no annotation, so that the client sends nothing for it. */
    static boolean isSupplied(JavaType type) {
        return isAmong(unwrap(type), SUPPLIED) || isResponse(type);
    }
}
