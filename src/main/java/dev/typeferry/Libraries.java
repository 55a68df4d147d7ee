package dev.typeferry;

import java.util.function.Supplier;
import tools.jackson.databind.json.JsonMapper;

/** Explains the failure when an application's BOM, such as Spring Boot 3's, has put older libraries in the place of ours. */
final class Libraries {
    private static final String TOO_OLD = "A library that Typeferry uses is missing or too old. It needs at least"
            + " com.fasterxml.jackson.core:jackson-annotations 2.21 and, to check GraphQL or read its queries,"
            + " com.graphql-java:graphql-java 26.0. If a BOM such as Spring Boot's chooses older ones, name these"
            + " versions in your own dependencyManagement.";

    private Libraries() {}

    static <T> T explaining(Supplier<T> work) {
        try {
            return work.get();
        } catch (NoClassDefFoundError | IncompatibleClassChangeError mismatch) {
            throw new IllegalStateException(TOO_OLD, mismatch);
        }
    }

    /** A validator compiles its schema as values reach it, and would else fail only on some value, much later. */
    static void requireJackson() {
        explaining(JsonMapper::builder);
    }
}
