package dev.typeferry.format.javascript.resolver;

import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads tsconfig.json files, and finds the one that a source file belongs to. */
final class TsConfigs {
    private static final String NAME = "tsconfig.json";
    private static final Set<String> FILE_LISTS = Set.of("files", "include", "exclude");

    private final ProjectFiles files;
    private final Workspaces workspaces;
    private final Map<String, Optional<TsConfig>> byPath = new HashMap<>();
    private final Map<String, Optional<TsConfig>> bySource = new HashMap<>();

    TsConfigs(ProjectFiles files, Workspaces workspaces) {
        this.files = files;
        this.workspaces = workspaces;
    }

    /**
     * The nearest configuration that includes a file, itself or through its references, as an editor finds it. If none
     * does, the nearest.
     */
    Optional<TsConfig> of(String path) {
        return bySource.computeIfAbsent(path, unused -> {
            Optional<TsConfig> nearest = Optional.empty();
            for (String folder : files.upFrom(ProjectFiles.folderOf(path))) {
                Optional<TsConfig> config = in(folder);
                Optional<TsConfig> owner = config.flatMap(found -> owner(found, path));
                if (owner.isPresent()) {
                    return owner;
                }
                nearest = nearest.or(() -> config);
            }
            return nearest;
        });
    }

    Optional<TsConfig> in(String folder) {
        return at(folder + NAME).or(() -> at(folder + "jsconfig.json"));
    }

    private Optional<TsConfig> owner(TsConfig first, String path) {
        Set<TsConfig> seen = new HashSet<>(Set.of(first));
        Deque<TsConfig> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            TsConfig config = pending.remove();
            if (config.contains(path)) {
                return Optional.of(config);
            }
            config.references.forEach(
                    reference -> at(reference).filter(seen::add).ifPresent(pending::add));
        }
        return Optional.empty();
    }

    private Optional<TsConfig> at(String path) {
        return byPath.computeIfAbsent(
                path,
                unused -> files.json(path).map(json -> {
                    String folder = ProjectFiles.folderOf(path);
                    List<String> references = json.items("references").stream()
                            .flatMap(item ->
                                    Stream.ofNullable(item instanceof JsonObject entry ? entry.string("path") : null))
                            .map(name -> files.join(folder, name.endsWith(".json") ? name : name + "/" + NAME))
                            .toList();
                    return new TsConfig(folder, settings(path), references, files);
                }));
    }

    /** A file's own settings win over those that it extends, and of these the last in the list wins. */
    private Map<String, TsConfig.Setting> settings(String first) {
        Map<String, TsConfig.Setting> settings = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(List.of(first));
        while (!pending.isEmpty()) {
            String path = pending.pop();
            JsonObject json = seen.add(path) ? files.json(path).orElse(JsonObject.EMPTY) : JsonObject.EMPTY;
            String folder = ProjectFiles.folderOf(path);
            Stream.concat(
                            json.object("compilerOptions").members().stream(),
                            json.members().stream().filter(member -> FILE_LISTS.contains(member.key())))
                    .forEach(
                            member -> settings.putIfAbsent(member.key(), new TsConfig.Setting(member.value(), folder)));
            ProjectFiles.texts(json.get("extends"))
                    .forEach(name ->
                            base(name.value(), folder).ifPresentOrElse(pending::push, () -> files.reportMissing(name)));
        }
        settings.values().removeIf(setting -> setting.value() instanceof JsonNull);
        return settings;
    }

    private Optional<String> base(String name, String folder) {
        Stream<String> places = Specifier.isRelative(name)
                ? Stream.of(files.join(folder, name))
                : packages(Specifier.of(name).packageName(), folder)
                        .flatMap(manifest -> inPackage(manifest, Specifier.of(name)));
        return places.flatMap(place -> Stream.of(place, place + ".json", ProjectFiles.asFolder(place) + NAME))
                .filter(path -> path.endsWith(".json") && files.json(path).isPresent())
                .findFirst();
    }

    /** The installed packages of a name, and only if those do not help, the workspace's. */
    private Stream<PackageJson> packages(String name, String folder) {
        return Stream.concat(
                files.upFrom(folder).stream()
                        .map(above ->
                                PackageJson.in(files.realFolder(above + ProjectFiles.NODE_MODULES + name), files)),
                Stream.of(name).flatMap(unlinked -> workspaces.named(unlinked, folder).stream()));
    }

    private Stream<String> inPackage(PackageJson manifest, Specifier name) {
        List<String> stated = Lists.concat(
                manifest.exported(name.subpath(), Set.of("require", "types", "node")),
                name.subpath().isEmpty() ? manifest.fields("tsconfig") : List.<String>of());
        return Stream.concat(stated.stream(), Stream.of(name.subpath()))
                .map(path -> files.join(manifest.folder(), path));
    }
}
