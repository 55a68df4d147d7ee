package dev.typeferry.validate;

import com.networknt.schema.ExecutionContext;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaContext;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.keyword.AbstractKeywordValidator;
import com.networknt.schema.keyword.Keyword;
import com.networknt.schema.keyword.KeywordValidator;
import com.networknt.schema.path.NodePath;
import java.util.List;
import java.util.function.BiFunction;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.StringNode;

/** A keyword that replaces networknt's, to explain a failure better. It keeps its state in the {@link Evaluation}. */
abstract class OwnKeyword extends AbstractKeywordValidator {
    static final List<Keyword> ALL = List.of(
            new Declared("anyOf", UnionKeyword::new),
            new Declared("oneOf", UnionKeyword::new),
            new Declared("pattern", PatternKeyword::new),
            new Declared("propertyNames", PropertyNamesKeyword::new));

    /** The schema that holds the keyword. */
    final Schema holder;

    OwnKeyword(String name, Schema holder) {
        super(name, holder.getSchemaNode().get(name), holder.getSchemaLocation().append(name));
        this.holder = holder;
    }

    abstract void check(Evaluation evaluation, JsonNode node, JsonNode root, NodePath location);

    @Override
    public final void validate(ExecutionContext context, JsonNode node, JsonNode root, NodePath location) {
        check((Evaluation) context, node, root, location);
    }

    private record Declared(String name, BiFunction<String, Schema, OwnKeyword> factory) implements Keyword {
        @Override
        public String getValue() {
            return name;
        }

        @Override
        public KeywordValidator newValidator(
                SchemaLocation at, JsonNode setting, Schema holder, SchemaContext context) {
            return factory.apply(name, holder);
        }
    }

    /** networknt's own would log the pattern when a match is refused. */
    private static final class PatternKeyword extends OwnKeyword {
        PatternKeyword(String name, Schema holder) {
            super(name, holder);
        }

        @Override
        void check(Evaluation evaluation, JsonNode node, JsonNode root, NodePath location) {
            evaluation.moveTo(location);
            if (node.isString() && !evaluation.matches(schemaNode.asString(), node.asString())) {
                evaluation.fail(Failure.of(getKeyword(), location, holder).asError());
            }
        }
    }

    /** Passes on what is wrong with a name, where networknt's own keeps only its wording. */
    private static final class PropertyNamesKeyword extends OwnKeyword {
        private final Schema names;

        PropertyNamesKeyword(String name, Schema holder) {
            super(name, holder);
            this.names = holder.getSchemaContext().newSchema(schemaLocation, schemaNode, holder);
        }

        @Override
        void check(Evaluation evaluation, JsonNode node, JsonNode root, NodePath location) {
            for (String name : node.propertyNames()) {
                evaluation
                        .attempt(names, StringNode.valueOf(name), root, location.append(name))
                        .forEach(error ->
                                evaluation.fail(Failure.of(error).asKeyFailure().asError()));
            }
        }
    }
}
