package dev.typeferry.format.graphql.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.MissingReferences;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.graphql.syntax.Declaration;
import dev.typeferry.format.graphql.syntax.Field;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.SchemaBuilder;
import dev.typeferry.format.graphql.syntax.TypeRef;
import dev.typeferry.option.Options;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Follows {@code # import} lines. A file that is imported with {@code *} counts as a whole. Of any other, the schema gets
 * what the line names, and the types that this needs.
 */
final class ImportComments {
    private final Input input;
    private final Options options;
    private final Job job;

    private final Map<ImportLine, Optional<Source>> targets = new HashMap<>();
    private final Set<Source> whole = new LinkedHashSet<>();
    private final List<ImportLine> selections = new ArrayList<>();

    /** The files that do not count as a whole, each parsed by itself. */
    private final Map<Source, Schema> libraries = new LinkedHashMap<>();

    ImportComments(Input input, Options options, Job job) {
        this.input = input;
        this.options = options;
        this.job = job;
    }

    /** Adds the files, and what they import, to a schema. Returns all that it has read. */
    Set<Source> addAll(List<Source> files, SchemaBuilder schema) {
        whole.addAll(files);
        Deque<Source> waiting = new ArrayDeque<>(whole);
        while (!waiting.isEmpty()) {
            Source file = waiting.remove();
            SchemaFiles.parseInto(schema, file, input, job);
            for (ImportLine line : ImportLine.in(file)) {
                if (line.takesAll()) {
                    target(line).filter(whole::add).ifPresent(waiting::add);
                } else {
                    selections.add(line);
                }
            }
        }
        loadLibraries();
        if (!libraries.isEmpty()) {
            new Picker(schema).pick();
        }
        Set<Source> read = new HashSet<>(whole);
        read.addAll(libraries.keySet());
        return read;
    }

    private Optional<Source> target(ImportLine line) {
        return targets.computeIfAbsent(line, unused -> {
            String path = FilePaths.resolve(FilePaths.of(line.span().source()), line.path());
            Optional<Source> found = input.find(path).or(() -> suppliedWithNameOf(path));
            if (found.isEmpty()) {
                reportMissing(line, "The imported file '" + line.path() + "' was not found.");
            }
            return found;
        });
    }

    /** All supplied files count as a whole, so it does not matter if one was sent without its folder. */
    private Optional<Source> suppliedWithNameOf(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return input.supplied().stream()
                .filter(file -> ("/" + FilePaths.of(file)).endsWith("/" + name))
                .findFirst();
    }

    private void reportMissing(ImportLine line, String message) {
        MissingReferences.standIn(line.span(), message, "Correct the line, or send the file in 'files'.", options, job);
    }

    private void loadLibraries() {
        Deque<ImportLine> waiting = new ArrayDeque<>(selections);
        while (!waiting.isEmpty()) {
            Source file = target(waiting.remove()).orElse(null);
            if (file != null && !whole.contains(file) && !libraries.containsKey(file)) {
                SchemaBuilder library = new SchemaBuilder(job);
                SchemaFiles.parseInto(library, file, input, job);
                libraries.put(file, library.build());
                waiting.addAll(ImportLine.in(file));
            }
        }
    }

    /** Copies declarations from the libraries into the schema. */
    private final class Picker {
        private final SchemaBuilder schema;
        private final Map<String, Declaration> available = new HashMap<>();
        private final Map<String, List<String>> implementations = new HashMap<>();
        private final Deque<String> needed = new ArrayDeque<>();

        /** The types that have been copied, with the names of the fields that were. */
        private final IdentityHashMap<Declaration, Set<String>> copied = new IdentityHashMap<>();

        Picker(SchemaBuilder schema) {
            this.schema = schema;
        }

        void pick() {
            schema.references().forEach(use -> needed.add(use.name()));
            for (Schema library : libraries.values()) {
                library.types().values().forEach(this::offer);
                library.directives().values().forEach(directive -> {
                    schema.add(directive);
                    directive
                            .arguments()
                            .forEach(argument -> needed.add(argument.type().name()));
                });
            }
            for (ImportLine line : selections) {
                Schema library = target(line).map(libraries::get).orElse(null);
                if (library != null) {
                    line.names().stream()
                            .filter(name -> !name.startsWith("@"))
                            .forEach(name -> pick(name, library, line));
                }
            }
            while (!needed.isEmpty()) {
                Declaration type = available.get(needed.remove());
                if (type != null && !schema.declares(type.name())) {
                    copy(type, "*");
                }
            }
        }

        private void offer(Declaration type) {
            available.putIfAbsent(type.name(), type);
            for (TypeRef base : type.interfaces()) {
                implementations
                        .computeIfAbsent(base.name(), unused -> new ArrayList<>())
                        .add(type.name());
            }
        }

        private void pick(String name, Schema library, ImportLine line) {
            String[] parts = name.split("\\.", 2);
            String field = parts.length == 1 ? "*" : parts[1];
            Declaration type = library.types().getOrDefault(parts[0], available.get(parts[0]));
            if (type != null
                    && (field.equals("*")
                            || Lists.any(type.fields(), each -> each.name().equals(field)))) {
                copy(type, field);
            } else if (!schema.declares(name)) {
                reportMissing(line, "'" + line.path() + "' does not declare " + name + ".");
            }
        }

        /** Copies one field of a type, or with {@code *} all that have not been copied yet. */
        private void copy(Declaration type, String field) {
            boolean isFirst = !copied.containsKey(type);
            Set<String> done = copied.computeIfAbsent(type, unused -> new HashSet<>());
            List<Field> fields = Lists.filter(
                    type.fields(), each -> (field.equals("*") || field.equals(each.name())) && done.add(each.name()));
            job.tick();
            Declaration part =
                    (isFirst ? type : Declaration.of(type.kind(), type.name(), null, type.span())).withFields(fields);
            schema.add(part, schema.declares(type.name()));
            part.references().forEach(use -> needed.add(use.name()));
            needed.addAll(implementations.getOrDefault(type.name(), List.of()));
        }
    }
}
