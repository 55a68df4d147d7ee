package dev.typeferry.format.javascript.resolver;

import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A tsconfig.json with all that it extends. Paths in it start at the folder of the file that states them. */
final class TsConfig {
    private static final String CONFIG_DIR = "${configDir}";
    private static final Pattern CLASSIC_FORMAT = Pattern.compile("es(?:6|20\\d\\d|next)|amd|umd|system|none");

    /** The values of {@code moduleResolution}. */
    enum Strategy {
        CLASSIC,
        NODE10,
        NODE16,
        BUNDLER
    }

    /** The value of a key, and the folder of the file that gives it. */
    record Setting(JsonValue value, String folder) {}

    final String folder;

    /** The other configurations that it names under {@code references}. */
    final List<String> references;

    final Map<String, Setting> settings;
    private final Set<String> listedFiles;
    private final ProjectFiles files;

    /** {@code settings} holds the compiler's options, and {@code files}, {@code include} and {@code exclude}. */
    TsConfig(String folder, Map<String, Setting> settings, List<String> references, ProjectFiles files) {
        this.folder = folder;
        this.settings = settings;
        this.references = references;
        this.files = files;
        this.listedFiles = Set.copyOf(paths("files"));
    }

    /** What holds for a file without a configuration. */
    static TsConfig standIn(ProjectFiles files) {
        return new TsConfig(
                "", Map.of("moduleResolution", new Setting(JsonString.of("bundler"), "")), List.of(), files);
    }

    boolean has(String key) {
        return settings.containsKey(key);
    }

    /** Whether an option is stated with this value. */
    boolean is(String key, boolean value) {
        Setting setting = settings.get(key);
        return setting != null && setting.value() instanceof JsonBoolean flag && flag.value() == value;
    }

    List<String> strings(String key) {
        Setting setting = settings.get(key);
        return setting == null ? List.of() : ProjectFiles.strings(setting.value());
    }

    /** An option such as {@code module}, in lower case; empty if it is not set. */
    String word(String key) {
        return String.join("", strings(key)).toLowerCase(Locale.ROOT);
    }

    List<String> paths(String key) {
        Setting setting = settings.get(key);
        return setting == null ? List.of() : Lists.map(strings(key), path -> from(setting.folder(), path));
    }

    List<String> folders(String key) {
        return paths(key).stream().map(ProjectFiles::asFolder).toList();
    }

    /** Where {@code paths} and {@code baseUrl} say that a name which is not relative may be, the best place first. */
    List<Wildcards.Target> placesOf(String specifier) {
        List<String> base = folders("baseUrl");
        Setting paths = settings.get("paths");
        if (paths != null && paths.value() instanceof JsonObject table) {
            String root = base.isEmpty() ? paths.folder() : base.get(0);
            List<Wildcards.Target> targets = Wildcards.targets(table, specifier);
            if (!targets.isEmpty()) {
                return Lists.map(targets, target -> target.movedTo(from(root, target.path())));
            }
        }
        return base.stream()
                .map(root -> new Wildcards.Target(files.join(root, specifier), false))
                .toList();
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
                has("rootDir") ? folders("rootDir") : List.of(folder, folder + "src/"));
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

    /** Where the compiler would choose {@code classic} by itself, packages come first: see {@link #mayBeClassic}. */
    Strategy strategy() {
        String stated = word(has("moduleResolution") ? "moduleResolution" : "module");
        return switch (stated) {
            case "classic" -> Strategy.CLASSIC;
            case "node", "node10", "commonjs", "" -> Strategy.NODE10;
            default -> stated.startsWith("node") ? Strategy.NODE16 : Strategy.BUNDLER;
        };
    }

    /** Whether {@code classic} is the default of TypeScript 5 for this {@code module} or {@code target}. */
    boolean mayBeClassic() {
        String format = word(has("module") ? "module" : "target");
        return !has("moduleResolution") && CLASSIC_FORMAT.matcher(format).matches();
    }

    boolean bundlesCommonJs() {
        return strategy() == Strategy.BUNDLER && word("module").equals("commonjs");
    }

    /** The patterns of {@code include}, which is everything where neither it nor {@code files} is given. */
    List<String> includes() {
        return has("include") || has("files") ? paths("include") : List.of(folder);
    }

    boolean contains(String path) {
        return listedFiles.contains(path) || (files.fitsAny(includes(), path) && !excludes(path));
    }

    boolean excludes(String path) {
        return files.fitsAny(has("exclude") ? paths("exclude") : paths("outDir"), path);
    }

    private String from(String base, String path) {
        return path.startsWith(CONFIG_DIR)
                ? files.join(folder, "." + path.substring(CONFIG_DIR.length()))
                : files.join(base, path);
    }
}
