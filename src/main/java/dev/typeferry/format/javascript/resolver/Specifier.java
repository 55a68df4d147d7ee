package dev.typeferry.format.javascript.resolver;

import dev.typeferry.format.files.FilePaths;
import dev.typeferry.text.Source;
import org.jspecify.annotations.Nullable;

/** What an import names, split into a package and a path in it: {@code @scope/name} and {@code lib/x}. */
public record Specifier(String packageName, String subpath) {
    public static Specifier of(String text) {
        int slash = text.indexOf('/', text.startsWith("@") ? text.indexOf('/') + 1 : 0);
        return slash < 0 ? new Specifier(text, "") : new Specifier(text.substring(0, slash), text.substring(slash + 1));
    }

    /** The package whose folder in node_modules holds a file; null for a file of the project. */
    public static @Nullable String packageOf(Source source) {
        String path = "/" + FilePaths.of(source);
        String marker = "/" + ProjectFiles.NODE_MODULES;
        int last = path.lastIndexOf(marker);
        return last < 0 ? null : of(path.substring(last + marker.length())).packageName();
    }

    public static boolean isRelative(String text) {
        return text.startsWith("./")
                || text.startsWith("../")
                || text.startsWith("/")
                || text.equals(".")
                || text.equals("..");
    }

    /** The name of its folder under {@code @types}: {@code scope__name}. */
    String typesName() {
        return packageName.startsWith("@") ? packageName.substring(1).replace("/", "__") : packageName;
    }
}
