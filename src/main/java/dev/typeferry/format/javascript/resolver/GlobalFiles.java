package dev.typeferry.format.javascript.resolver;

import dev.typeferry.text.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists what the compiler reads although nothing imports it: a project's declaration files, and {@code @types}. */
record GlobalFiles(ProjectFiles files, Optional<TsConfig> config, String documentFolder) {
    private static final Pattern DECLARATION_FILE = Pattern.compile("\\.d\\.[cm]?ts$");
    private static final Pattern FROM_WILDCARD = Pattern.compile("[*?].*");

    List<String> declarationFiles() {
        if (config.isEmpty()) {
            return List.of();
        }
        TsConfig project = config.get();
        Set<String> paths = new LinkedHashSet<>(project.paths("files"));
        Deque<String> folders = new ArrayDeque<>();
        for (String pattern : project.includes()) {
            Matcher wildcard = FROM_WILDCARD.matcher(pattern);
            paths.add(pattern);
            folders.add(
                    wildcard.find()
                            ? ProjectFiles.folderOf(pattern.substring(0, wildcard.start()))
                            : ProjectFiles.asFolder(pattern));
        }
        Set<String> seen = new HashSet<>();
        while (!folders.isEmpty()) {
            String folder = folders.remove();
            if (seen.add(folder) && !project.excludes(folder)) {
                files.list(folder).stream()
                        .filter(name -> name.contains(".d.") && !name.endsWith("/"))
                        .forEach(name -> paths.add(files.join(folder, "./" + name)));
                folders.addAll(files.foldersIn(folder));
            }
        }
        return paths.stream()
                .filter(path -> DECLARATION_FILE.matcher(path).find() && project.contains(path))
                .toList();
    }

    /** The packages that {@code types} names, or else all that are in the {@code typeRoots}. */
    List<String> typePackages() {
        if (config.isPresent() && config.get().has("types")) {
            return config.get().strings("types");
        }
        return typeRoots().stream()
                .flatMap(root -> files.list(root).stream())
                .map(name -> name.replace("/", ""))
                .filter(name -> !name.startsWith("."))
                .distinct()
                .toList();
    }

    List<String> typeRoots() {
        return config.filter(project -> project.has("typeRoots"))
                .map(project -> project.folders("typeRoots"))
                .orElseGet(() -> Lists.map(
                        files.upFrom(config.map(project -> project.folder).orElse(documentFolder)),
                        folder -> folder + ProjectFiles.TYPES));
    }
}
