package dev.typeferry.schemacheck;

import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.path.NodePath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.JsonNode;

/**
 * Picks, among the members of a union that all refuse a value, the one that its author most plausibly meant. Best is a
 * member of the value's own type whose tag (a property with one allowed value) agrees, that declares most of the value's
 * properties, and that has the fewest errors. If the type or the tag suits no member, one error lists what would.
 */
final class ClosestMember {
    private final JsonNode node;
    private final int depth;
    private final Evaluation evaluation;
    private final List<Failure> wrongTypes = new ArrayList<>();
    private final Map<String, List<Failure>> wrongTags = new LinkedHashMap<>();
    private List<Error> best = List.of();
    private long bestScore = Long.MIN_VALUE;

    ClosestMember(JsonNode node, NodePath location, Evaluation evaluation) {
        this.node = node;
        this.depth = location.getNameCount();
        this.evaluation = evaluation;
    }

    void consider(Schema member, List<Error> errors) {
        Failure wrongType = null;
        Failure wrongTag = null;
        for (Error error : errors) {
            Failure failure = Failure.of(error);
            if (failure.expected() != null && !failure.onKey()) {
                int below = failure.location().getNameCount() - depth;
                if (below == 0 && (wrongType == null || wrongType.keyword().equals("type"))) {
                    wrongType = failure;
                } else if (below == 1 && wrongTag == null && node.isObject() && failure.wantsOneValue()) {
                    wrongTag = failure;
                }
            }
        }
        if (wrongType != null) {
            wrongTypes.add(wrongType);
        } else if (wrongTag != null) {
            wrongTags
                    .computeIfAbsent(wrongTag.location().getName(-1), tag -> new ArrayList<>())
                    .add(wrongTag);
        } else {
            rank(member, errors);
        }
    }

    private void rank(Schema member, List<Error> errors) {
        long known = evaluation.declaredNames(member).stream().filter(node::has).count();
        // Errors deeper inside the value show that its outer structure fits the member.
        long score = 2 * known
                - errors.stream()
                        .filter(error -> Failure.of(error).location().getNameCount() <= depth + 1)
                        .count();
        if (score > bestScore) {
            bestScore = score;
            best = errors;
        }
    }

    /** The errors to report; {@code otherwise} if no member was considered. */
    List<Error> errors(Failure otherwise) {
        if (!best.isEmpty()) {
            return best;
        }
        List<Failure> refusals = wrongTags.values().stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(wrongTypes);
        if (refusals.isEmpty()) {
            return List.of(otherwise.asError());
        }
        Expected expected = Expected.anyOf(refusals.stream()
                .map(failure -> Objects.requireNonNull(failure.expected()))
                .toList());
        return List.of(refusals.get(0).expecting(expected).asError());
    }
}
