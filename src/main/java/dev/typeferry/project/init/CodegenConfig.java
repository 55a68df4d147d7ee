package dev.typeferry.project.init;

import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonMember;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the conversions of graphql-codegen that give the types of queries. */
record CodegenConfig(Workspace workspace, Project project, List<String> notes) {
    private static final List<String> DEFAULT_NAMES =
            List.of("codegen.yml", "codegen.yaml", "codegen.json", "codegen.ts", "codegen.js");
    private static final Set<String> REPLACED = Set.of("typescript", "typescript-operations", "typed-document-node");
    private static final Pattern LITERAL = Pattern.compile("(?ms)^(?:const|export|module)[^{\\n]*+(\\{.*?^})");

    /** Reads the files that scripts name, or else the one with the usual name. */
    List<Wish> wishes(List<String> names) {
        List<Wish> wishes = new ArrayList<>();
        for (String name : names.isEmpty() ? DEFAULT_NAMES : names) {
            Workspace.resolve(project.folder(), name).ifPresent(file -> {
                JsonObject config = read(file);
                for (JsonMember output : config.object("generates").members()) {
                    wish(file, config, output.key()).ifPresent(wishes::add);
                }
            });
        }
        return wishes;
    }

    /** Without its comments, a script's object is YAML. What is computed there becomes a text that names no file. */
    private static JsonObject read(Path file) {
        String text = Workspace.text(file);
        Matcher literal = LITERAL.matcher(text);
        return Workspace.object(
                "codegen.yaml", literal.find() ? literal.group(1).replaceAll("(?m)(?:^|\\s)//.*+", "") : text);
    }

    private Optional<Wish> wish(Path file, JsonObject config, String name) {
        JsonObject output = config.object("generates").object(name);
        JsonObject own = config.toBuilder().putAll(output).build();
        List<String> plugins = texts(own.get("plugins"));
        if (!plugins.contains("typescript-operations") && !"client".equals(own.string("preset"))) {
            return Optional.empty();
        }
        List<String> schema = globs(own.get("schema"));
        List<String> documents = globs(own.get("documents"));
        List<Path> schemaFiles =
                Lists.filter(filesOf(schema), each -> each.toString().matches("(?s).*\\.json|" + GraphQlFiles.NAMES));
        List<Path> documentFiles = filesOf(documents);
        if (schemaFiles.isEmpty() || documentFiles.isEmpty()) {
            notes.add("Left out " + workspace.nameOf(file) + ": its schema or its documents match no file.");
            return Optional.empty();
        }
        boolean replaced = !own.has("preset") && REPLACED.containsAll(plugins);
        Optional<Path> oldOutput = Workspace.resolve(project.folder(), name).filter(path -> replaced);
        List<String> inputs = new ArrayList<>(Lists.concat(schema, documents));
        // Its other outputs repeat the queries.
        config.object("generates").members().stream()
                .flatMap(other -> Workspace.resolve(project.folder(), other.key()).stream())
                .filter(other -> Lists.any(documentFiles, document -> document.startsWith(other)))
                .forEach(other -> inputs.add("!" + workspace.nameOf(other)));
        JsonObject settings = config.object("config").toBuilder()
                .putAll(output.object("config"))
                .build();
        Set<String> facts = new HashSet<>(Set.of("from gql", "queries", "replaces graphql-codegen"));
        plugins.forEach(plugin -> facts.add("plugin " + plugin));
        if (!replaced) {
            facts.add("other plugins");
        }
        addSettings("config ", settings, facts);
        Found source = new Found(
                "The inputs of graphql-codegen in " + workspace.nameOf(file),
                project.folder().resolve("graphql"),
                inputs.stream().distinct().toList(),
                facts,
                List.of(GraphQlFiles.schemaOption(workspace, schemaFiles), scalars(settings.object("scalars"))));
        return Optional.of(new Wish(source, project, oldOutput.orElse(null)));
    }

    /** Gives facts such as {@code config avoidOptionals.field} and {@code config avoidOptionals.field true}. */
    private static void addSettings(String prefix, JsonObject settings, Set<String> facts) {
        for (JsonMember setting : settings.members()) {
            facts.add(prefix + setting.key());
            facts.add(prefix + setting.key() + " " + setting.value());
            addSettings(prefix + setting.key() + ".", settings.object(setting.key()), facts);
        }
    }

    private Choice scalars(JsonObject scalars) {
        JsonObject.Builder types = JsonObject.builder();
        JsonObject.Builder formats = JsonObject.builder();
        for (JsonMember scalar : scalars.members()) {
            String type = Objects.toString(scalars.string(scalar.key()), "");
            if (type.matches("string|number|boolean")) {
                types.put(scalar.key(), type);
            } else if (type.matches("File|Blob|Date")) {
                String format = type.equals("Date") ? "date-time" : "binary";
                types.put(scalar.key(), format);
                formats.put(format, type);
            } else if (!type.equals("any")) {
                notes.add("Not taken over: the type of the scalar " + scalar.key() + ". See gqlScalarTypes.");
            }
        }
        JsonObject.Builder options = JsonObject.builder();
        options.put("gqlScalarTypes", types.build().isEmpty() ? null : types.build());
        options.put("tsFormats", formats.build().isEmpty() ? null : formats.build());
        return new Choice("Its scalars.", options.build());
    }

    /** Its globs, from the build file's folder. {@code generate} would refuse one that finds nothing. */
    private List<String> globs(@Nullable JsonValue value) {
        List<String> globs = new ArrayList<>();
        for (String written : texts(value)) {
            Path folder = project.folder();
            String rest = written.replaceFirst("^!?(?:\\./)?", "");
            while (rest.startsWith("../") && !folder.equals(workspace.root())) {
                folder = DiskPaths.folderOf(folder);
                rest = rest.substring("../".length());
            }
            String glob = workspace.globIn(folder, rest);
            boolean excludes = written.startsWith("!");
            // A plain exclusion stays for the files to come.
            if ((excludes && rest.matches("[\\w*./-]++"))
                    || (!rest.isEmpty() && !workspace.matching(glob).isEmpty())) {
                globs.add(excludes ? "!" + glob : glob);
            }
        }
        return globs;
    }

    private List<Path> filesOf(List<String> globs) {
        return globs.stream()
                .filter(glob -> !glob.startsWith("!"))
                .flatMap(glob -> workspace.matching(glob).stream())
                .toList();
    }

    /** A text, or those of a list. One with settings of its own is the key of an object. */
    private static List<String> texts(@Nullable JsonValue value) {
        if (value instanceof JsonArray list) {
            return list.items().stream().flatMap(item -> texts(item).stream()).toList();
        } else if (value instanceof JsonObject object) {
            return object.members().stream().map(JsonMember::key).toList();
        }
        return value instanceof JsonString text ? List.of(text.value()) : List.of();
    }
}
