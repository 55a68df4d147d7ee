package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.TypeNode.ConditionalNode;
import dev.typeferry.format.javascript.syntax.TypeNode.InferNode;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Unresolved;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Evaluates conditional types. */
final class Conditionals {
    private final Evaluator evaluator;

    Conditionals(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** A subject that is a bare type parameter distributes: each of its alternatives is decided alone. */
    TsShape evaluate(ConditionalNode node, Context context) {
        Context.Bound parameter = context.parameter(node.subject());
        if (parameter == null) {
            return decide(node, evaluator.evaluate(node.subject(), context), context);
        }
        return evaluator.unions.map(
                parameter.shape(),
                member -> decide(node, member.written(), context.with(parameter.name(), member.written())));
    }

    private TsShape decide(ConditionalNode node, TsShape subject, Context context) {
        TsShape core = evaluator.unions.core(subject);
        if (core instanceof Unresolved || core instanceof Placeholder) {
            return core;
        }
        Context inferred = node.inferred().isEmpty() ? context : infer(node, subject, context);
        if (inferred == null) {
            return evaluator.evaluate(node.otherwise(), context);
        }
        TsShape pattern = evaluator.evaluate(node.pattern(), inferred);
        if (core == Primitive.ANY && !TsShape.isTop(evaluator.unions.core(pattern))) {
            return evaluator.unions.of(
                    List.of(evaluator.evaluate(node.then(), inferred), evaluator.evaluate(node.otherwise(), context)));
        }
        return new Assignability(evaluator).holds(subject, pattern)
                ? evaluator.evaluate(node.then(), inferred)
                : evaluator.evaluate(node.otherwise(), context);
    }

    /** The context with what each {@code infer} finds; null if that breaks a constraint. */
    private @Nullable Context infer(ConditionalNode node, TsShape subject, Context context) {
        Map<String, Placeholder> placeholders = new HashMap<>();
        Context open = context;
        for (InferNode infer : node.inferred()) {
            Placeholder placeholder =
                    placeholders.computeIfAbsent(infer.name(), name -> new Placeholder(name, infer.span()));
            open = open.with(infer.name(), placeholder, null);
        }
        Inference inference = new Inference(evaluator);
        inference.match(subject, evaluator.evaluate(node.pattern(), open), false);
        Context closed = context;
        for (InferNode infer : node.inferred()) {
            TsShape constraint =
                    infer.constraint() == null ? Primitive.UNKNOWN : evaluator.evaluate(infer.constraint(), closed);
            TsShape found = inference.result(Objects.requireNonNull(placeholders.get(infer.name())), constraint);
            if (found == null) {
                return null;
            }
            closed = closed.with(infer.name(), found, infer.constraint());
        }
        return closed;
    }
}
