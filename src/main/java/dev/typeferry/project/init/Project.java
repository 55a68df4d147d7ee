package dev.typeferry.project.init;

import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A package or module that may take generated code.
 *
 * @param facts what the recipes may ask about it, such as {@code in pom.xml} and {@code has zod 4}
 */
record Project(Path manifest, Set<String> facts) {
    static final String MANIFESTS = "package\\.json|pom\\.xml|build\\.gradle(?:\\.kts)?|pyproject\\.toml";

    /** Without one of these, a package.json is likely there for a linter or the like. */
    private static final Pattern TYPED = Pattern.compile("has (?:.*typescript.*|.*graphql.*|openapi-fetch|zod)");

    private static final Pattern WORD = Pattern.compile("[\\w.-]++");
    private static final Pattern MAJOR = Pattern.compile("\\d++");
    private static final Pattern SPRING_BOOT = Pattern.compile(
            "(?i)(?:spring-boot-(?:starter-parent|dependencies)"
                    + "(?:</artifactId>)?|org\\.springframework\\.boot\\W++(?=version)|spring.?boot.?version)\\W*+(?:version\\W++)?(\\d++)\\.(\\d++)");
    private static final Pattern GROUP =
            Pattern.compile("(?s)(?:.*</parent>)?.*?(?:<groupId>|\\bgroup\\s*+=?\\s*+['\"])([\\w.-]++)");

    /** Stands in where a folder has no manifest. */
    static Project none(Path folder) {
        return new Project(folder.resolve(Init.BUILD_FILE), Set.of());
    }

    static Optional<Project> read(Path manifest, Path root) {
        String name = Workspace.fileName(manifest);
        Set<String> facts = new HashSet<>(Set.of("in " + name.replace(".kts", "")));
        if (name.equals("package.json")) {
            addDependencies(Workspace.object(name, Workspace.text(manifest)), facts);
            if (!addCompilerOptions(manifest, facts) && facts.stream().noneMatch(TYPED.asMatchPredicate())) {
                return Optional.empty();
            }
        } else if (name.matches(MANIFESTS)) {
            // A module inherits from the builds above it.
            Stream.iterate(DiskPaths.folderOf(manifest), at -> at != null && at.startsWith(root), Path::getParent)
                    .forEach(folder -> addWords(buildText(folder.resolve(name)), facts));
        } else {
            return Optional.empty();
        }
        return Optional.of(new Project(manifest, facts));
    }

    private static void addDependencies(JsonObject manifest, Set<String> facts) {
        for (String kind : List.of("dependencies", "devDependencies", "peerDependencies")) {
            for (JsonMember dependency : manifest.object(kind).members()) {
                String fact = "has " + dependency.key();
                facts.add(fact);
                MAJOR.matcher(dependency.value().toString())
                        .results()
                        .limit(1)
                        .forEach(major -> facts.add(fact + " " + major.group()));
            }
        }
    }

    /** Returns whether there is a tsconfig. Vite's templates keep the options in tsconfig.app.json. */
    private static boolean addCompilerOptions(Path manifest, Set<String> facts) {
        List<Path> configs = Lists.filter(
                List.of(manifest.resolveSibling("tsconfig.json"), manifest.resolveSibling("tsconfig.app.json")),
                Files::exists);
        for (Path config : configs) {
            JsonObject options = Workspace.object("tsconfig.jsonc", Workspace.text(config));
            for (JsonMember option : options.object("compilerOptions").members()) {
                Object value = option.value() instanceof JsonString text ? text.value() : option.value();
                facts.add(option.key() + " " + value.toString().toLowerCase(Locale.ROOT));
            }
        }
        return !configs.isEmpty();
    }

    /** A Gradle script is a program, so all that can be told of a build is which names it mentions. */
    private static void addWords(String text, Set<String> facts) {
        WORD.matcher(text).results().forEach(word -> facts.add("has " + word.group()));
        SPRING_BOOT.matcher(text).results().limit(1).forEach(version -> {
            facts.add("Spring Boot " + version.group(1));
            facts.add("Spring Boot " + version.group(1) + "." + version.group(2));
        });
    }

    /** A build's text without its comments. */
    static String buildText(Path manifest) {
        return Workspace.text(manifest).replaceAll("(?s:<!--.*?-->)|(?m)^[ \\t]*+(?://|#).*+", "");
    }

    Path folder() {
        return DiskPaths.folderOf(manifest);
    }

    /** Whether a file lies in this project, and in none that is nested in it. */
    boolean owns(Path file, List<Project> all) {
        return file.startsWith(folder())
                && !Lists.any(all, other -> file.startsWith(other.folder()) && !folder().startsWith(other.folder()));
    }

    /** Where its code lies, or for Python its outermost package. */
    Path codeFolder() {
        Path top = Stream.of("src", "app")
                .map(folder()::resolve)
                .filter(Files::isDirectory)
                .findFirst()
                .orElse(folder());
        return facts.contains("in pyproject.toml")
                ? Workspace.ownFiles(top, Pattern.compile("__init__\\.py")).stream()
                        .findFirst()
                        .map(DiskPaths::folderOf)
                        .orElse(top)
                : top;
    }

    /** The package that holds all its classes, or else its group. It need not be valid. */
    String javaPackage() {
        Path sources = folder().resolve("src/main/java");
        File top = sources.toFile();
        File[] entries = top.listFiles();
        while (entries != null && entries.length == 1 && entries[0].isDirectory()) {
            top = entries[0];
            entries = top.listFiles();
        }
        String name = sources.relativize(top.toPath()).toString().replace(File.separatorChar, '.');
        Matcher group = GROUP.matcher(buildText(manifest));
        return name.isEmpty() && group.lookingAt() ? group.group(1).replace('-', '_') : name;
    }
}
