package dev.typeferry.format.java.spring;

import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Span;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What Spring fills in from the application's properties, {@code ${name:default}}, or evaluates, {@code #{…}}. */
final class Placeholders {
    private static final Pattern ANY = Pattern.compile("[$#]\\{");
    private static final Pattern WITH_DEFAULT = Pattern.compile("\\$\\{[^{}:]*+:([^{}]*+)}");

    private Placeholders() {}

    static boolean standIn(String text) {
        return ANY.matcher(text).find();
    }

    /** The path with the defaults of its placeholders, or null if one has none. */
    static @Nullable String inPath(String path, Span span, Job job) {
        if (!standIn(path)) {
            return path;
        }
        String assumed = WITH_DEFAULT.matcher(path).replaceAll("$1");
        boolean known = !standIn(assumed);
        job.report(
                Code.NOT_STATIC,
                span,
                "The path '" + path + "' depends on the application's properties, so "
                        + (known ? "its default was taken." : "its operations were left out."),
                known ? null : "Give the placeholder a default, as in ${name:/path}.");
        return known ? assumed : null;
    }
}
