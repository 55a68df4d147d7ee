package dev.typeferry.format.java.writer.code;

import static java.util.Map.entry;

import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonKind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The names that the output uses without having them from the source. No type of the source may take one of {@link
 * #NAMES}. It may take any other, such as {@code Email}, and the library's is then written in full.
 */
public final class UsedNames {
    /** The interface by which a record refuses unknown members. */
    public static final String CLOSED = "ClosedObject";

    /** The class that reads unions by trial. */
    public static final String UNION_READER = "UnionReader";

    /** Its subclass in each such union. */
    public static final String MEMBER_READER = "MemberReader";

    /** The interface by which an enum travels in a parameter. */
    public static final String ENUM_PARAMETER = "EnumParameter";

    private static final Map<String, String> IMPORTS = imports(Map.of(
            "com.fasterxml.jackson.annotation",
            "JsonAnyGetter JsonAnySetter JsonCreator JsonFormat JsonInclude JsonProperty JsonSubTypes JsonTypeInfo JsonValue",
            "jakarta.validation",
            "Valid",
            "jakarta.validation.constraints",
            "AssertFalse AssertTrue DecimalMax DecimalMin Max Min NotNull Null Pattern Positive Size",
            "java.math",
            "BigDecimal BigInteger",
            "java.time",
            "LocalDate OffsetDateTime",
            "java.util",
            "LinkedHashMap List Map UUID"));

    private static final Map<String, String> YIELDING = imports(Map.ofEntries(
            entry("jakarta.validation.constraints", "Email"),
            entry("java.beans", "PropertyEditor PropertyEditorSupport"),
            entry("java.io", "IOException"),
            entry("java.time.format", "DateTimeFormatter"),
            entry("java.util", "ArrayList Arrays Comparator Objects Optional"),
            entry("java.util.function", "Function"),
            entry("java.util.stream", "Collectors"),
            entry("org.jspecify.annotations", "NullMarked Nullable"),
            entry("org.springframework.core.io", "Resource"),
            entry("org.springframework.format.annotation", "DateTimeFormat"),
            entry("org.springframework.http", "HttpStatus ResponseEntity"),
            entry("org.springframework.util", "MultiValueMap"),
            entry("org.springframework.web.bind", "WebDataBinder"),
            entry(
                    "org.springframework.web.bind.annotation",
                    "CookieValue InitBinder PathVariable RequestBody RequestHeader RequestParam RequestPart ResponseStatus"),
            entry("org.springframework.web.multipart", "MultipartFile"),
            entry(
                    "org.springframework.web.service.annotation",
                    "DeleteExchange GetExchange HttpExchange PatchExchange PostExchange PutExchange"),
            entry("tools.jackson.core", "JacksonException JsonParser JsonToken"),
            entry("tools.jackson.databind", "DeserializationContext ObjectMapper ValueDeserializer"),
            entry("tools.jackson.databind.annotation", "JsonDeserialize"),
            entry("tools.jackson.databind.util", "TokenBuffer")));

    private static final String WITHOUT_IMPORT =
            "Boolean Deprecated Double IllegalArgumentException Integer Long Object String " + CLOSED;

    static final Set<String> NAMES = Stream.of(
                    IMPORTS.keySet().stream(),
                    Arrays.stream(WITHOUT_IMPORT.split(" ")),
                    Arrays.stream(JsonKind.values()).map(UsedNames::wrapperOf))
            .flatMap(names -> names)
            .collect(Collectors.toSet());

    private UsedNames() {}

    /** The qualified name for a simple one, which for Jackson's classes is that of version 3. */
    public static String qualified(String name, boolean jackson2) {
        String qualified = IMPORTS.getOrDefault(name, YIELDING.getOrDefault(name, "java.lang." + name));
        return jackson2
                ? qualified.replace("tools.jackson.", "com.fasterxml.jackson.").replace("ValueDes", "JsonDes")
                : qualified;
    }

    /** The record that holds the values of one kind inside an interface, such as {@code OfString}. */
    public static String wrapperOf(JsonKind kind) {
        return kind == JsonKind.ARRAY ? "OfList" : "Of" + Words.capitalize(kind.id());
    }

    private static Map<String, String> imports(Map<String, String> namesByPackage) {
        Map<String, String> imports = new HashMap<>();
        namesByPackage.forEach((packageName, names) ->
                Arrays.stream(names.split(" ")).forEach(name -> imports.put(name, packageName + "." + name)));
        return imports;
    }
}
