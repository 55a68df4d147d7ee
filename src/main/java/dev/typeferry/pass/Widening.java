package dev.typeferry.pass;

import dev.typeferry.analysis.Dependencies;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.Definition;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Reference;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Replaces the nodes that a target cannot say by wider ones. A wider type under {@code not}, {@code if} or
 * {@code oneOf} would refuse good values, so those rules are dropped too, also where a reference lies between.
 */
public final class Widening {
    private final Predicate<Type> unsupported;
    private final UnaryOperator<Type> widen;
    private final Set<String> inexactNames;
    private final Job job;
    private int inexactNodes;

    private Widening(Predicate<Type> unsupported, UnaryOperator<Type> widen, Set<String> inexactNames, Job job) {
        this.unsupported = unsupported;
        this.widen = widen;
        this.inexactNames = inexactNames;
        this.job = job;
    }

    /** Applies {@code widen}, which reports what it loses, to each node that is {@code unsupported}. */
    public static Graph apply(Graph graph, Predicate<Type> unsupported, UnaryOperator<Type> widen, Job job) {
        List<String> holders = graph.definitions().stream()
                .filter(definition -> Types.any(definition.type(), unsupported))
                .map(Definition::name)
                .toList();
        if (holders.isEmpty()) {
            return graph;
        }
        return graph.mapTypes(
                new Widening(unsupported, widen, Dependencies.of(graph).usersOf(holders), job)::rewrite);
    }

    private Type rewrite(Type type) {
        job.tick();
        if (type instanceof Rule.Conditional rule) {
            return conditional(rule);
        }
        int before = inexactNodes;
        Type rewritten = type.mapChildren(this::rewrite);
        boolean holdsInexact = inexactNodes > before;
        if (unsupported.test(rewritten)) {
            inexactNodes++;
            return widen.apply(rewritten);
        }
        if (type instanceof Reference reference && inexactNames.contains(reference.name())) {
            inexactNodes++;
        }
        return holdsInexact ? dropRule(rewritten) : rewritten;
    }

    private Type dropRule(Type type) {
        if (type instanceof Rule.Not) {
            report(type, "'not' is left out");
            return new AnyType(type.meta());
        } else if (type instanceof Union union && union.exclusive()) {
            report(type, "'oneOf' becomes 'anyOf'");
            return union.inclusive();
        } else if (type instanceof Rule.Contains rule && rule.max() != null) {
            report(type, "'maxContains' is left out");
            return new Rule.Contains(rule.item(), rule.min(), null, type.meta());
        } else if (type instanceof Unevaluated unevaluated) {
            report(type, "The rule for what is unevaluated is left out");
            return unevaluated.body().under(type.meta());
        }
        return type;
    }

    private Type conditional(Rule.Conditional rule) {
        int before = inexactNodes;
        Type condition = rewrite(rule.condition());
        boolean exactCondition = inexactNodes == before;
        Type then = rule.then() == null ? null : rewrite(rule.then());
        Type otherwise = rule.otherwise() == null ? null : rewrite(rule.otherwise());
        if (exactCondition) {
            return new Rule.Conditional(condition, then, otherwise, rule.meta());
        }
        report(rule, "'if' is left out");
        return then == null || otherwise == null
                ? new AnyType(rule.meta())
                : Union.of(List.of(then, otherwise), rule.meta());
    }

    private void report(Type type, String what) {
        job.report(Code.CONSTRAINT_NOT_ENFORCED, type.span(), what + ", because a type inside it had to be widened.");
    }
}
