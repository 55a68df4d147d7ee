package dev.typeferry.format.java.writer.code;

import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonKind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that the output uses without having them from the source. No type of the source may take one. */
public final class UsedNames {
    /** The interface by which a record refuses unknown members. */
    public static final String CLOSED = "ClosedObject";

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

    private static final String WITHOUT_IMPORT =
            "Boolean Deprecated Double IllegalArgumentException Integer Long Object String " + CLOSED;

    static final Set<String> NAMES = Stream.of(
                    IMPORTS.keySet().stream(),
                    Arrays.stream(WITHOUT_IMPORT.split(" ")),
                    Arrays.stream(JsonKind.values()).map(UsedNames::wrapperOf))
            .flatMap(names -> names)
            .collect(Collectors.toSet());

    private UsedNames() {}

    /** The qualified name to import for a simple one, if it needs an import. */
    public static @Nullable String importOf(String name) {
        return IMPORTS.get(name);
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
