package dev.typeferry.nominal;

import dev.typeferry.analysis.Disjointness;
import dev.typeferry.analysis.Kinds;
import dev.typeferry.analysis.Tags;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.Graph;
import dev.typeferry.model.Implied;
import dev.typeferry.model.NullType;
import dev.typeferry.model.ObjectType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.model.Union;
import dev.typeferry.pass.Widening;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;

/** Takes out of a graph what the validators of a structural target cannot test, and reports it. */
record Untestable(Graph graph, Disjointness disjointness, Target target, Job job) {
    static Graph drop(Graph graph, Target target, Job job) {
        Untestable pass = new Untestable(graph, new Disjointness(graph, new Kinds(graph)), target, job);
        return Widening.apply(graph, pass::isInexact, pass::widen, job);
    }

    private boolean isInexact(Type type) {
        Type body = Implied.unwrap(type);
        return !Lists.all(body.constraints(), this::canTest)
                || (body instanceof ObjectType object && !Lists.all(object.patterns(), this::canTest))
                || (body instanceof Union union && selectsByName(union));
    }

    private boolean canTest(Constraint constraint) {
        return constraint.value() instanceof JsonNumber number
                ? Double.isFinite(Double.parseDouble(number.text()))
                : constraint.keyword() != Keyword.PATTERN
                        || target.canMatch(constraint.value().asText());
    }

    private boolean canTest(ObjectType.PatternProperty property) {
        return target.canMatch(property.pattern());
    }

    /** Such members overlap, since their names are their tags. As a strict oneOf they would refuse good values. */
    private boolean selectsByName(Union union) {
        return union.exclusive()
                && union.discriminator() != null
                && !disjointness.holds(union.members())
                && new Tags(graph)
                        .find(Lists.filter(union.members(), member -> !(member instanceof NullType)), null)
                        .isEmpty();
    }

    private Type widen(Type type) {
        if (type instanceof Implied implied) {
            return new Implied(widen(implied.body()), type.meta());
        } else if (type instanceof Union union) {
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    union.span(),
                    "The members of this oneOf list no distinct values of '" + union.discriminator() + "', so "
                            + target.decoder() + " takes the one that fits best.",
                    "Give the discriminator a mapping.");
            return union.inclusive();
        }
        Lists.filter(type.constraints(), constraint -> !canTest(constraint))
                .forEach(constraint -> report(constraint.keyword().id(), constraint.span()));
        Type wider = Types.withConstraints(type, Lists.filter(type.constraints(), this::canTest));
        if (wider instanceof ObjectType object && !Lists.all(object.patterns(), this::canTest)) {
            Lists.filter(object.patterns(), pattern -> !canTest(pattern))
                    .forEach(pattern -> report("pattern", pattern.span()));
            return object.withPatterns(Lists.filter(object.patterns(), this::canTest))
                    .withAdditional(null);
        }
        return wider;
    }

    private void report(String keyword, Span span) {
        job.report(Code.CONSTRAINT_NOT_ENFORCED, span, target.title() + " cannot enforce this " + keyword + ".");
    }
}
