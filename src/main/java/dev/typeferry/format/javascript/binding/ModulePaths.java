package dev.typeferry.format.javascript.binding;

import dev.typeferry.format.files.FilePaths;
import dev.typeferry.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The paths at which the file of an import may be. */
final class ModulePaths {
    private static final List<String> SUFFIXES =
            List.of(".ts", ".tsx", ".d.ts", "/index.ts", "/index.tsx", "/index.d.ts", ".js", "/index.js");
    private static final Pattern SCRIPT_EXTENSION = Pattern.compile("\\.([cm]?)jsx?$");
    private static final Pattern ROOT_ALIAS = Pattern.compile("[@~]/(.+)");

    private ModulePaths() {}

    static boolean isRelative(String specifier) {
        return specifier.startsWith(".") || specifier.startsWith("/");
    }

    /** The paths to try, best first. */
    static List<String> candidates(String specifier, Source importer) {
        String from = FilePaths.of(importer);
        if (isRelative(specifier)) {
            return withExtensions(FilePaths.resolve(from, specifier));
        }
        // Without a tsconfig.json, the usual aliases of the source folder and the usual places of packages are tried.
        Matcher alias = ROOT_ALIAS.matcher(specifier);
        List<String> places = alias.matches()
                ? List.of(alias.group(1), "src/" + alias.group(1))
                : List.of(specifier, "node_modules/" + specifier, "node_modules/@types/" + specifier);
        return places.stream().flatMap(place -> withExtensions(place).stream()).toList();
    }

    private static List<String> withExtensions(String path) {
        Matcher script = SCRIPT_EXTENSION.matcher(path);
        if (script.find()) {
            String stem = path.substring(0, script.start());
            String extension = script.group(1) + "ts";
            return List.of(stem + "." + extension, stem + ".tsx", stem + ".d." + extension, path);
        }
        List<String> paths = new ArrayList<>();
        if (path.matches(".*\\.[cm]?tsx?")) {
            paths.add(path);
            paths.add(path.replaceFirst("\\.([cm]?ts)x?$", ".d.$1"));
        }
        String stem = path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
        for (String suffix : SUFFIXES) {
            paths.add(stem.isEmpty() && suffix.startsWith("/") ? suffix.substring(1) : stem + suffix);
        }
        return paths;
    }
}
