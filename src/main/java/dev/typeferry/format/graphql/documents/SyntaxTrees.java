package dev.typeferry.format.graphql.documents;

import dev.typeferry.format.graphql.reader.GraphQlReader;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonArray;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import graphql.language.Argument;
import graphql.language.ArrayValue;
import graphql.language.BooleanValue;
import graphql.language.Directive;
import graphql.language.DirectivesContainer;
import graphql.language.EnumValue;
import graphql.language.Field;
import graphql.language.FloatValue;
import graphql.language.FragmentDefinition;
import graphql.language.InlineFragment;
import graphql.language.IntValue;
import graphql.language.ListType;
import graphql.language.NamedNode;
import graphql.language.Node;
import graphql.language.NonNullType;
import graphql.language.ObjectField;
import graphql.language.ObjectValue;
import graphql.language.OperationDefinition;
import graphql.language.SelectionSet;
import graphql.language.SelectionSetContainer;
import graphql.language.StringValue;
import graphql.language.TypeName;
import graphql.language.VariableDefinition;
import graphql.language.VariableReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns graphql-java's nodes into those of graphql-js, which is what JavaScript's clients take. Empty lists are left out. */
record SyntaxTrees(boolean addsTypename, Job job) {
    private static final Field TYPENAME = new Field(GraphQlReader.TYPENAME);

    JsonObject of(Node<?> node) {
        job.tick();
        // The two libraries have the same names for most kinds of node.
        JsonObject.Builder tree = JsonObject.builder()
                .put(
                        "kind",
                        node instanceof TypeName
                                ? "NamedType"
                                : node instanceof VariableReference
                                        ? "Variable"
                                        : node.getClass().getSimpleName());
        if (node instanceof VariableDefinition variable) {
            tree.put("variable", of(VariableReference.of(variable.getName())));
            put(tree, "type", variable.getType());
            put(tree, "defaultValue", variable.getDefaultValue());
        } else if (node instanceof EnumValue value) {
            tree.put("value", value.getName());
        } else if (node instanceof NamedNode<?> named) {
            tree.put("name", name(named.getName()));
        }
        addParts(node, tree);
        addValue(node, tree);
        if (node instanceof DirectivesContainer<?> container) {
            put(tree, "directives", container.getDirectives());
        }
        if (node instanceof SelectionSetContainer<?> parent) {
            put(
                    tree,
                    "selectionSet",
                    node instanceof Field ? withTypename(parent.getSelectionSet()) : parent.getSelectionSet());
        }
        return tree.build();
    }

    private void addParts(Node<?> node, JsonObject.Builder tree) {
        if (node instanceof Field field) {
            tree.put("alias", name(field.getAlias()));
            put(tree, "arguments", field.getArguments());
        } else if (node instanceof SelectionSet set) {
            put(tree, "selections", set.getSelections());
        } else if (node instanceof OperationDefinition operation) {
            tree.put("operation", operation.getOperation().name().toLowerCase(Locale.ROOT));
            put(tree, "variableDefinitions", operation.getVariableDefinitions());
        } else if (node instanceof FragmentDefinition fragment) {
            put(tree, "typeCondition", fragment.getTypeCondition());
        } else if (node instanceof InlineFragment fragment) {
            put(tree, "typeCondition", fragment.getTypeCondition());
        } else if (node instanceof Directive directive) {
            put(tree, "arguments", directive.getArguments());
        } else if (node instanceof ListType || node instanceof NonNullType) {
            put(tree, "type", node.getChildren().get(0));
        }
    }

    private void addValue(Node<?> node, JsonObject.Builder tree) {
        if (node instanceof Argument || node instanceof ObjectField) {
            put(tree, "value", node.getChildren().get(0));
        } else if (node instanceof StringValue value) {
            tree.put("value", value.getValue());
        } else if (node instanceof BooleanValue value) {
            tree.put("value", value.isValue());
        } else if (node instanceof IntValue value) {
            tree.put("value", value.getValue().toString());
        } else if (node instanceof FloatValue value) {
            String digits = value.getValue().toString();
            tree.put("value", digits.matches("-?\\d+") ? digits + ".0" : digits);
        } else if (node instanceof ArrayValue list) {
            tree.put("kind", "ListValue").put("values", all(list.getValues()));
        } else if (node instanceof ObjectValue object) {
            tree.put("fields", all(object.getObjectFields()));
        }
    }

    /** If the types say that each object has its {@code __typename}, the query must ask for it. */
    private @Nullable SelectionSet withTypename(@Nullable SelectionSet set) {
        if (set == null
                || !addsTypename
                || Lists.any(
                        set.getSelectionsOfType(Field.class),
                        field -> field.getResultKey().equals(TYPENAME.getName())
                                && field.getDirectives().isEmpty())) {
            return set;
        }
        return set.transform(more -> more.selection(TYPENAME));
    }

    private static @Nullable JsonObject name(@Nullable String name) {
        return name == null
                ? null
                : JsonObject.builder().put("kind", "Name").put("value", name).build();
    }

    private void put(JsonObject.Builder tree, String key, @Nullable Node<?> child) {
        tree.put(key, child == null ? null : of(child));
    }

    private void put(JsonObject.Builder tree, String key, List<?> children) {
        tree.put(key, children.isEmpty() ? null : all(children));
    }

    private JsonArray all(List<?> nodes) {
        List<JsonValue> trees = new ArrayList<>();
        nodes.forEach(node -> trees.add(of((Node<?>) node)));
        return JsonArray.of(trees);
    }
}
