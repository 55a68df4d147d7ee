package dev.typeferry.diff;

import java.util.Locale;
import java.util.regex.Pattern;

/** Compares media types and their ranges. */
final class MediaTypes {
    private static final Pattern IDLE = Pattern.compile("\\s|;\\s*+charset=[^;]*+");

    private MediaTypes() {}

    /** Media types that differ only in case or charset are one. */
    static String key(String mediaType) {
        return IDLE.matcher(mediaType.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Whether the first takes in the second, as {@code image/*} does {@code image/png}, or a type does itself with parameters. */
    static boolean covers(String range, String mediaType) {
        int star = range.indexOf('*');
        if (star < 0) {
            return !range.isEmpty() && (mediaType.equals(range) || mediaType.startsWith(range + ";"));
        }
        String suffix = range.startsWith("+", star + 1) ? range.substring(star + 1) : "";
        return !mediaType.isEmpty() && mediaType.startsWith(range.substring(0, star)) && mediaType.endsWith(suffix);
    }

    static boolean isJson(String mediaType) {
        return mediaType.contains("/json") || mediaType.contains("+json");
    }

    static boolean isForm(String mediaType) {
        return mediaType.contains("form-");
    }
}
