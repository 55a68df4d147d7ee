package dev.typeferry.project.init;

import dev.typeferry.project.disk.DiskPaths;
import dev.typeferry.project.disk.GeneratedMark;
import dev.typeferry.text.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds a GraphQL schema, and each project's queries. */
final class GraphQlFiles {
    static final String NAMES = ".*\\.(?:graphqls?|gql)";

    private static final String OPERATION =
            "(?:(?:query|mutation|subscription)(?:\\s++\\w++)?\\s*+[({@]|fragment\\s++\\w++\\s++on\\b)";
    private static final Pattern QUERY = Pattern.compile("(?m)^" + OPERATION);
    private static final Pattern TEMPLATE =
            Pattern.compile("(?:gql|graphql|GraphQL \\*/)[ (]*+`\\s*+(?:\\$\\{\\w++}\\s*+){0,9}+" + OPERATION);
    private static final Pattern DECLARATION =
            Pattern.compile("(?m)^(?:extend )?(?:type|input|enum|interface|union|scalar|schema|directive)\\b");
    private static final Pattern QUERY_TYPE = Pattern.compile("(?m)^type\\s++Query\\b|\"__schema\"");
    private static final Pattern SCRIPT = Pattern.compile("(?s)(?!.*(?:generated|\\.test\\.|\\.spec\\.)).*\\.[jt]sx?");

    private final Workspace workspace;
    private final List<Path> schemas = new ArrayList<>();
    private final List<Path> queries = new ArrayList<>();

    GraphQlFiles(Workspace workspace, List<Path> files, List<Path> introspections) {
        this.workspace = workspace;
        for (Path file : files) {
            if (Workspace.fileName(file).matches("(?s)" + NAMES) && !GeneratedMark.isOn(file)) {
                String text = Workspace.text(file);
                if (DECLARATION.matcher(text).find()) {
                    schemas.add(file);
                } else if (QUERY.matcher(text).find()) {
                    queries.add(file);
                }
            }
        }
        schemas.addAll(introspections);
    }

    /** A conversion for each project that has queries, or else one of the schema alone. */
    List<Found> found(List<Project> projects, List<String> notes) {
        if (schemas.isEmpty()) {
            if (!queries.isEmpty()) {
                notes.add("There are GraphQL queries, but no schema for them. Save it here as schema.graphql.");
            }
            return List.of();
        }
        List<Found> found = new ArrayList<>();
        for (Project project : projects) {
            List<String> inputs = queriesOf(project, projects);
            if (!inputs.isEmpty()) {
                List<Path> schema = schemaFor(project.folder());
                found.add(new Found(
                        "GraphQL schema and queries",
                        project.folder().resolve("graphql"),
                        Lists.concat(workspace.inputsFor(schema), inputs),
                        Set.of("from gql", "queries"),
                        List.of(schemaOption(workspace, schema))));
            }
        }
        if (found.isEmpty()) {
            List<Path> schema = schemaFor(workspace.root());
            found.add(new Found(
                    "GraphQL schema",
                    DiskPaths.commonFolder(schema).resolve("graphql"),
                    workspace.inputsFor(schema),
                    Set.of("from gql"),
                    List.of()));
        }
        return found;
    }

    /** The files of one schema. Where several declare {@code Query}, they are rival versions. */
    private List<Path> schemaFor(Path folder) {
        List<Path> roots = roots(schemas);
        if (roots.size() < 2) {
            return schemas;
        }
        Path root = roots.stream()
                .min(Comparator.comparing((Path file) -> !file.startsWith(folder))
                        .thenComparing(file -> !Workspace.fileName(file).startsWith("schema.")))
                .orElseThrow();
        return Lists.filter(
                schemas,
                file -> file.equals(root) || (file.startsWith(DiskPaths.folderOf(root)) && !roots.contains(file)));
    }

    private static List<Path> roots(List<Path> schema) {
        return Lists.filter(
                schema, file -> QUERY_TYPE.matcher(Workspace.text(file)).find());
    }

    static Choice schemaOption(Workspace workspace, List<Path> schema) {
        Path main = Lists.concat(roots(schema), schema).get(0);
        return Choice.of("Each query is checked against this schema.", "gqlSchema", workspace.nameOf(main));
    }

    private List<String> queriesOf(Project project, List<Project> projects) {
        List<Path> files = Lists.filter(queries, file -> project.owns(file, projects));
        List<String> inputs = new ArrayList<>(files.isEmpty() ? List.of() : workspace.inputsFor(files));
        if (project.facts().contains("has graphql")) {
            List<Path> scripts = Lists.filter(
                    Workspace.ownFiles(project.codeFolder(), SCRIPT),
                    file -> project.owns(file, projects)
                            && TEMPLATE.matcher(Workspace.text(file)).find()
                            && !GeneratedMark.isOn(file));
            inputs.addAll(scripts.isEmpty() ? List.of() : scriptInputs(scripts, project));
        }
        return inputs;
    }

    /** Any script may come to hold a query, so the glob is wider than today's files. */
    private List<String> scriptInputs(List<Path> scripts, Project project) {
        Path folder = project.codeFolder();
        return folder.equals(project.folder())
                ? workspace.inputsFor(scripts)
                : List.of(
                        workspace.globIn(folder, "**/*" + Workspace.extensionsOf(scripts)),
                        "!" + workspace.globIn(folder, "**/*{generated,.test.,.spec.,__tests__,__mocks__}*"));
    }
}
