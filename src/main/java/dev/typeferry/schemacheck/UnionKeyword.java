package dev.typeferry.schemacheck;

import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.path.NodePath;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** {@code anyOf} and {@code oneOf}, which report only the member that was most plausibly meant. */
final class UnionKeyword extends CustomKeyword {
    /** A result that cost more steps than this is remembered. */
    private static final int WORTH_REMEMBERING = 1000;

    private final List<Schema> members = new ArrayList<>();
    private final boolean exclusive;

    UnionKeyword(String name, Schema holder) {
        super(name, holder);
        this.exclusive = name.equals("oneOf");
        for (int i = 0; i < schemaNode.size(); i++) {
            members.add(holder.getSchemaContext().newSchema(schemaLocation.append(i), schemaNode.get(i), holder));
        }
    }

    /**
     * In a recursive union, such as a syntax tree, each member descends into the same children. Without remembering
     * their results, the work would double with each level.
     */
    @Override
    void check(Evaluation evaluation, JsonNode node, JsonNode root, NodePath location) {
        boolean annotates =
                hasUnevaluatedPropertiesInEvaluationPath(evaluation) || hasUnevaluatedItemsInEvaluationPath(evaluation);
        boolean reusable = node.isContainer() && !annotates;
        List<Error> errors = reusable ? evaluation.resultsOf(this).get(node) : null;
        if (errors == null) {
            long before = evaluation.spent();
            errors = tryMembers(evaluation, node, root, location, annotates);
            if (reusable && evaluation.spent() - before > WORTH_REMEMBERING) {
                evaluation.resultsOf(this).put(node, errors);
            }
        }
        errors.forEach(evaluation::fail);
    }

    private List<Error> tryMembers(
            Evaluation evaluation, JsonNode node, JsonNode root, NodePath location, boolean tryAll) {
        ClosestMember plausible = new ClosestMember(node, location, evaluation);
        int matches = 0;
        for (int i = 0; i < members.size() && (tryAll || matches < (exclusive ? 2 : 1)); i++) {
            evaluation.evaluationPathAddLast(i);
            List<Error> errors = evaluation.attempt(members.get(i), node, root, location);
            evaluation.evaluationPathRemoveLast();
            if (errors.isEmpty()) {
                matches++;
            } else if (matches == 0) {
                plausible.consider(members.get(i), errors);
            }
        }
        if (matches == 0) {
            return plausible.errors(Failure.of("false", location, holder));
        }
        return exclusive && matches > 1
                ? List.of(Failure.of(getKeyword(), location, holder).asError())
                : List.of();
    }
}
