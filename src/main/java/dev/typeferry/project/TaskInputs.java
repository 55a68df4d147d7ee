package dev.typeferry.project;

import dev.typeferry.format.files.DiskTree;
import dev.typeferry.project.disk.FileSearch;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Span;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The files that a task's globs find.
 *
 * @param errors why a glob found nothing. What the others found is listed all the same, so that no output replaces it
 */
record TaskInputs(List<Path> entries, List<Path> supplied, List<Diagnostic> errors) {

    static TaskInputs of(Task task, Path folder, Predicate<Path> skipped) {
        List<Diagnostic> errors = new ArrayList<>();
        Path output = task.output(folder);
        List<Path> entries = search(task.step().inputs(), folder, output, task.placeOf("inputs"), errors);
        List<Path> supplied = search(
                Objects.requireNonNullElse(task.step().with(), List.of()),
                folder,
                output,
                task.placeOf("with"),
                errors);
        entries = Lists.filter(entries, skipped.negate());
        if (entries.isEmpty() && errors.isEmpty()) {
            errors.addAll(Failures.diagnostics(
                    FileSearch.noMatch(String.join(", ", task.step().inputs())), task.placeOf("inputs")));
        }
        return new TaskInputs(entries, Lists.filter(supplied, skipped.negate()), errors);
    }

    private static List<Path> search(
            List<String> globs, Path folder, Path output, Span place, List<Diagnostic> errors) {
        Set<Path> found = new LinkedHashSet<>();
        try {
            FileSearch search = new FileSearch(DiskTree.DISK, folder, globs, true, output);
            for (String glob : search.wanted()) {
                try {
                    found.addAll(search.find(glob));
                } catch (Refusal unmatched) {
                    errors.addAll(Failures.diagnostics(unmatched, place));
                }
            }
        } catch (Refusal | InvalidPathException failure) {
            errors.addAll(Failures.diagnostics(failure, place));
        }
        return List.copyOf(found);
    }

    List<Path> all() {
        return Lists.concat(entries, supplied);
    }
}
