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
import dev.typeferry.text.Job;
import dev.typeferry.tree.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Makes networknt's schema for a type. networknt never sees the user's document, only what our writer makes of its
 * graph, with numbers for names: there is no reference in that but to its own definitions, and it may load nothing.
 */
final class TypeSchema {
    /** networknt would compile the definitions whether or not the value reaches them. */
    private static final Set<String> SKIPPED = Set.of("$defs", "definitions");

    private static final Dialect DIALECT = dialect();

    private TypeSchema() {}

    static JsonValue write(Graph graph, Definition type, Job job) {
        return JsonSchemaWriter.document(
                numbered(graph, type, job), dev.typeferry.format.jsonschema.dialect.Dialect.DRAFT_2020, job);
    }

    static Schema compile(JsonValue document, Evaluation evaluation) {
        SchemaRegistryConfig config = SchemaRegistryConfig.builder()
                .preloadSchema(false)
                .regularExpressionFactory(pattern -> text -> evaluation.matches(pattern, text))
                .build();
        return SchemaRegistry.withDialect(
                        DIALECT,
                        registry -> registry.schemaRegistryConfig(config)
                                .schemaLoader(loader -> loader.allow(iri -> false)))
                .getSchema(JacksonTrees.of(document));
    }

    /** The type as the root, and the definitions that it reaches, all without annotations. */
    private static Graph numbered(Graph graph, Definition root, Job job) {
        Graph reached = Selection.keep(new Graph(graph.definitions(), root.name(), List.of()), List.of(root.name()));
        Map<String, String> numbers = new HashMap<>();
        reached.names().forEach(name -> numbers.put(name, "T" + numbers.size()));
        Graph bare = reached.mapTypes(type -> Types.rewrite(type, Type::withoutAnnotations));
        return Naming.asAsked(bare, name -> numbers.getOrDefault(name, name), job)
                .graph();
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
