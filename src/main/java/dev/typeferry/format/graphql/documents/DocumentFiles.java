package dev.typeferry.format.graphql.documents;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.graphql.reader.ImportLine;
import dev.typeferry.format.graphql.reader.SchemaFiles;
import dev.typeferry.format.graphql.syntax.Schema;
import dev.typeferry.format.graphql.syntax.SchemaBuilder;
import dev.typeferry.format.graphql.syntax.SdlParser;
import dev.typeferry.format.javascript.syntax.Parser;
import dev.typeferry.format.javascript.syntax.Template;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Excerpt;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import graphql.language.Definition;
import graphql.language.FragmentDefinition;
import graphql.language.SDLDefinition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Gathers the operations, the fragments and the schema. Only the inputs give operations. Any file may give fragments, and
 * may add to the schema, as a client's local fields do.
 */
final class DocumentFiles {
    private static final String[] GRAPHQL = {"graphql", "graphqls", "gql"};
    private static final String[] SCRIPTS = {"ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs"};

    /** Such a file is a part of the schema, and graphql-java would refuse older syntax that the other parts may have. */
    private static final Pattern DECLARATION_FIRST = Pattern.compile(
            "(?:\\s++|#.*+)*+(?:\"|(?:type|input|enum|interface|union|scalar|extend|schema|directive)\\b)");

    /** Most of a project's scripts have no query, and need not be parsed. */
    private static final Pattern MAY_HAVE_TEMPLATE =
            Pattern.compile("(?:gql|graphql)\\s*+[`(<]|GraphQL\\s*+\\*/|`\\s*+#graphql");

    private static final Pattern TEMPLATE_START = Pattern.compile("\\b(?:gql|graphql)\\s*+\\(?\\s*+`");

    /** A method named {@code graphql} is some client's, and may well ask another server. */
    private static final Pattern TAG =
            Pattern.compile("(?s)(?:(?:[\\w$]++\\.)?gql|graphql)(?:<.*>)?|.*/\\*\\s*+GraphQL\\s*+\\*/");

    private static final Pattern MARK = Pattern.compile("`\\s*+#graphql\\b");

    /** The operations and fragments of the inputs, in their order. */
    final List<Definition<?>> wanted = new ArrayList<>();

    /** Those of all files. Several may have one name. */
    final Map<String, List<FragmentDefinition>> fragments = new HashMap<>();

    final Schema schema;
    final boolean schemaIsInput;

    private final Input input;
    private final DocumentParser parser;
    private final Job job;
    private final SchemaBuilder builder;
    private final Deque<Source> imported = new ArrayDeque<>();

    DocumentFiles(Input input, String schemaPath, DocumentParser parser, Options options, Job job) {
        this.input = input;
        this.parser = parser;
        this.job = job;
        this.builder = new SchemaBuilder(job);
        Source schemaFile = findSchema(schemaPath);
        this.schemaIsInput = input.entries().contains(schemaFile);
        Set<Source> done = new HashSet<>();
        if (schemaFile.hasExtension(SCRIPTS)) {
            imported.add(schemaFile);
        } else {
            done.addAll(SchemaFiles.add(schemaFile, builder, input, options, job));
        }
        for (Source entry : input.entries()) {
            if (done.add(entry)) {
                readInput(entry);
            }
        }
        imported.addAll(
                Lists.filter(input.supplied(), file -> file.hasExtension(GRAPHQL) || file.hasExtension(SCRIPTS)));
        while (!imported.isEmpty()) {
            Source file = imported.remove();
            if (done.add(file)) {
                read(file, file.hasExtension(SCRIPTS), false);
            }
        }
        this.schema = builder.build();
        if (schema.types().isEmpty()) {
            throw job.refusal(Code.INVALID_DOCUMENT, schemaFile.span(0, 0), "The schema declares no type.");
        }
    }

    private Source findSchema(String path) {
        String hint = FilePaths.isUri(path)
                ? "Typeferry opens no URL. Save the schema, or the result of an introspection query, as a file."
                : input.files().readsDisk() ? null : "Send it in 'files', under that name.";
        return input.find(FilePaths.ofName(path))
                .orElseThrow(() -> Refusal.badRequest(
                        Code.INVALID_OPTION,
                        "The option gqlSchema names '" + path + "', but there is no such file.",
                        hint));
    }

    /** Pasted text has no name to tell its kind. Among many inputs, such as a folder's, some may be of neither. */
    private void readInput(Source entry) {
        if (entry.hasExtension(GRAPHQL) || entry.hasExtension(SCRIPTS)) {
            read(entry, entry.hasExtension(SCRIPTS), true);
        } else if (input.entries().size() == 1) {
            read(entry, TEMPLATE_START.matcher(entry.text()).find(), true);
        } else {
            job.reportOnce(
                    Code.NOT_CONVERTED,
                    entry.span(0, 0),
                    "Only GraphQL files and scripts can hold queries, so this input and others like it are skipped.",
                    null);
        }
    }

    private void read(Source file, boolean isScript, boolean isInput) {
        if (!isScript) {
            Span whole = file.span(0, file.text().length());
            Consumer<Span> operations = part -> add(parser.parse(Excerpt.of(part), List.of()), isInput);
            if (DECLARATION_FIRST.matcher(file.text()).lookingAt()) {
                SdlParser.parse(whole, builder, operations, job);
            } else {
                operations.accept(whole);
            }
            // An import that leads nowhere matters only if a fragment is missing, which is refused where it is used.
            ImportLine.in(file)
                    .forEach(line -> input.find(FilePaths.resolve(FilePaths.of(file), line.path()))
                            .ifPresent(imported::add));
        } else if (MAY_HAVE_TEMPLATE.matcher(file.text()).find()) {
            for (Template template : Parser.templates(file, job)) {
                if (TAG.matcher(template.tag()).matches()
                        || MARK.matcher(template.span().text()).lookingAt()) {
                    add(parser.parse(template.content(), template.holes()), isInput);
                }
            }
        }
    }

    private void add(List<Definition<?>> definitions, boolean isInput) {
        for (Definition<?> definition : definitions) {
            if (definition instanceof FragmentDefinition fragment) {
                fragments
                        .computeIfAbsent(fragment.getName(), unused -> new ArrayList<>(1))
                        .add(fragment);
            }
            if (definition instanceof SDLDefinition) {
                SdlParser.parse(parser.extent(definition), builder, job);
            } else if (isInput) {
                wanted.add(definition);
            }
        }
    }
}
