package dev.typeferry.format.javascript.resolver;

import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A tsconfig.json with all that it extends. Paths in it start at the folder of the file that states them. */
final class TsConfig {
    private static final String CONFIG_DIR = "${configDir}";

    /** The value of a key, and the folder of the file that gives it. */
    record Setting(JsonValue value, String folder) {}

    final String folder;

    /** The other configurations that it names under {@code references}. */
    final List<String> references;

    private final Map<String, Setting> settings;
    private final ProjectFiles files;

    /** {@code settings} holds the compiler's options, and {@code files}, {@code include} and {@code exclude}. */
    TsConfig(String folder, Map<String, Setting> settings, List<String> references, ProjectFiles files) {
        this.folder = folder;
        this.settings = settings;
        this.references = references;
        this.files = files;
    }

    boolean has(String key) {
        return settings.containsKey(key);
    }

    List<String> strings(String key) {
        Setting setting = settings.get(key);
        return setting == null ? List.of() : ProjectFiles.strings(setting.value());
    }

    /** An option such as {@code module}, in lower case; empty if it is not set. */
    private String word(String key) {
        return String.join("", strings(key)).toLowerCase(Locale.ROOT);
    }

    List<String> paths(String key) {
        Setting setting = settings.get(key);
        return setting == null ? List.of() : from(setting.folder(), strings(key));
    }

    List<String> folders(String key) {
        return paths(key).stream().map(ProjectFiles::asFolder).toList();
    }

    /** Where {@code paths} and {@code baseUrl} say that a name which is not relative may be, the best place first. */
    List<String> placesOf(String specifier) {
        List<String> base = folders("baseUrl");
        Setting paths = settings.get("paths");
        if (paths != null && paths.value() instanceof JsonObject table) {
            List<String> targets = Wildcards.targets(table, specifier);
            if (!targets.isEmpty()) {
                return from(base.isEmpty() ? paths.folder() : base.get(0), targets);
            }
        }
        return base.stream().map(root -> files.join(root, specifier)).toList();
    }

    boolean hasAliasFor(String specifier) {
        Setting paths = settings.get("paths");
        return paths != null
                && paths.value() instanceof JsonObject table
                && Wildcards.best(table, specifier)
                        .filter(match -> !match.key().equals("*"))
                        .isPresent();
    }

    /** The same path in each of the {@code rootDirs}, which the compiler treats as one folder. */
    List<String> twinsOf(String path) {
        return moved(path, folders("rootDirs"), folders("rootDirs"));
    }

    /** The paths of the source from which the compiler would build a file. */
    List<String> sourcesOf(String output) {
        return moved(
                output,
                Lists.concat(folders("declarationDir"), folders("outDir")),
                has("rootDir") ? folders("rootDir") : List.of(folder + "src/", folder));
    }

    private List<String> moved(String path, List<String> from, List<String> to) {
        String whole = files.absolute(path);
        return from.stream()
                .map(root -> ProjectFiles.asFolder(files.absolute(root)))
                .filter(whole::startsWith)
                .max(Comparator.comparingInt(String::length))
                .map(root -> Lists.map(to, other -> files.join(other, whole.substring(root.length()))))
                .orElse(List.of());
    }

    /** Whether packages are resolved as Node.js 16 and later do, by whether the importer is an ES module. */
    boolean resolvesAsNode() {
        String mode = resolution();
        return mode.startsWith("node") && !mode.equals("node") && !mode.equals("node10");
    }

    boolean readsExports() {
        return !Set.of("node", "node10", "commonjs", "").contains(resolution());
    }

    private String resolution() {
        return word(has("moduleResolution") ? "moduleResolution" : "module");
    }

    /** The patterns of {@code include}, which is everything where neither it nor {@code files} is given. */
    List<String> includes() {
        return has("include") || has("files") ? paths("include") : List.of(folder);
    }

    boolean contains(String path) {
        return paths("files").contains(path) || (fitsAny(includes(), path) && !excludes(path));
    }

    boolean excludes(String path) {
        return fitsAny(has("exclude") ? paths("exclude") : paths("outDir"), path);
    }

    private List<String> from(String base, List<String> paths) {
        return paths.stream()
                .map(path -> path.startsWith(CONFIG_DIR)
                        ? files.join(folder, "." + path.substring(CONFIG_DIR.length()))
                        : files.join(base, path))
                .toList();
    }

    private boolean fitsAny(List<String> patterns, String path) {
        return patterns.stream().anyMatch(pattern -> fits(files.absolute(pattern), files.absolute(path)));
    }

    /** Whether a pattern fits a path or a folder above it. It keeps every way to match, so it never backtracks. */
    private static boolean fits(String pattern, String path) {
        String text = path + "/";
        String glob = ProjectFiles.asFolder(pattern);
        BitSet ends = new BitSet();
        ends.set(0);
        for (int at = 0; at < glob.length() && !ends.isEmpty(); at++) {
            BitSet next = new BitSet();
            char wanted = glob.charAt(at);
            boolean anyFolders = glob.startsWith("**/", at);
            for (int i = ends.nextSetBit(0); i <= text.length(); i++) {
                boolean afterSlash = i > 0 && text.charAt(i - 1) == '/';
                if (anyFolders) {
                    next.set(i, ends.get(i) || afterSlash);
                } else if (wanted == '*') {
                    next.set(i, ends.get(i) || (i > 0 && next.get(i - 1) && !afterSlash));
                } else if (ends.get(i) && i < text.length()) {
                    next.set(i + 1, wanted == '?' ? text.charAt(i) != '/' : text.charAt(i) == wanted);
                }
            }
            at += anyFolders ? 2 : 0;
            ends = next;
        }
        return !ends.isEmpty();
    }
}
