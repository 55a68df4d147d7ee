package dev.typeferry.validate;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.Keyword;
import dev.typeferry.format.jsonschema.writer.JsonSchemaWriter;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.pass.Naming;
import dev.typeferry.pass.Selection;
import dev.typeferry.schemacheck.CustomKeyword;
import dev.typeferry.schemacheck.Evaluation;
import dev.typeferry.schemacheck.JacksonTrees;
import dev.typeferry.schemacheck.StringFormats;
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonValue;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Makes networknt's schema for a type. networknt never sees the user's document, only what our writer makes of its
 * graph, with numbers for names: there is no reference in that but to its own definitions, and it may load nothing.
 */
final class TypeSchema {
    /** networknt would compile the definitions whether or not the value reaches them. */
    private static final Set<String> SKIPPED = Set.of("$defs", "definitions");

    private static final Dialect DIALECT = dialect();

    private TypeSchema() {}

    /** The type as the root, and the definitions that it reaches. */
    static JsonValue write(Graph graph, Definition type, Job job) {
        return write(
                new Graph(graph.definitions(), type.name(), List.of()), List.of(type.name()), new HashMap<>(), job);
    }

    /** Some types and those that they reach, without annotations. {@code numbers} is given the name that each gets. */
    static JsonValue write(Graph graph, Collection<String> names, Map<String, String> numbers, Job job) {
        Graph reached = Selection.keep(graph, names);
        reached.names().forEach(name -> numbers.put(name, "T" + numbers.size()));
        Graph bare = reached.mapTypes(type -> Types.rewrite(type, Type::withoutAnnotations));
        Graph numbered = Naming.asAsked(bare, name -> numbers.getOrDefault(name, name), job)
                .graph();
        return JsonSchemaWriter.document(numbered, dev.typeferry.format.jsonschema.dialect.Dialect.DRAFT_2020, job);
    }

    static Schema compile(JsonValue document, Supplier<Evaluation> evaluation) {
        SchemaRegistryConfig config = SchemaRegistryConfig.builder()
                .preloadSchema(false)
                .regularExpressionFactory(pattern -> text -> evaluation.get().matches(pattern, text))
                .build();
        return SchemaRegistry.withDialect(
                        DIALECT,
                        registry -> registry.schemaRegistryConfig(config)
                                .schemaLoader(loader -> loader.allow(iri -> false)))
                .getSchema(JacksonTrees.of(document));
    }

    private static Dialect dialect() {
        Dialect standard = Dialects.getDraft202012();
        List<Keyword> keywords = standard.getKeywords().values().stream()
                .filter(keyword -> !SKIPPED.contains(keyword.getValue()))
                .toList();
        return Dialect.builder(standard.getId())
                .specificationVersion(SpecificationVersion.DRAFT_2020_12)
                .keywords(keywords)
                .keywords(CustomKeyword.all())
                .formats(StringFormats.ALL)
                .unknownKeywordFactory((keyword, context) -> null)
                .build();
    }
}
