package dev.typeferry.format.javascript.resolver;

import dev.typeferry.format.files.FilePaths;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a package.json says about its files. A folder without one has an empty one. Paths start at the folder. */
record PackageJson(String folder, JsonObject json) {
    static final String NAME = "package.json";
    private static final List<String> DEPENDENCY_LISTS =
            List.of("dependencies", "peerDependencies", "optionalDependencies", "devDependencies");

    static PackageJson in(String folder, ProjectFiles files) {
        return new PackageJson(folder, files.json(folder + NAME).orElse(JsonObject.EMPTY));
    }

    /** The one that the files of a folder belong to. */
    static Optional<PackageJson> nearest(String start, ProjectFiles files) {
        return files.upFrom(start).stream()
                .flatMap(folder -> files.json(folder + NAME).map(json -> new PackageJson(folder, json)).stream())
                .findFirst();
    }

    boolean isNamed(String name) {
        return name.equals(json.string("name"));
    }

    /** {@code module}, {@code commonjs}, or empty. */
    String type() {
        return Objects.toString(json.string("type"), "");
    }

    boolean dependsOn(String name) {
        return DEPENDENCY_LISTS.stream().anyMatch(list -> json.object(list).has(name));
    }

    boolean hasExports() {
        return json.get("exports") != null && !(json.get("exports") instanceof JsonNull);
    }

    /** The values of those fields that it has. */
    List<String> fields(String... keys) {
        return Arrays.stream(keys)
                .flatMap(key -> Stream.ofNullable(json.string(key)))
                .filter(path -> !path.isEmpty())
                .toList();
    }

    /** Where {@code exports} leads for a subpath, the best target first. */
    List<String> exported(String subpath, Set<String> conditions) {
        JsonValue exports = json.get("exports");
        JsonObject table = exports instanceof JsonObject object
                        && Lists.any(object.members(), member -> member.key().startsWith("."))
                ? object
                : JsonObject.builder().put(".", exports).build();
        return targets(table, subpath.isEmpty() ? "." : "./" + subpath, conditions);
    }

    /** Where {@code imports} leads for {@code #name}: to paths or to other packages. */
    List<String> imported(String name, Set<String> conditions) {
        return targets(json.object("imports"), name, conditions);
    }

    /** Where {@code typesVersions} moves a path; empty if it does not. */
    List<Wildcards.Target> versioned(String path) {
        return json.object("typesVersions").members().stream()
                .filter(range -> CompilerVersion.isIn(range.key()))
                .findFirst()
                .map(range -> range.value() instanceof JsonObject table
                        ? Wildcards.targets(table, FilePaths.resolve("", path))
                        : List.<Wildcards.Target>of())
                .orElse(List.of());
    }

    private static List<String> targets(JsonObject table, String name, Set<String> conditions) {
        return Wildcards.longest(table, name).stream()
                .flatMap(match -> choose(table.get(match.key()), conditions).map(match::fill))
                .toList();
    }

    private static Stream<String> choose(@Nullable JsonValue target, Set<String> conditions) {
        if (target instanceof JsonObject choices) {
            return choices.members().stream()
                    .filter(choice -> holds(choice.key(), conditions))
                    .flatMap(choice -> choose(choice.value(), conditions));
        }
        return target instanceof JsonArray list
                ? list.items().stream().flatMap(item -> choose(item, conditions))
                : ProjectFiles.strings(target).stream();
    }

    private static boolean holds(String condition, Set<String> conditions) {
        return condition.startsWith("types@")
                ? conditions.contains("types") && CompilerVersion.isIn(condition.substring("types@".length()))
                : condition.equals("default") || conditions.contains(condition);
    }

    /** The range of versions that it asks of a dependency. */
    Stream<String> rangeOf(String name) {
        return DEPENDENCY_LISTS.stream()
                .flatMap(list -> Stream.ofNullable(json.object(list).string(name)));
    }
}
