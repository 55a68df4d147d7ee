package dev.typeferry.format.jsonschema.reader;

import dev.typeferry.format.Input;
import dev.typeferry.format.files.FilePaths;
import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.format.jsonschema.dialect.Vocabulary;
import dev.typeferry.model.Annotations;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Meta;
import dev.typeferry.option.CommonOptions;
import dev.typeferry.option.Options;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a JSON Schema document: a root schema, a holder of definitions, or a list or map of schemas. */
public final class JsonSchemaReader {
    private static final List<String> HOLDERS = List.of("definitions", "$defs");
    private static final int LONGEST_NAMING_TITLE = 40;
    private static final int MOST_WORDS_IN_NAMING_TITLE = 4;

    private final Input input;
    private final Options options;
    private final SchemaLibrary library;

    private JsonSchemaReader(Input input, JsonValue root, Dialect fallback, Options options, Job job) {
        this.input = input;
        this.options = options;
        this.library = new SchemaLibrary(input, root, fallback, options, job);
    }

    public static Graph read(Input input, Options options, Job job) {
        return read(input, Dialect.UNSTATED, options, job);
    }

    static Graph read(Input input, Dialect fallback, Options options, Job job) {
        JsonValue root = input.tree(input.document());
        if (root instanceof JsonObject map && Vocabulary.isMapOfSchemas(map) && fallback == Dialect.UNSTATED) {
            // Such a file is the schemas of an OpenAPI description, kept apart.
            SchemaLibrary library = new SchemaLibrary(input, root, Dialect.OPENAPI_3_1, options, job);
            library.declareAll(library.document().entriesWithoutExtensions());
            return library.toGraph(options.find(CommonOptions.ROOT_NAME).orElse(null));
        }
        JsonSchemaReader reader = new JsonSchemaReader(input, root, fallback, options, job);
        if (root instanceof JsonArray list) {
            return reader.readList(list);
        }
        if (!(root instanceof JsonObject || root instanceof JsonBoolean)) {
            throw job.refusal(
                    root instanceof JsonNull ? Code.EMPTY_DOCUMENT : Code.INVALID_DOCUMENT,
                    root.span(),
                    "A JSON Schema is an object, a boolean or a list of schemas, but this document is "
                            + root.kind().phrase() + ".");
        }
        return reader.readRoot(root);
    }

    private Graph readList(JsonArray list) {
        for (int i = 0; i < list.items().size(); i++) {
            JsonValue schema = list.items().get(i);
            JsonObject object = schema instanceof JsonObject keywords ? keywords : JsonObject.EMPTY;
            Scope scope = new Scope(
                    library.scope().base(),
                    schema,
                    Dialect.of(schema, library.scope().dialect()),
                    Map.of());
            String name = nameFromId(object).or(() -> nameFromTitle(object)).orElse("Schema" + (i + 1));
            declareDefinitions(object, scope);
            Target listed = new Target(schema, scope, List.of(name));
            library.declare(name, List.of(), listed, schema.span());
            library.resolver().addListed(name, listed);
        }
        return library.toGraph(null);
    }

    private Graph readRoot(JsonValue root) {
        JsonObject schema = root instanceof JsonObject object ? object : JsonObject.EMPTY;
        Optional<String> givenName = options.find(CommonOptions.ROOT_NAME);
        String name = givenName.orElseGet(() -> derivedName(schema));
        boolean declared =
                HOLDERS.stream().anyMatch(holder -> schema.object(holder).has(name));
        String rootName = null;
        if (declared && (isAliasOf(schema, name) || (givenName.isPresent() && !describesValues(schema)))) {
            rootName = name;
        } else if (givenName.isPresent() || describesValues(schema)) {
            rootName = library.declare(
                    declared && givenName.isEmpty() ? name + "Root" : name,
                    List.of(),
                    new Target(root, library.scope(), List.of()),
                    root.span());
        }
        declareDefinitions(schema, library.scope());
        return withId(library.toGraph(rootName), library.scope().idOf(schema));
    }

    private void declareDefinitions(JsonObject schema, Scope outer) {
        for (String holder : HOLDERS) {
            JsonValue named = schema.get(holder);
            if (named != null) {
                library.declareAll(Part.at(new Target(named, library.enter(schema, outer), List.of(holder)), library)
                        .entries());
            }
        }
    }

    private static boolean describesValues(JsonObject schema) {
        return HOLDERS.stream().noneMatch(schema::has)
                || schema.members().stream().anyMatch(member -> Vocabulary.asserts(member.key()));
    }

    private static boolean isAliasOf(JsonObject schema, String name) {
        return HOLDERS.stream().anyMatch(holder -> ("#/" + holder + "/" + name).equals(schema.string("$ref")))
                && schema.members().stream()
                                .filter(member -> Vocabulary.asserts(member.key()))
                                .count()
                        == 1;
    }

    private String derivedName(JsonObject schema) {
        return nameFromTitle(schema)
                .or(() -> nameFromId(schema))
                .or(() -> asName(FilePaths.stem(FilePaths.of(input.document()))))
                .orElse("Root");
    }

    private static Optional<String> nameFromTitle(JsonObject schema) {
        return Optional.ofNullable(schema.string("title"))
                .or(() -> Optional.ofNullable(schema.string("name")))
                .filter(title -> title.length() <= LONGEST_NAMING_TITLE
                        && title.split(" ", -1).length <= MOST_WORDS_IN_NAMING_TITLE)
                .flatMap(JsonSchemaReader::asName);
    }

    private static Optional<String> nameFromId(JsonObject schema) {
        return Optional.ofNullable(schema.string("$id"))
                .or(() -> Optional.ofNullable(schema.string("id")))
                .flatMap(id -> asName(FilePaths.stem(id)));
    }

    private static Optional<String> asName(String words) {
        return Optional.of(Words.pascalCase(words)).filter(name -> !name.isEmpty());
    }

    /** Other documents refer to the root by its identifier, so that one is kept; the inner ones have done their job. */
    private static Graph withId(Graph graph, @Nullable String id) {
        if (id == null || graph.root() == null) {
            return graph;
        }
        Annotations identified = Annotations.builder()
                .extensions(JsonObject.of("$id", JsonString.of(id)))
                .build();
        return graph.mapDefinitions(definition -> definition.name().equals(graph.root())
                ? definition.withType(
                        definition.type().under(new Meta(definition.type().span(), identified)))
                : definition);
    }
}
