package dev.typeferry.project.init;

import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads what a project's present generators convert. The notes get a line for each whose input is no file here. */
record OldGenerators(Workspace workspace, Project project, List<String> notes) {
    private static final Pattern CALL =
            Pattern.compile("(?<![\\w-])(openapi-typescript|json2ts|graphql-codegen)(?:@\\S++)?(?![\\w-])([^&|;]*+)");
    private static final Pattern SHELL_WORD = Pattern.compile("\"[^\"]*+\"|'[^']*+'|>|[^\\s=>]++");
    private static final String PROJECT_FOLDER = "^\\$\\{?(?:project\\.)?(?:basedir|projectDir|rootDir)}?/";

    List<Wish> wishes() {
        if (!project.facts().contains("in package.json")) {
            return openApiGenerator().stream().toList();
        }
        List<Wish> wishes = new ArrayList<>();
        List<String> configs = new ArrayList<>();
        JsonObject manifest = Workspace.object("package.json", Workspace.text(project.manifest()));
        for (JsonMember script : manifest.object("scripts").members()) {
            String line = script.value() instanceof JsonString text ? text.value() : "";
            for (MatchResult call : CALL.matcher(line).results().toList()) {
                List<String> words = SHELL_WORD
                        .matcher(call.group(2))
                        .results()
                        .map(word -> word.group().replaceFirst("(?s)^([\"'])(.*)\\1$", "$2"))
                        .toList();
                if (call.group(1).equals("graphql-codegen")) {
                    after(words, "-c|--config").ifPresent(configs::add);
                } else {
                    command(call.group(1), words).ifPresent(wishes::add);
                }
            }
        }
        wishes.addAll(new CodegenConfig(workspace, project, notes).wishes(configs));
        return wishes;
    }

    private Optional<Wish> command(String tool, List<String> words) {
        Optional<Path> output = after(words, "-o|--output|>").flatMap(this::path);
        Set<String> facts = new HashSet<>(Set.of("replaces " + tool));
        for (int i = 0; i < words.size(); i++) {
            boolean off = i + 1 < words.size() && words.get(i + 1).equals("false");
            facts.add("flag " + words.get(i) + (off ? " false" : ""));
        }
        List<String> inputs = Lists.filter(words, word -> word.matches("(?s)" + SchemaFiles.NAMES));
        return input(tool, inputs).map(file -> wish(tool, file, facts, List.of(), output));
    }

    /** Only a build with one description is read, since it would take a parser to tell whose settings are whose. */
    private Optional<Wish> openApiGenerator() {
        String build = Project.buildText(project.manifest());
        List<String> inputs = Lists.map(setting(build, "inputSpec"), path -> path.replaceFirst(PROJECT_FOLDER, ""));
        if (inputs.size() != 1 || !Lists.any(setting(build, "generatorName"), name -> name.matches("spring|java"))) {
            return Optional.empty();
        }
        List<Choice> options = new ArrayList<>();
        for (String name : setting(build, "modelPackage")) {
            options.add(Choice.of("Its modelPackage. The interfaces go there too.", "javaPackage", name));
        }
        for (String suffix : setting(build, "modelNameSuffix")) {
            options.add(Choice.of("Its modelNameSuffix.", "nameSuffix", suffix));
        }
        Set<String> facts = Set.of("replaces openapi-generator", "from oapi");
        return input("openapi-generator", inputs)
                .map(file -> wish("openapi-generator", file, facts, options, Optional.empty()));
    }

    /** The values of {@code <name>…</name>}, {@code name = "…"} and {@code name.set("…")}. */
    private static List<String> setting(String build, String name) {
        return Pattern.compile("(?:<" + name + ">|\\b" + name + "(?:\\s*+=\\s*+|\\.set\\()[\"'])([^<\"']++)")
                .matcher(build)
                .results()
                .map(value -> value.group(1).strip())
                .toList();
    }

    private Optional<Path> input(String tool, List<String> names) {
        Optional<Path> file = names.stream()
                .flatMap(name -> path(name).stream())
                .filter(Files::isRegularFile)
                .findFirst();
        if (file.isEmpty()) {
            notes.add("Left out " + tool + " in " + workspace.nameOf(project.manifest())
                    + ": it names no input file that exists.");
        }
        return file;
    }

    private Wish wish(String tool, Path file, Set<String> facts, List<Choice> options, Optional<Path> output) {
        String what = "The input of " + tool + " in " + workspace.nameOf(project.manifest());
        Found source = new Found(what, file, List.of(workspace.nameOf(file)), facts, options);
        return new Wish(source, project, output.orElse(null));
    }

    private Optional<Path> path(String name) {
        return Workspace.resolve(project.folder(), name);
    }

    private static Optional<String> after(List<String> words, String flags) {
        return words.stream().dropWhile(word -> !word.matches(flags)).skip(1).findFirst();
    }
}
