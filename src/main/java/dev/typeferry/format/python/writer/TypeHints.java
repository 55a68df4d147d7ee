package dev.typeferry.format.python.writer;

import static dev.typeferry.format.python.writer.Expression.call;
import static dev.typeferry.format.python.writer.Expression.generic;
import static dev.typeferry.format.python.writer.Expression.name;
import static dev.typeferry.format.python.writer.Expression.text;

import dev.typeferry.model.Constraint;
import dev.typeferry.nominal.Condition;
import dev.typeferry.nominal.TypeDeclaration;
import dev.typeferry.nominal.TypeDeclaration.Field;
import dev.typeferry.nominal.TypeDeclaration.Struct;
import dev.typeferry.nominal.Use;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNull;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The type hint for each use. */
final class TypeHints {
    /** Python compiles {@code A | B | C} by recursion. */
    private static final int MOST_BARS = 500;

    private final Map<String, TypeDeclaration> declarations;
    private final ScalarHints scalars;
    private final Rules rules;
    private final Job job;

    TypeHints(Map<String, TypeDeclaration> declarations, ScalarHints scalars, Job job) {
        this.declarations = declarations;
        this.scalars = scalars;
        this.rules = new Rules(scalars, job);
        this.job = job;
    }

    Expression of(Use use) {
        job.tick();
        Expression type = form(use)
                .annotated(use.conditions().stream()
                        .flatMap(condition -> rulesOf(condition).stream())
                        .toList());
        if (type.equals(Rules.NO_OBJECT)) {
            return name("NonObject");
        }
        return use.nullable() ? Expression.union(List.of(type, Expression.NONE)) : type;
    }

    /** What a model must satisfy beside its fields. */
    List<Expression> rulesOf(Struct struct) {
        List<Expression> all = new ArrayList<>(0);
        if (!struct.constraints().isEmpty()) {
            all.add(Rules.ANY_OBJECT.annotated(scalars.metadata(struct.constraints(), false)));
        }
        struct.conditions().forEach(condition -> all.addAll(rulesOf(condition)));
        return all;
    }

    private List<Expression> rulesOf(Condition condition) {
        if (condition instanceof Condition.ByPlace tuple) {
            return List.of(Rules.items(all(tuple.places()), of(tuple.rest())));
        } else if (condition instanceof Condition.ByName object) {
            return List.of(rules.byName(
                    object.declared(),
                    object.patterns().stream()
                            .map(pattern -> Map.entry(pattern.getKey(), of(pattern.getValue())))
                            .toList(),
                    of(object.others())));
        }
        return rules.validatorsOf(((Condition.Fits) condition).type());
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
        if (any.alternatives().size() > MOST_BARS) {
            any = generic("Union", any.alternatives());
        }
        if (union.exclusive()) {
            // Each member is written twice, and so each union inside it.
            job.expand(any.width() / Expression.LINE, span, "Repeating the members of a oneOf");
            return any.annotated(List.of(call("_one_of", Lists.map(members, Rules::operand))));
        }
        String tag = discriminatorOf(union);
        if (tag == null || any.alternatives().size() < members.size()) {
            return any;
        }
        List<Expression> field =
                List.of(call("Field", text(PythonLiterals.string(tag)).after("discriminator=")));
        return any.annotated(field);
    }

    /** {@code Literal["a"] | Literal["b"]} gives {@code Literal["a", "b"]}. */
    private static Expression withLiteralsJoined(List<Expression> members) {
        List<Expression> types = Expression.union(members).alternatives();
        Predicate<Expression> isLiteral = type -> type.open().equals("Literal[");
        Expression joined = generic(
                "Literal",
                types.stream()
                        .filter(isLiteral)
                        .flatMap(type -> type.items().stream())
                        .distinct()
                        .toList());
        return Expression.union(Lists.map(types, type -> isLiteral.test(type) ? joined : type));
    }

    /** The field by which Pydantic can pick a member. It must be a {@code Literal} of texts, of one name in all. */
    private @Nullable String discriminatorOf(Use.UnionOf union) {
        Set<String> names = new HashSet<>();
        for (Use member : union.members()) {
            if (member.form() instanceof Use.Literals listed && listed.values().equals(List.of(JsonNull.NULL))) {
                continue;
            }
            Field tag = member.form() instanceof Use.Named named
                            && Objects.requireNonNull(declarations.get(named.name()))
                                            .body()
                                    instanceof Struct struct
                    ? Lists.find(struct.fields(), field -> field.jsonName().equals(union.tag()))
                    : null;
            if (tag == null || !tag.required() || !of(tag.type()).open().equals("Literal[")) {
                return null;
            }
            names.add(tag.name());
        }
        return names.size() == 1 ? names.iterator().next() : null;
    }
}
