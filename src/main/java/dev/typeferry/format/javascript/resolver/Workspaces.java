package dev.typeferry.format.javascript.resolver;

import dev.typeferry.format.files.FilePaths;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the packages that a package manager would link into node_modules, where it has not done so. */
final class Workspaces {
    private static final String PNPM_FILE = "pnpm-workspace.yaml";

    /** A dependency on a folder, such as {@code link:../lib}, or under another name, as in {@code workspace:lib@*}. */
    private static final Pattern REDIRECT =
            Pattern.compile("(?:workspace|link|file|portal):(\\.\\.?/.*)|workspace:(@?[^@]++)@.*");

    private final ProjectFiles files;
    private final List<Source> supplied;
    private final Map<Optional<String>, Map<String, List<PackageJson>>> byRoot = new HashMap<>();

    Workspaces(ProjectFiles files, List<Source> supplied) {
        this.files = files;
        this.supplied = supplied;
    }

    /** The packages that a name may mean in a folder. There are several only if they share the name. */
    List<PackageJson> named(String name, String folder) {
        Optional<PackageJson> own = PackageJson.nearest(folder, files);
        Matcher redirect = REDIRECT.matcher(
                own.flatMap(manifest -> manifest.rangeOf(name).findFirst()).orElse(""));
        boolean redirected = redirect.matches();
        if (redirected && redirect.group(1) != null) {
            String path = files.join(own.orElseThrow().folder(), redirect.group(1));
            return List.of(PackageJson.in(ProjectFiles.asFolder(path), files));
        }
        String wanted = redirected ? redirect.group(2) : name;
        for (String above : files.upFrom(folder)) {
            List<PackageJson> found = byRoot.computeIfAbsent(Optional.of(above), unused -> byName(membersOf(above)))
                    .get(wanted);
            if (found != null) {
                return found;
            }
        }
        return byRoot.computeIfAbsent(
                        Optional.empty(),
                        unused -> byName(supplied.stream().map(FilePaths::of).toList()))
                .getOrDefault(wanted, List.of());
    }

    /** The paths at which the workspace with this root may have a package.json; none if it is no root. */
    private List<String> membersOf(String root) {
        List<String> members = new ArrayList<>();
        List<String> excluded = new ArrayList<>();
        for (String pattern : patternsAt(root)) {
            boolean excludes = pattern.startsWith("!");
            for (String plain : Globs.withoutBraces(excludes ? pattern.substring(1) : pattern)) {
                String folders = ProjectFiles.asFolder(files.join(root, plain));
                if (excludes) {
                    excluded.add(folders + PackageJson.NAME);
                } else {
                    files.foldersFitting(folders).forEach(folder -> members.add(folder + PackageJson.NAME));
                }
            }
        }
        return Lists.filter(members, path -> !files.fitsAny(excluded, path));
    }

    private List<String> patternsAt(String root) {
        JsonValue stated = files.yaml(root + PNPM_FILE)
                .orElseGet(() -> PackageJson.in(root, files).json().get("workspaces"));
        return ProjectFiles.strings(stated instanceof JsonObject settings ? settings.get("packages") : stated);
    }

    private Map<String, List<PackageJson>> byName(List<String> paths) {
        return paths.stream()
                .filter(path -> path.endsWith("/" + PackageJson.NAME) && !ProjectFiles.isInstalled(path))
                .distinct()
                .map(path -> PackageJson.in(ProjectFiles.folderOf(path), files))
                .collect(Collectors.groupingBy(
                        manifest -> Objects.toString(manifest.json().string("name"), "")));
    }
}
