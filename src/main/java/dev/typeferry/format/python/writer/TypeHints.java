package dev.typeferry.format.python.writer;

import static dev.typeferry.format.python.writer.Expression.call;
import static dev.typeferry.format.python.writer.Expression.generic;
import static dev.typeferry.format.python.writer.Expression.name;
import static dev.typeferry.format.python.writer.Expression.text;

import dev.typeferry.model.Constraint;
import dev.typeferry.nominal.Condition;
import dev.typeferry.nominal.DeclaredTypes;
import dev.typeferry.nominal.TypeDeclaration.Field;
import dev.typeferry.nominal.TypeDeclaration.Struct;
import dev.typeferry.nominal.Use;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNull;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The type hint for each use. */
final class TypeHints {
    /** Python's parser takes 200 brackets inside each other. */
    private static final int DEEPEST = 100;

    private static final Use.Form ONLY_NULL = new Use.Literals(List.of(JsonNull.NULL));

    private final DeclaredTypes types;
    private final ScalarHints scalars;
    private final Rules rules;
    private final Job job;

    TypeHints(DeclaredTypes types, ScalarHints scalars, Job job) {
        this.types = types;
        this.scalars = scalars;
        this.rules = new Rules(scalars, job);
        this.job = job;
    }

    Expression of(Use use) {
        job.tick();
        Span span = use.meta().span();
        Expression form = form(use);
        Expression type = (compiles(form, span) ? form : Expression.ANY).annotated(rulesOf(use.conditions(), span));
        if (type.equals(Rules.NO_OBJECT)) {
            return name("NonObject");
        }
        return use.nullable() ? Expression.union(List.of(type, Expression.NONE)) : type;
    }

    /** What a model must satisfy beside its fields. */
    List<Expression> rulesOf(Struct struct) {
        List<Expression> size = scalars.metadata(struct.constraints(), false);
        return Lists.concat(
                size.isEmpty() ? size : List.of(Rules.ANY_OBJECT.annotated(size)),
                rulesOf(struct.conditions(), struct.span()));
    }

    private List<Expression> rulesOf(List<Condition> conditions, Span span) {
        return conditions.isEmpty()
                ? List.of()
                : conditions.stream()
                        .map(this::ruleOf)
                        .filter(rule -> !rule.equals(Expression.ANY) && compiles(rule, span))
                        .toList();
    }

    private boolean compiles(Expression expression, Span span) {
        if (expression.depth() > DEEPEST) {
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    span,
                    "Python cannot compile a condition or a value that nests this deep.");
        }
        return expression.depth() <= DEEPEST;
    }

    private Expression ruleOf(Condition condition) {
        if (condition instanceof Condition.ByPlace tuple) {
            return Rules.items(all(tuple.places()), of(tuple.rest()));
        } else if (condition instanceof Condition.ByName object) {
            return rules.byName(
                    object.declared(),
                    object.patterns().stream()
                            .map(pattern -> Map.entry(pattern.getKey(), of(pattern.getValue())))
                            .toList(),
                    of(object.others()));
        }
        return rules.validatorOf(((Condition.Fits) condition).type());
    }

    private List<Expression> all(List<Use> uses) {
        return uses.stream().map(this::of).toList();
    }

    private Expression form(Use use) {
        if (use.form() instanceof Use.Named named) {
            return name(named.name());
        } else if (use.form() instanceof Use.Scalar) {
            return scalars.of(use);
        } else if (use.form() instanceof Use.Literals listed) {
            return scalars.listed(listed.values());
        } else if (use.form() instanceof Use.UnionOf union) {
            return union(union, use.meta().span());
        } else if (use.form() instanceof Use.TupleOf tuple) {
            List<Constraint> unsaid = Lists.filter(
                    use.constraints(), constraint -> constraint.keyword().direction() == 0);
            return generic("tuple", all(tuple.places())).annotated(scalars.metadata(unsaid, false));
        }
        Expression container = use.form() instanceof Use.MapOf map
                ? generic("dict", of(map.key()), of(map.value()))
                : generic("list", of(((Use.ListOf) use.form()).item()));
        return container.annotated(scalars.metadata(use.constraints(), false));
    }

    private Expression union(Use.UnionOf union, Span span) {
        List<Expression> members = Lists.filter(all(union.members()), member -> !member.equals(ScalarHints.NO_VALUE));
        if (members.isEmpty()) {
            return ScalarHints.NO_VALUE;
        }
        Expression any = withLiteralsJoined(members);
        if (union.exclusive() && members.size() > 1) {
            // Each member is written twice, and so each union inside it.
            job.expand(any.width() / Expression.LINE, span, "Repeating the members of a oneOf");
            return any.annotated(List.of(call("_one_of", Lists.map(members, Rules::operand))));
        }
        return discriminatorOf(union)
                .map(tag -> any.annotated(
                        List.of(call("Field", text(PythonLiterals.string(tag)).after("discriminator=")))))
                .orElse(any);
    }

    /** {@code Literal["a"] | Literal["b"]} gives {@code Literal["a", "b"]}. */
    private static Expression withLiteralsJoined(List<Expression> members) {
        List<Expression> types = members.stream()
                .flatMap(member -> member.alternatives().stream())
                .toList();
        Expression joined = generic(
                "Literal",
                types.stream()
                        .filter(Expression::isLiteral)
                        .flatMap(type -> type.items().stream())
                        .distinct()
                        .toList());
        return Expression.union(Lists.map(types, type -> type.isLiteral() ? joined : type));
    }

    /** The field by which Pydantic can pick a member. It must be a {@code Literal} of texts, of one name in all. */
    private Optional<String> discriminatorOf(Use.UnionOf union) {
        List<Use> models =
                Lists.filter(union.members(), member -> !member.form().equals(ONLY_NULL));
        List<String> names = models.stream()
                .flatMap(member -> types.bodyOf(member, Struct.class).stream())
                .flatMap(struct -> struct.fields().stream()
                        .filter(field -> field.jsonName().equals(union.tag())))
                .filter(tag -> tag.required() && of(tag.type()).isLiteral())
                .map(Field::name)
                .toList();
        return names.size() == models.size() && new HashSet<>(names).size() == 1
                ? Optional.of(names.get(0))
                : Optional.empty();
    }
}
