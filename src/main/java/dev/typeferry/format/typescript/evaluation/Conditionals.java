package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ConditionalNode;
import dev.typeferry.format.javascript.syntax.TypeNode.InferNode;
import dev.typeferry.format.typescript.shape.Lazy;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.format.typescript.shape.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Evaluates conditional types. */
final class Conditionals {
    private static final String BOTH_BRANCHES = "A condition depends on it, so both of its branches are accepted.";

    private final Evaluator evaluator;

    Conditionals(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** A subject that is a bare type parameter distributes: each of its alternatives is decided alone. */
    TsShape evaluate(ConditionalNode node, TypeContext context) {
        TypeContext.Bound parameter = context.parameter(node.subject());
        if (parameter == null) {
            return decide(node, evaluator.evaluate(node.subject(), context), context);
        }
        return evaluator.unions.map(parameter.shape(), member -> {
            // A missing type may be a union, so what is distributed need not be all of it.
            TsShape subject = member.core() instanceof Unresolved unknown && unknown.definite()
                    ? new Serialized(unknown.derived(), member.written())
                    : member.written();
            return decide(node, subject, context.with(parameter.name(), subject));
        });
    }

    private TsShape decide(ConditionalNode node, TsShape subject, TypeContext context) {
        TsShape core = evaluator.unions.core(subject);
        if (core instanceof Placeholder) {
            return inPattern(node, context);
        }
        Inference inference = node.inferred().isEmpty() ? null : new Inference(evaluator);
        TypeContext inferred = inference == null ? context : infer(node, subject, inference, context);
        TsShape pattern = evaluator.evaluate(node.pattern(), inferred);
        if (core == Primitive.ANY && !TsShape.isTop(evaluator.unions.core(pattern))) {
            return bothBranches(node, inferred, context);
        }
        Verdict verdict =
                new Assignability(evaluator, inference != null && inference.sawEverything()).check(subject, pattern);
        Unresolved doubt = inference == null ? verdict.doubt() : inference.doubtAboutCondition(verdict);
        if (doubt == null) {
            return verdict.isYes()
                    ? evaluator.evaluate(node.then(), inferred.having(node.subject()))
                    : evaluator.evaluate(node.otherwise(), context);
        } else if (evaluator.ids.of(subject).isPattern || evaluator.ids.of(pattern).isPattern) {
            return inPattern(node, context);
        }
        Lazy<TsShape> branches = evaluator.budget.lazy(() -> bothBranches(node, inferred, context));
        return doubt.within(new Unresolved.Bound(branches, node.span(), BOTH_BRANCHES, List.of(subject, pattern)));
    }

    /** A condition that waits for inference lets it through to a branch that is a bare placeholder, marked as computed. */
    private static TsShape inPattern(ConditionalNode node, TypeContext context) {
        for (TypeNode branch : List.of(node.then(), node.otherwise())) {
            TypeContext.Bound parameter = context.parameter(branch);
            if (parameter != null && parameter.shape() instanceof Placeholder placeholder) {
                return new Serialized(placeholder, Placeholder.COMPUTED);
            }
        }
        return Placeholder.COMPUTED;
    }

    private TsShape bothBranches(ConditionalNode node, TypeContext inferred, TypeContext context) {
        return evaluator.unions.of(List.of(
                evaluator.evaluate(node.then(), inferred.having(node.subject())),
                evaluator.evaluate(node.otherwise(), context)));
    }

    /** The context with what each {@code infer} finds. */
    private TypeContext infer(ConditionalNode node, TsShape subject, Inference inference, TypeContext context) {
        Map<String, Placeholder> placeholders = new HashMap<>();
        TypeContext open = context;
        for (InferNode infer : node.inferred()) {
            Placeholder placeholder =
                    placeholders.computeIfAbsent(infer.name(), name -> new Placeholder(name, infer.span()));
            open = open.with(infer.name(), placeholder, null);
        }
        inference.match(subject, evaluator.evaluate(node.pattern(), open), false);
        TypeContext closed = context;
        for (InferNode infer : node.inferred()) {
            TsShape constraint =
                    infer.constraint() == null ? Primitive.UNKNOWN : evaluator.evaluate(infer.constraint(), closed);
            TsShape found = inference.result(Objects.requireNonNull(placeholders.get(infer.name())), constraint);
            closed = closed.with(infer.name(), found, infer.constraint());
        }
        return closed;
    }
}
