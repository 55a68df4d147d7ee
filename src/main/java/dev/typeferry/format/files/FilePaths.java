package dev.typeferry.format.files;

import dev.typeferry.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out the paths and URIs by which documents name each other, as text alone. */
public final class FilePaths {
    /** The scheme and authority of a URI. A scheme has two letters or more, unlike a Windows drive. */
    private static final Pattern ORIGIN = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]++:(?://[^/]*+)?");

    private FilePaths() {}

    /** The normal path of a source, which is empty if it has no name. */
    public static String of(Source source) {
        return ofName(Objects.toString(source.name(), ""));
    }

    /** The normal path of a source with this name. */
    public static String ofName(String name) {
        return resolve("", name.replace('\\', '/'));
    }

    /** What {@code reference} names when it stands in the file {@code base}, without dot segments. */
    public static String resolve(String base, String reference) {
        if (reference.isEmpty()) {
            return base;
        }
        String ownOrigin = origin(reference);
        if (!ownOrigin.isEmpty()) {
            return ownOrigin + removeDots(reference.substring(ownOrigin.length()));
        }
        String origin = origin(base);
        if (reference.startsWith("//")) {
            return origin.substring(0, origin.indexOf(':') + 1) + reference;
        }
        String path = base.substring(origin.length());
        String folder = path.isEmpty() && origin.contains("//") ? "/" : path.substring(0, path.lastIndexOf('/') + 1);
        return origin + removeDots(reference.startsWith("/") ? reference : folder + reference);
    }

    public static boolean isUri(String path) {
        return !origin(path).isEmpty();
    }

    /** The last segment of a path up to its first dot: {@code a/blog-post.schema.json} gives {@code blog-post}. */
    public static String stem(String path) {
        int end = path.length();
        while (end > 0 && (path.charAt(end - 1) == '/' || path.charAt(end - 1) == '#')) {
            end--;
        }
        String trimmed = path.substring(0, end);
        String name = trimmed.substring(
                Math.max(trimmed.lastIndexOf('/'), Math.max(trimmed.lastIndexOf(':'), trimmed.lastIndexOf('#'))) + 1);
        int dot = name.indexOf('.', 1);
        return dot < 0 ? name : name.substring(0, dot);
    }

    private static String origin(String uri) {
        Matcher origin = ORIGIN.matcher(uri);
        return origin.lookingAt() ? origin.group() : "";
    }

    private static String removeDots(String path) {
        List<String> kept = new ArrayList<>();
        for (String segment : path.split("/", -1)) {
            String last = kept.isEmpty() ? ".." : kept.get(kept.size() - 1);
            if (segment.equals("..") && !last.equals("..")) {
                if (!last.isEmpty()) {
                    kept.remove(kept.size() - 1);
                }
            } else if (!segment.equals(".")) {
                kept.add(segment);
            }
        }
        return String.join("/", kept);
    }
}
