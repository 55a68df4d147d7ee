package dev.typeferry.format.java.symbols;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.files.RelatedFiles;
import dev.typeferry.format.java.syntax.CompilationUnit;
import dev.typeferry.text.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the files of packages on disk: under a file's source root, and then under those of its build's other modules. */
final class SourcePath {
    private static final String MAIN_SOURCES = "src/main/java/";
    private static final List<String> BUILD_FILES =
            List.of("pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");

    private final Input input;
    private final RelatedFiles files;
    private final Set<String> roots = new LinkedHashSet<>();
    private final Map<String, String> ownFolders = new HashMap<>();
    private final Map<String, Map<String, String>> packages = new HashMap<>();

    SourcePath(Input input, List<CompilationUnit> given) {
        this.input = input;
        this.files = input.files();
        if (files.readsDisk()) {
            given.stream().filter(unit -> unit.source().name() != null).forEach(this::addRoot);
            List.copyOf(roots).forEach(this::addOtherModules);
        }
    }

    /** The file of a package that has a name, less {@code .java}. */
    Optional<Source> find(String packageName, String name) {
        return Optional.ofNullable(
                        packages.computeIfAbsent(packageName, this::list).get(name + ".java"))
                .map(files::normalize)
                .flatMap(input::find);
    }

    private Map<String, String> list(String packageName) {
        List<String> folders = new ArrayList<>();
        if (ownFolders.containsKey(packageName)) {
            folders.add(ownFolders.get(packageName));
        }
        roots.forEach(root -> folders.add(root + folderOf(packageName)));
        Map<String, String> paths = new HashMap<>();
        folders.forEach(folder -> files.list(folder).forEach(name -> paths.putIfAbsent(name, folder + name)));
        return paths;
    }

    private void addRoot(CompilationUnit unit) {
        String path = FilePaths.of(unit.source());
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        ownFolders.putIfAbsent(unit.packageName(), folder);
        String packageFolder = folderOf(unit.packageName());
        if (absolute(folder).endsWith("/" + packageFolder)) {
            roots.add(up(folder, packageFolder));
        }
    }

    private void addOtherModules(String root) {
        if (!absolute(root).endsWith("/" + MAIN_SOURCES)) {
            return;
        }
        String top = up(root, MAIN_SOURCES);
        for (String above = up(top, "/");
                !absolute(above).equals(absolute(top)) && isModule(above);
                above = up(top, "/")) {
            top = above;
        }
        Set<String> seen = new HashSet<>();
        for (Deque<String> modules = new ArrayDeque<>(List.of(top)); !modules.isEmpty(); ) {
            String module = modules.remove();
            if (seen.add(files.realPath(module)) && isModule(module)) {
                roots.add(module + MAIN_SOURCES);
                files.list(module).stream()
                        .filter(name -> name.endsWith("/"))
                        .forEach(name -> modules.add(module + name));
            }
        }
    }

    private boolean isModule(String folder) {
        return !Collections.disjoint(files.list(folder), BUILD_FILES);
    }

    private String absolute(String folder) {
        return FilePaths.resolve(files.workingFolder(), folder);
    }

    /** The folder that is as many levels above another as a path has slashes. */
    private static String up(String folder, String path) {
        return FilePaths.resolve(folder, "../".repeat((int)
                        path.chars().filter(c -> c == '/').count()));
    }

    private static String folderOf(String packageName) {
        return packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
    }
}
