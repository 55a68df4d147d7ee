package dev.typeferry.validate;

import com.networknt.schema.Schema;
import com.networknt.schema.path.NodePath;
import com.networknt.schema.path.PathType;
import dev.typeferry.model.Graph;
import dev.typeferry.schemacheck.CheckBudget;
import dev.typeferry.schemacheck.Evaluation;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Limits;
import dev.typeferry.text.Refusal;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonValue;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

/** Says whether values fit some types of a graph. One thread uses it. */
public final class GraphCheck {
    private final Map<String, String> keys = new HashMap<>();
    private final Map<String, Schema> schemas = new HashMap<>();
    private final Schema document;
    private final Job job;
    private Evaluation evaluation;

    public GraphCheck(Graph graph, Collection<String> names, Job job) {
        this.job = job;
        this.evaluation = new Evaluation(JsonNull.NULL, false, job);
        this.document =
                TypeSchema.compile(TypeSchema.write(Graph.of(graph.definitions()), names, keys, job), () -> evaluation);
    }

    /** The stack that a check needs. */
    public static long stackBytes(Limits limits) {
        return CheckBudget.stackBytes(limits);
    }

    /** The verdict for one of the named types, or none if checking reaches a limit. */
    public Optional<Boolean> accepts(String name, JsonValue value, boolean assertsFormats) {
        return check(name, new Evaluation(value, assertsFormats, job), Evaluation::passes);
    }

    /** Why one of the named types refuses a value. */
    public Optional<String> firstError(String name, JsonValue value) {
        return check(name, new Evaluation(value, false, job), Evaluation::against)
                .flatMap(errors -> errors.stream().findFirst())
                .map(Diagnostic::message);
    }

    private <T> Optional<T> check(String name, Evaluation run, BiFunction<Evaluation, Schema, T> question) {
        NodePath root = new NodePath(PathType.JSON_POINTER);
        Schema schema = schemas.computeIfAbsent(
                name,
                unused -> document.getSubSchema(root.append("$defs").append(Objects.requireNonNull(keys.get(name)))));
        evaluation = run;
        try {
            return Optional.of(question.apply(run, schema));
        } catch (Refusal limitReached) {
            job.checkTime();
            return Optional.empty();
        }
    }
}
