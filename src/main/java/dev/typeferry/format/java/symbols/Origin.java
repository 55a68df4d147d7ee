package dev.typeferry.format.java.symbols;

import dev.typeferry.text.Lists;
import java.util.Arrays;
import java.util.List;

/** The library that an annotation comes from. */
public enum Origin {
    JACKSON("com.fasterxml.jackson.", "tools.jackson."),
    LOMBOK("lombok."),
    CONSTRAINT(
            "jakarta.validation.constraints.", "javax.validation.constraints.", "org.hibernate.validator.constraints."),
    /** The rest of Bean Validation. */
    VALIDATION("jakarta.validation.", "javax.validation.", "org.hibernate.validator."),
    SWAGGER("io.swagger.", "org.eclipse.microprofile.openapi."),
    JDK,
    /** Another library that maps classes to JSON, by rules of its own. */
    BINDER(
            "com.google.gson.",
            "jakarta.json.bind.",
            "javax.json.bind.",
            "jakarta.xml.bind.annotation.",
            "javax.xml.bind.annotation.",
            "com.squareup.moshi.",
            "com.alibaba.fastjson.",
            "com.alibaba.fastjson2.",
            "org.codehaus.jackson.",
            "io.micronaut.serde.",
            "io.avaje.jsonb.",
            "com.dslplatform.json.",
            "com.owlike.genson.",
            "org.apache.johnzon."),
    /** It is known to say nothing about JSON. */
    HARMLESS,
    /** Its source is at hand. */
    DECLARED,
    OTHER;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> prefixes;

    Origin(String... prefixes) {
        this.prefixes = List.of(prefixes);
    }

    /** The library that has a class or a package. */
    public static Origin of(String qualifiedName) {
        String name = qualifiedName + ".";
        return Arrays.stream(values())
                .filter(origin -> Lists.any(origin.prefixes, name::startsWith))
                .findFirst()
                .orElse(OTHER);
    }

    /** Whether the reader applies its annotations. */
    boolean isApplied() {
        return this != BINDER && this != HARMLESS && this != DECLARED && this != OTHER;
    }
}
