package dev.typeferry.project.init;

import dev.typeferry.text.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Looks through a folder for projects and for sources of types, and pairs them. */
final class Survey {
    private static final Pattern OF_INTEREST =
            Pattern.compile(String.join("|", Project.MANIFESTS, SchemaFiles.NAMES, GraphQlFiles.NAMES), Pattern.DOTALL);

    private final Workspace workspace;
    private final List<String> notes;
    private final List<Path> files;
    private final List<Project> projects;

    /** The notes get a line for each thing that was seen but not used. */
    Survey(Workspace workspace, List<String> notes) {
        this.workspace = workspace;
        this.notes = notes;
        this.files = Workspace.ownFiles(workspace.root(), OF_INTEREST);
        List<Project> found = files.stream()
                .flatMap(file -> Project.read(file, workspace.root()).stream())
                .toList();
        this.projects = found.isEmpty() ? List.of(Project.none(workspace.root())) : found;
    }

    /** A project that has generators already has said what it wants, so then other sources are only mentioned. */
    List<Wish> wishes() {
        Set<List<?>> seen = new HashSet<>();
        List<Wish> old = projects.stream()
                .flatMap(project -> new OldGenerators(workspace, project, notes).wishes().stream())
                // A script that watches or checks repeats the call.
                .filter(wish ->
                        seen.add(Arrays.asList(wish.project(), wish.source().inputs(), wish.oldOutput())))
                .toList();
        SchemaFiles schemas = new SchemaFiles(workspace, files, notes);
        List<Found> sources = new ArrayList<>(schemas.found());
        if (!Lists.any(old, wish -> wish.source().facts().contains("queries"))) {
            sources.addAll(new GraphQlFiles(workspace, files, schemas.introspections()).found(projects, notes));
        }
        if (!old.isEmpty()) {
            sources.stream()
                    .filter(source ->
                            !Lists.any(old, wish -> wish.source().place().equals(source.place())))
                    .forEach(source -> notes.add("Also found, but not converted: " + source.summary() + "."));
            return old;
        }
        List<Wish> wishes =
                sources.stream().flatMap(source -> wishesFor(source).stream()).toList();
        return Lists.any(sources, source -> source.facts().contains("from oapi"))
                ? wishes
                : Lists.concat(wishes, controllers());
    }

    /** The projects with a client for the source get it, and those that hold it. If there is none, the outermost does. */
    private List<Wish> wishesFor(Found source) {
        List<Wish> all = projects.stream()
                .map(project -> new Wish(source, project, null))
                .toList();
        List<Wish> clients = Lists.filter(
                all, wish -> !Recipes.matching("clients", wish.facts()).isEmpty());
        List<Wish> holders = Lists.filter(
                all,
                wish -> wish.project().owns(source.place(), projects)
                        && (clients.isEmpty() || !wish.project().facts().contains("in package.json")));
        return clients.isEmpty() && holders.isEmpty() ? all.subList(0, 1) : Lists.concat(holders, clients);
    }

    /** With springdoc and no description, the controllers are the source. */
    private List<Wish> controllers() {
        List<Wish> wishes = new ArrayList<>();
        for (Project project : projects) {
            Path code = project.folder().resolve("src/main/java");
            if (Project.buildText(project.manifest()).contains("springdoc") && Files.isDirectory(code)) {
                List<String> inputs = List.of(workspace.nameOf(code));
                Found source = new Found("Spring's controllers", code, inputs, Set.of("controllers"), List.of());
                wishes.add(new Wish(source, project, null));
            }
        }
        return wishes;
    }

    /** What the likeliest project would do with a description, if it had one. */
    Wish example() {
        Path file = workspace.root().resolve("openapi.yaml");
        String what = "An OpenAPI description. AsyncAPI, JSON Schema and GraphQL work too";
        return wishesFor(new Found(what, file, List.of(workspace.nameOf(file)), Set.of("from oapi"), List.of()))
                .get(0);
    }
}
