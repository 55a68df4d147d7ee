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
import dev.typeferry.text.Lists;
import dev.typeferry.text.Source;
import dev.typeferry.text.Words;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads JSON Schema documents. Each is a root schema, a holder of definitions, or a list or map of schemas. */
public final class JsonSchemaReader {
    private static final List<String> HOLDERS = List.of("definitions", "$defs");
    private static final int LONGEST_NAMING_TITLE = 40;
    private static final int MOST_WORDS_IN_NAMING_TITLE = 4;

    private final Input input;
    private final SchemaLibrary library;
    private final Job job;
    /** The identifier of each root schema that has one, by the root's name. */
    private final Map<String, String> ids = new HashMap<>();

    private JsonSchemaReader(Input input, Dialect fallback, Options options, Job job) {
        JsonValue root = input.tree(input.document());
        this.input = input;
        this.library = new SchemaLibrary(input, root, dialectOf(root, fallback), options, job);
        this.job = job;
        if (Dialect.of(root, Dialect.DRAFT_7).isSince2019()) {
            input.facts().noteFormatsAreAnnotations();
        }
    }

    public static Graph read(Input input, Options options, Job job) {
        return read(input, Dialect.UNSTATED, options, job);
    }

    /** Reads a draft-07 schema that stands inside a document of another format, as the root {@code rootName}. */
    public static Graph readEmbedded(JsonValue schema, String rootName, Options options, Job job) {
        return read(Input.ofTree(schema, job), Dialect.DRAFT_7, options.with(CommonOptions.ROOT_NAME, rootName), job);
    }

    private static Graph read(Input input, Dialect fallback, Options options, Job job) {
        JsonSchemaReader reader = new JsonSchemaReader(input, fallback, options, job);
        List<Source> others = input.entries().subList(1, input.entries().size());
        List<Target> files = others.stream()
                .map(other -> reader.library.resolver().addEntry(other, dialectOf(input.tree(other), fallback)))
                .toList();
        Target document = new Target(input.tree(input.document()), reader.library.scope(), List.of());
        String root = reader.declareRoot(document, fallback, options.find(CommonOptions.ROOT_NAME));
        files.forEach(file -> reader.declareRoot(file, fallback, Optional.empty()));
        // Roots come first, since a file's own schema has the best right to its name.
        Lists.concat(List.of(document), files).forEach(file -> reader.declareInner(file, fallback));
        return reader.library.toGraph(others.isEmpty() ? root : null, reader::withIds);
    }

    /** A file that is a map of schemas holds those of an OpenAPI description, kept apart. */
    private static Dialect dialectOf(JsonValue root, Dialect fallback) {
        return isMap(root, fallback) ? Dialect.OPENAPI_3_1 : fallback;
    }

    private static boolean isMap(JsonValue root, Dialect fallback) {
        return root instanceof JsonObject map && Vocabulary.isMapOfSchemas(map) && fallback == Dialect.UNSTATED;
    }

    /** The words that tell a file's types from their namesakes in the other inputs. */
    private List<String> contextOf(Target file) {
        return input.entries().size() == 1 ? List.of() : file.folders();
    }

    /** Declares a file's root schema, and returns its name, if the file has one. */
    private @Nullable String declareRoot(Target file, Dialect fallback, Optional<String> givenName) {
        JsonValue root = file.schema();
        if (isMap(root, fallback)) {
            return givenName.orElse(null);
        } else if (root instanceof JsonArray) {
            return null;
        } else if (!(root instanceof JsonObject || root instanceof JsonBoolean)) {
            throw job.refusal(
                    root instanceof JsonNull ? Code.EMPTY_DOCUMENT : Code.INVALID_DOCUMENT,
                    root.span(),
                    "A JSON Schema is an object, a boolean or a list of schemas, but this document is "
                            + root.kind().phrase() + ".");
        }
        JsonObject schema = root instanceof JsonObject object ? object : JsonObject.EMPTY;
        String name = givenName.orElseGet(() -> derivedName(schema, file.source()));
        boolean declared = Lists.any(HOLDERS, holder -> schema.object(holder).has(name));
        String rootName = null;
        if (declared && (isAliasOf(schema, name) || (givenName.isPresent() && !describesValues(schema)))) {
            rootName = name;
        } else if (givenName.isPresent() || describesValues(schema)) {
            rootName = library.declare(
                    declared && givenName.isEmpty() ? name + "Root" : name, contextOf(file), file, root.span());
        }
        String id = file.scope().idOf(schema);
        if (rootName != null && id != null) {
            ids.putIfAbsent(rootName, id);
        }
        return rootName;
    }

    private void declareInner(Target file, Dialect fallback) {
        if (isMap(file.schema(), fallback)) {
            library.declareAll(Part.at(file, library).entriesWithoutExtensions(), contextOf(file));
        } else if (file.schema() instanceof JsonArray list) {
            declareListed(list, file);
        } else if (file.schema() instanceof JsonObject schema) {
            declareDefinitions(schema, file.scope(), contextOf(file));
        }
    }

    private void declareListed(JsonArray list, Target file) {
        for (int i = 0; i < list.items().size(); i++) {
            JsonValue schema = list.items().get(i);
            JsonObject object = schema instanceof JsonObject keywords ? keywords : JsonObject.EMPTY;
            SchemaScope scope = new SchemaScope(
                    file.scope().base(), schema, Dialect.of(schema, file.scope().dialect()), Map.of());
            String name = nameFromId(object).or(() -> nameFromTitle(object)).orElse("Schema" + (i + 1));
            declareDefinitions(object, scope, contextOf(file));
            Target listed = new Target(schema, scope, List.of(name));
            library.declare(name, contextOf(file), listed, schema.span());
            library.resolver().addListed(name, listed);
        }
    }

    private void declareDefinitions(JsonObject schema, SchemaScope outer, List<String> context) {
        for (String holder : HOLDERS) {
            JsonValue named = schema.get(holder);
            if (named != null) {
                library.declareAll(
                        Part.at(new Target(named, library.enter(schema, outer), List.of(holder)), library)
                                .entries(),
                        context);
            }
        }
    }

    private static boolean describesValues(JsonObject schema) {
        return HOLDERS.stream().noneMatch(schema::has)
                || schema.members().stream().anyMatch(member -> Vocabulary.asserts(member.key()));
    }

    private static boolean isAliasOf(JsonObject schema, String name) {
        return HOLDERS.stream().anyMatch(holder -> ("#/" + holder + "/" + name).equals(schema.string("$ref")))
                && Lists.filter(schema.members(), member -> Vocabulary.asserts(member.key()))
                                .size()
                        == 1;
    }

    private static String derivedName(JsonObject schema, Source file) {
        return nameFromTitle(schema)
                .or(() -> nameFromId(schema))
                .or(() -> asName(FilePaths.stem(FilePaths.of(file))))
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
    private Graph withIds(Graph graph) {
        return graph.mapDefinitions(definition -> {
            String id = ids.get(definition.name());
            if (id == null) {
                return definition;
            }
            Annotations identified = Annotations.builder()
                    .extensions(JsonObject.of("$id", JsonString.of(id)))
                    .build();
            return definition.withType(
                    definition.type().under(new Meta(definition.type().span(), identified)));
        });
    }
}
