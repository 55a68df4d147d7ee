package dev.typeferry.format.jsonschema.writer;

import dev.typeferry.format.jsonschema.dialect.Dialect;
import dev.typeferry.model.AnyType;
import dev.typeferry.model.ArrayType;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.Intersection;
import dev.typeferry.model.Meta;
import dev.typeferry.model.NeverType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Patterns;
import dev.typeferry.model.PlainTypes;
import dev.typeferry.model.Rule;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Unevaluated;
import dev.typeferry.model.Union;
import dev.typeferry.pass.Simplifier;
import dev.typeferry.pass.Widening;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites a graph into what a dialect has keywords for: exactly where it can, and else by widening. */
public final class DialectLowering {
    private final Dialect dialect;
    private final String target;
    private final Job job;

    private DialectLowering(Dialect dialect, String target, Job job) {
        this.dialect = dialect;
        this.target = target;
        this.job = job;
    }

    public static Graph apply(Graph graph, Dialect dialect, Job job) {
        return apply(graph, dialect, dialect.title(), job);
    }

    /** Lowers a graph for a target that is built on a dialect and goes by its own name in diagnostics. */
    public static Graph apply(Graph graph, Dialect dialect, String target, Job job) {
        DialectLowering lowering = new DialectLowering(dialect, target, job);
        return switch (dialect) {
            case DRAFT_4, DRAFT_7 -> Widening.apply(graph, DialectLowering::needs2019, lowering::widen, job);
            case OPENAPI_3_0 ->
                Widening.apply(graph, DialectLowering::exceedsOpenApi30, lowering::widen, job)
                        .mapTypes(type -> Types.rewrite(type, lowering::withoutRules));
            // In 2019-09, items that "contains" matches do not count as evaluated.
            case DRAFT_2019 ->
                graph.anyType(Rule.Contains.class::isInstance)
                        ? Widening.apply(
                                graph,
                                type -> type instanceof Unevaluated rest && rest.items() != null,
                                lowering::widen,
                                job)
                        : graph;
            case DRAFT_2020, OPENAPI_3_1, UNSTATED -> graph;
        };
    }

    static boolean fitsDraft7(Graph graph) {
        return !PlainTypes.anyOther(graph, DialectLowering::needs2019);
    }

    private static boolean needs2019(Type type) {
        return type instanceof Unevaluated
                || (type instanceof Rule.Contains rule && (rule.min() != 1 || rule.max() != null));
    }

    private static boolean exceedsOpenApi30(Type type) {
        Type shape = Implied.unwrap(type);
        return needs2019(type)
                || type instanceof Rule.PropertyNames
                || (shape instanceof ArrayType array && !array.prefix().isEmpty())
                || (shape instanceof ObjectType object && !object.patterns().isEmpty());
    }

    private Type widen(Type type) {
        if (type instanceof Implied implied) {
            return new Implied(widen(implied.body()), type.meta());
        } else if (type instanceof ArrayType tuple) {
            job.report(
                    Code.TYPE_WIDENED,
                    type.span(),
                    target + " has no tuples, so each item may have the type of any place.",
                    hint());
            return asList(tuple);
        } else if (type instanceof ObjectType object) {
            report(object.patterns().get(0).span(), "patternProperties");
            return withoutPatterns(object);
        } else if (type instanceof Unevaluated unevaluated) {
            report(type.span(), unevaluated.properties() != null ? "unevaluatedProperties" : "unevaluatedItems");
            return unevaluated.body().under(type.meta());
        } else if (type instanceof Rule.Contains rule) {
            report(type.span(), "minContains and maxContains");
            return rule.min() == 0 ? new AnyType(type.meta()) : new Rule.Contains(rule.item(), 1, null, type.meta());
        }
        report(type.span(), ((Rule) type).keyword());
        return new AnyType(type.meta());
    }

    private void report(Span span, String keyword) {
        job.report(Code.CONSTRAINT_NOT_ENFORCED, span, target + " cannot enforce " + keyword + ".", hint());
    }

    private @Nullable String hint() {
        if (!target.equals(dialect.title())) {
            return null;
        }
        return dialect.isOpenApi() ? "Set oapiSchemaVersion to 3.1.0." : "Set jscDraft to 2020-12.";
    }

    private static ArrayType asList(ArrayType tuple) {
        List<Constraint> constraints = tuple.constraints();
        int size = tuple.prefix().size();
        int most = Constraint.count(constraints, Constraint.Keyword.MAX_ITEMS, Integer.MAX_VALUE);
        if (tuple.rest() instanceof NeverType && most > size) {
            constraints = Lists.concat(
                    Lists.filter(constraints, limit -> limit.keyword() != Constraint.Keyword.MAX_ITEMS),
                    List.of(new Constraint(Constraint.Keyword.MAX_ITEMS, JsonNumber.of(size), tuple.span())));
        }
        List<Type> places = most > size ? Lists.concat(tuple.prefix(), List.of(tuple.restOrAny())) : tuple.prefix();
        return new ArrayType(List.of(), Simplifier.union(places, Meta.at(tuple.span())), constraints, tuple.meta());
    }

    private static ObjectType withoutPatterns(ObjectType object) {
        List<Type> values = new ArrayList<>();
        object.patterns().forEach(pattern -> values.add(pattern.type()));
        Type additional = object.additional();
        if (object.patterns().stream().noneMatch(pattern -> Patterns.meansEveryName(pattern.pattern()))) {
            values.add(additional == null ? new AnyType(Meta.NONE) : additional);
        }
        Type any = Simplifier.union(values, Meta.at(object.span()));
        return object.withPatterns(List.of()).withAdditional(any);
    }

    /** Says the rules that OpenAPI 3.0 lacks with {@code not} and {@code anyOf}, which it has. */
    private Type withoutRules(Type type) {
        Meta inner = Meta.at(type.span());
        if (type instanceof Rule.Conditional rule) {
            return branches(rule);
        } else if (type instanceof Rule.Dependent rule) {
            Type present = ObjectType.requiring(List.of(rule.property()), inner);
            return Union.of(List.of(new Rule.Not(present, inner), rule.then()), type.meta());
        } else if (type instanceof Rule.Contains rule) {
            return new Rule.Not(ArrayType.of(new Rule.Not(rule.item(), inner), inner), type.meta());
        }
        return type;
    }

    private Type branches(Rule.Conditional rule) {
        Meta inner = Meta.at(rule.span());
        List<Type> parts = new ArrayList<>();
        if (rule.then() != null) {
            parts.add(Union.of(List.of(new Rule.Not(rule.condition(), inner), rule.then()), inner));
        }
        if (rule.otherwise() != null) {
            parts.add(Union.of(List.of(rule.condition(), rule.otherwise()), inner));
        }
        if (parts.size() == 2) {
            Types.traverse(rule.condition(), node -> job.expand(1, rule.span(), "Rewriting if/then/else"));
        }
        return Intersection.of(parts, rule.meta());
    }
}
