package dev.typeferry.schemacheck;

import com.networknt.schema.Error;
import com.networknt.schema.ExecutionConfig;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.Schema;
import com.networknt.schema.path.NodePath;
import com.networknt.schema.path.PathType;
import dev.typeferry.regex.Regex;
import dev.typeferry.text.Code;
import dev.typeferry.text.Diagnostic;
import dev.typeferry.text.Job;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonPointers;
import dev.typeferry.tree.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import tools.jackson.databind.JsonNode;

/** One run of networknt's validator over one value: it keeps the run within its budget, and collects its failures. */
public final class Evaluation extends ExecutionContext {
    static final Code PATTERN_NOT_CHECKED = Code.loss("pattern-not-checked", Severity.WARNING);
    static final Code TOO_MANY_ERRORS = Code.note("too-many-errors", Severity.INFO);
    public static final int MAX_ERRORS = 1000;

    private final JsonValue value;
    private final Job job;
    private final CheckBudget budget;
    private final Map<String, Optional<Regex>> patterns = new HashMap<>();
    private final Map<UnionKeyword, Map<JsonNode, List<Error>>> unionResults = new HashMap<>();
    private final Map<Schema, Set<String>> declaredNames = new HashMap<>();
    private NodePath location = new NodePath(PathType.JSON_POINTER);

    public Evaluation(JsonValue value, boolean assertFormats, Job job) {
        super(ExecutionConfig.builder().formatAssertionsEnabled(assertFormats).build());
        this.value = value;
        this.job = job;
        this.budget = new CheckBudget(value, this::place, job);
    }

    public List<Diagnostic> against(Schema schema) {
        schema.validate(this, JacksonTrees.of(value));
        if (getErrors().size() >= MAX_ERRORS) {
            reportTooManyErrors(job);
        }
        return Explainer.explain(getErrors().stream().map(Failure::of).toList(), value, job);
    }

    public boolean passes(Schema schema) {
        schema.validate(this, JacksonTrees.of(value));
        return getErrors().isEmpty();
    }

    public static void reportTooManyErrors(Job job) {
        job.report(TOO_MANY_ERRORS, Span.NONE, "Only the first " + MAX_ERRORS + " errors are listed.");
    }

    /** networknt calls this before each keyword. */
    @Override
    public void evaluationPathAddLast(String token) {
        budget.keyword(getEvaluationSchema().size());
        super.evaluationPathAddLast(token);
    }

    @Override
    public void addError(Error error) {
        fail(Failure.from(error, getEvaluationSchema().getLast()).asError());
    }

    /** Adds an error that carries a {@link Failure}. */
    void fail(Error error) {
        if (getErrors().size() < MAX_ERRORS) {
            getErrors().add(error);
        }
    }

    /** The errors of a value under a schema, which do not count unless the caller passes them on. */
    List<Error> attempt(Schema schema, JsonNode node, JsonNode root, NodePath at) {
        List<Error> outer = getErrors();
        List<Error> inner = new ArrayList<>();
        moveTo(at);
        setErrors(inner);
        schema.validate(this, node, root, at);
        setErrors(outer);
        return inner;
    }

    /** Notes where the work is, so that a refusal can point there. */
    void moveTo(NodePath at) {
        location = at;
    }

    private Span place() {
        return Objects.requireNonNullElse(JsonPointers.find(value, Failure.segments(location)), value)
                .span();
    }

    long spent() {
        return budget.spent();
    }

    /** The results that a union has remembered, by the identity of the value. */
    Map<JsonNode, List<Error>> resultsOf(UnionKeyword union) {
        return unionResults.computeIfAbsent(union, unused -> new IdentityHashMap<>());
    }

    Set<String> declaredNames(Schema schema) {
        return declaredNames.computeIfAbsent(schema, DeclaredNames::of);
    }

    /** Whether a pattern is found in a text. One that cannot be compiled is reported, and lets all text through. */
    public boolean matches(String pattern, String text) {
        return patterns.computeIfAbsent(pattern, this::compile)
                .map(regex -> regex.isFoundIn(text, budget))
                .orElse(true);
    }

    private Optional<Regex> compile(String pattern) {
        try {
            job.expand(pattern.length(), Span.NONE, "Compiling the patterns");
            return Optional.of(Regex.compile(pattern, job.limits().maxDepth()));
        } catch (PatternSyntaxException malformed) {
            job.report(
                    PATTERN_NOT_CHECKED,
                    place(),
                    "The pattern " + Phrases.quoted(pattern) + " was not checked: " + malformed.getDescription() + ".");
            return Optional.empty();
        }
    }
}
