package dev.typeferry.project.init;

import dev.typeferry.format.files.DiskFiles;
import dev.typeferry.project.Generator;
import dev.typeferry.project.disk.OutputFile;
import dev.typeferry.project.init.Proposals.Proposal;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Stacks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Writes a first build file for the project in a folder. */
public final class Init {
    static final String BUILD_FILE = Generator.BUILD_FILES.get(0);

    private static final List<String> NOTHING_FOUND = List.of(
            "Found no OpenAPI, AsyncAPI, JSON Schema or GraphQL to convert.",
            "Not searched: tests, examples, build outputs, what Git ignores, and folders with a typeferry.yaml.");

    private Init() {}

    /** Returns the lines that tell the user what was done. A folder that has a build file is refused. */
    public static List<String> run(Path folder) {
        for (String name : Generator.BUILD_FILES) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw Refusal.of(
                        Refusal.Kind.UNPROCESSABLE,
                        OutputFile.CONFLICT,
                        name + " exists already, and is not replaced.",
                        "Run it with 'typeferry generate', or move it away to start again.");
            }
        }
        return Stacks.call(Stacks.bytesFor(Limits.DEFAULT), () -> write(new Workspace(folder)));
    }

    private static List<String> write(Workspace workspace) {
        List<String> notes = new ArrayList<>();
        Survey survey = new Survey(workspace, notes);
        Proposals proposals = new Proposals(workspace, notes);
        List<Proposal> conversions = survey.wishes().stream().map(proposals::of).toList();
        if (conversions.isEmpty()) {
            notes.addAll(NOTHING_FOUND);
            create(workspace, BuildFileText.withExample(workspace.root(), proposals.of(survey.example()), notes));
            return Lists.concat(
                    notes, List.of("Wrote typeferry.yaml with an example. Fill it in, then run: typeferry generate"));
        }
        create(workspace, BuildFileText.of(workspace.root(), conversions, notes));
        List<String> lines = new ArrayList<>();
        conversions.forEach(each -> lines.add(each.source().summary() + " -> " + each.output()));
        lines.addAll(notes);
        lines.add("Wrote typeferry.yaml. Read its comments, then run: typeferry generate");
        return lines;
    }

    private static void create(Workspace workspace, String text) {
        try {
            Path file = workspace.root().resolve(BUILD_FILE);
            Files.write(file, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE_NEW);
        } catch (IOException failure) {
            String message = "Cannot write " + BUILD_FILE + ": " + DiskFiles.reason(failure) + ".";
            throw Refusal.of(Refusal.Kind.UNPROCESSABLE, OutputFile.NOT_WRITABLE, message, null);
        }
    }
}
