package dev.typeferry.schemacheck;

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

/** A keyword that replaces networknt's, to give a better message or to avoid one of its faults. It keeps its state in the {@link Evaluation}. */
public abstract class CustomKeyword extends AbstractKeywordValidator {
    /** The schema that holds the keyword. */
    final Schema holder;

    CustomKeyword(String name, Schema holder) {
        super(name, holder.getSchemaNode().get(name), holder.getSchemaLocation().append(name));
        this.holder = holder;
    }

    public static List<Keyword> all() {
        return List.of(
                new Declared("anyOf", UnionKeyword::new),
                new Declared("oneOf", UnionKeyword::new),
                new Declared("not", NotKeyword::new),
                new Declared("minimum", BoundKeyword::new),
                new Declared("maximum", BoundKeyword::new),
                new Declared("exclusiveMinimum", BoundKeyword::new),
                new Declared("exclusiveMaximum", BoundKeyword::new),
                new Declared("pattern", PatternKeyword::new),
                new Declared("propertyNames", PropertyNamesKeyword::new));
    }

    abstract void check(Evaluation evaluation, JsonNode node, JsonNode root, NodePath location);

    @Override
    public final void validate(ExecutionContext context, JsonNode node, JsonNode root, NodePath location) {
        check((Evaluation) context, node, root, location);
    }

    /** The keyword's value as a schema. */
    final Schema subschema() {
        return holder.getSchemaContext().newSchema(schemaLocation, schemaNode, holder);
    }

    final void fail(Evaluation evaluation, NodePath location) {
        evaluation.fail(Failure.of(getKeyword(), location, holder).asError());
    }

    private record Declared(String name, BiFunction<String, Schema, CustomKeyword> factory) implements Keyword {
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

    /** networknt's own prints its whole schema into each error, also into those that a union discards. */
    private static final class NotKeyword extends CustomKeyword {
        private final Schema excluded = subschema();

        NotKeyword(String name, Schema holder) {
            super(name, holder);
        }

        @Override
        void check(Evaluation evaluation, JsonNode node, JsonNode root, NodePath location) {
            if (evaluation.attempt(excluded, node, root, location).isEmpty()) {
                fail(evaluation, location);
            }
        }
    }

    /** networknt's own throw when a bound of an integer meets a number beyond the range of a long. */
    private static final class BoundKeyword extends CustomKeyword {
        private final int sign;
        private final boolean exclusive;

        BoundKeyword(String name, Schema holder) {
            super(name, holder);
            this.sign = name.equals("minimum") || name.equals("exclusiveMinimum") ? 1 : -1;
            this.exclusive = name.startsWith("exclusive");
        }

        @Override
        void check(Evaluation evaluation, JsonNode node, JsonNode root, NodePath location) {
            if (node.isNumber() && schemaNode.isNumber()) {
                int inside = sign * node.decimalValue().compareTo(schemaNode.decimalValue());
                if (inside < 0 || (inside == 0 && exclusive)) {
                    fail(evaluation, location);
                }
            }
        }
    }

    /** networknt's own would log the pattern when a match is refused. */
    private static final class PatternKeyword extends CustomKeyword {
        PatternKeyword(String name, Schema holder) {
            super(name, holder);
        }

        @Override
        void check(Evaluation evaluation, JsonNode node, JsonNode root, NodePath location) {
            evaluation.moveTo(location);
            if (node.isString() && !evaluation.matches(schemaNode.asString(), node.asString())) {
                fail(evaluation, location);
            }
        }
    }

    /** Keeps the failure of a property name, of which networknt's own keeps only the message. */
    private static final class PropertyNamesKeyword extends CustomKeyword {
        private final Schema names = subschema();

        PropertyNamesKeyword(String name, Schema holder) {
            super(name, holder);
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
