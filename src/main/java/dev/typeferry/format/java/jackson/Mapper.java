package dev.typeferry.format.java.jackson;

import dev.typeferry.format.java.symbols.JavaClass;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * How the application has set Jackson up, which its classes do not show.
 *
 * @param version null to go by each file's imports
 */
public record Mapper(@Nullable JacksonVersion version, NamingStrategy naming, Visibility visibility) {
    public static final Code NOT_APPLIED = Code.loss("annotation-not-applied", Severity.WARNING);
    private static final Code VERSION_ASSUMED = Code.note("jackson-version-assumed", Severity.INFO);

    public JacksonVersion versionFor(JavaClass declared) {
        return version != null
                ? version
                : JacksonVersion.importedBy(declared.unit()).orElse(JacksonVersion.THREE);
    }

    /** Tells of what Jackson 2 would do otherwise, unless it is known which one reads the class. */
    public void noteDifference(JavaClass declared, Span span, String whatTwoDoes, Job job) {
        if (version == null && JacksonVersion.importedBy(declared.unit()).isEmpty()) {
            job.report(
                    VERSION_ASSUMED,
                    span,
                    "Jackson 3 was assumed. Jackson 2 " + whatTwoDoes + ".",
                    "Set javaJackson to 2 for Spring Boot 3 and earlier.");
        }
    }
}
