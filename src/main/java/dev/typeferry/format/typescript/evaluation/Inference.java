package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.Deferred;
import dev.typeferry.format.typescript.shape.FunctionShape;
import dev.typeferry.format.typescript.shape.IntersectionShape;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ObjectShape.Field;
import dev.typeferry.format.typescript.shape.ObjectShape.Index;
import dev.typeferry.format.typescript.shape.ShapeIds;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TemplateShape;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.TsShape.WideIntersection;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.format.typescript.shape.Verdict;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds what the placeholders of one pattern stand for, by walking it alongside a type. */
final class Inference {
    /** How far two recursive types are walked alongside each other. Reaching it leaves the condition undecided. */
    private static final int DEEPEST_MATCH = 32;

    private record Pair(ShapeIds.Id subject, ShapeIds.Id pattern, boolean inParameter) {}

    private final Evaluator evaluator;
    private final Map<Placeholder, Candidates> candidates = new HashMap<>();
    private final Set<Pair> matched = new HashSet<>();
    private int depth;
    private int finds;

    /** A part that could not be looked into, and from which a placeholder without candidates might have had one. */
    private @Nullable Unresolved blindSpot;

    /** Why even the placeholders with candidates may be wrong. */
    private @Nullable Unresolved doubt;

    Inference(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    @Nullable
    Candidates candidatesOf(Placeholder placeholder) {
        return candidates.get(placeholder);
    }

    /** Why the verdict on a condition with this pattern is not certain; null if it is. */
    @Nullable
    Unresolved doubtAbout(Verdict verdict) {
        return doubt != null ? doubt : verdict.doubt();
    }

    /** What a placeholder stands for: its constraint, if nothing was found that fits it. */
    TsShape result(Placeholder placeholder, TsShape constraint) {
        Candidates own = candidates.get(placeholder);
        if (own == null) {
            return blindSpot == null ? constraint : blindSpot;
        }
        TsShape found = own.combined(evaluator, placeholder.span());
        Verdict fits = evaluator.isAssignable(found, constraint);
        if (fits.isNo()) {
            return own.isCutFromText ? evaluator.templates.spelledBy(found, constraint) : constraint;
        }
        doubt = doubtAbout(fits);
        return found;
    }

    /** Matches a type to a pattern. Within parameters, several finds are intersected and not united. */
    void match(TsShape subject, TsShape pattern, boolean inParameter) {
        ShapeIds ids = evaluator.ids;
        if (pattern instanceof Placeholder placeholder) {
            add(placeholder, subject, own -> inParameter ? own.upper : own.lower);
        } else if (ids.of(pattern).isPattern && matched.add(new Pair(ids.of(subject), ids.of(pattern), inParameter))) {
            if (depth == DEEPEST_MATCH) {
                doubt = Unresolved.because("A type is inferred here from too deep inside another.", Span.NONE);
                return;
            }
            evaluator.budget.spend(1);
            depth++;
            matchComposite(subject, pattern, inParameter);
            depth--;
        }
    }

    private void add(Placeholder placeholder, TsShape subject, Function<Candidates, List<TsShape>> list) {
        if (placeholder.equals(Placeholder.COMPUTED)) {
            cannotInfer();
        } else {
            finds++;
            list.apply(candidates.computeIfAbsent(placeholder, unused -> new Candidates()))
                    .add(subject);
        }
    }

    private void cannotInfer() {
        blindSpot =
                Unresolved.because("A type is not inferred through the computation that its pattern holds.", Span.NONE);
    }

    private void matchComposite(TsShape subject, TsShape pattern, boolean inParameter) {
        if (pattern instanceof IntersectionShape intersection) {
            matchIntersection(subject, intersection, inParameter);
            return;
        }
        Named instance =
                pattern instanceof Named generic ? evaluator.instances.instanceOf(generic.symbol, subject) : null;
        if (instance != null) {
            for (int i = 0; i < instance.arguments.size(); i++) {
                match(instance.arguments.get(i), ((Named) pattern).arguments.get(i), inParameter);
            }
            return;
        }
        List<Alternative> patterns = evaluator.unions.alternatives(pattern);
        if (patterns.size() != 1) {
            matchUnion(subject, patterns, inParameter);
        } else if (patterns.get(0).core() instanceof Placeholder placeholder) {
            match(subject, placeholder, inParameter);
        } else if (pattern instanceof Named alias && alias.body.get() instanceof Deferred inner) {
            match(subject, inner, inParameter);
        } else {
            evaluator
                    .unions
                    .alternatives(subject)
                    .forEach(member -> matchCore(member, patterns.get(0).core(), inParameter));
        }
    }

    /** Parts that both sides have cancel out: {@code Id & Brand} gives Id for {@code infer U & Brand}. */
    private void matchIntersection(TsShape subject, IntersectionShape pattern, boolean inParameter) {
        TsShape whole = subject;
        while (whole instanceof Named named && evaluator.unions.core(named) != null) {
            whole = named.body.get();
        }
        TsShape rest = subject;
        if (whole instanceof IntersectionShape own) {
            List<TsShape> parts = Lists.filter(
                    own.parts,
                    part -> !Lists.any(
                            pattern.parts,
                            other -> !evaluator.ids.of(other).isPattern
                                    && new TypeEquality(evaluator)
                                            .check(part, other)
                                            .isYes()));
            rest = parts.isEmpty() || parts.size() == own.parts.size()
                    ? subject
                    : evaluator.intersections.of(parts, Span.NONE);
        }
        for (TsShape part : pattern.parts) {
            match(rest, part, inParameter);
        }
    }

    /** A bare placeholder gets the members of the subject that no other member of the pattern accounts for. */
    private void matchUnion(TsShape subject, List<Alternative> patterns, boolean inParameter) {
        TsShape rest = evaluator.unions.filter(subject, member -> {
            if (Lists.any(patterns, pattern -> isFixedMatch(member, pattern))) {
                return false;
            }
            int before = finds;
            patterns.stream()
                    .filter(pattern -> !(pattern.core() instanceof Placeholder))
                    .forEach(pattern -> match(member.written(), pattern.written(), inParameter));
            return finds == before;
        });
        for (Alternative pattern : patterns) {
            if (pattern.core() instanceof Placeholder placeholder && rest == Primitive.NEVER) {
                add(placeholder, subject, own -> own.fallbacks);
            } else if (pattern.core() instanceof Placeholder placeholder) {
                match(rest, placeholder, inParameter);
            }
        }
    }

    private boolean isFixedMatch(Alternative member, Alternative pattern) {
        boolean ofBase = member.core() instanceof Literal literal && Identity.same(literal.widened(), pattern.core());
        return ofBase
                || (!evaluator.ids.of(pattern.written()).isPattern
                        && new TypeEquality(evaluator)
                                .check(member.written(), pattern.written())
                                .isYes());
    }

    private void matchCore(Alternative member, TsShape pattern, boolean inParameter) {
        TsShape subject = member.core();
        TupleShape list = Tuples.view(subject);
        TupleShape listPattern = Tuples.view(pattern);
        if (subject instanceof Unresolved || subject instanceof WideIntersection) {
            blindSpot = subject instanceof Unresolved unknown ? unknown.derived() : MemberLookup.TOO_MANY_COMBINATIONS;
        } else if (list != null && listPattern != null) {
            matchLists(list, listPattern, inParameter);
        } else if (pattern instanceof TemplateShape template) {
            matchText(subject, template);
        } else if (subject instanceof BuiltIn actual
                && pattern instanceof BuiltIn wanted
                && actual.name().equals(wanted.name())) {
            match(actual.arguments(), wanted.arguments(), inParameter);
        } else if (pattern instanceof ObjectShape mapped && mapped.modelFor != null) {
            TsShape model = mapped.modelFor.apply(member);
            match(model, model instanceof Placeholder ? Placeholder.COMPUTED : mapped.origin.get(0), inParameter);
        } else if (evaluator.ids.of(pattern).isPattern && (listPattern == null || subject instanceof ObjectShape)) {
            ObjectShape own = evaluator.members.of(member);
            ObjectShape wanted = evaluator.members.of(Alternative.of(pattern));
            if (own != null && wanted != null) {
                matchMembers(own, wanted, inParameter);
                matchSignatures(own, wanted, inParameter);
            }
        }
    }

    private void matchText(TsShape subject, TemplateShape template) {
        List<TsShape> pieces = Templates.split(subject, template);
        for (int i = 0; i < template.holes().size(); i++) {
            // A hole that nothing fills is never, so that the template does not turn into one that any string fits.
            TsShape hole = template.holes().get(i);
            match(pieces == null ? Primitive.NEVER : pieces.get(i), hole, false);
            if (hole instanceof Placeholder placeholder && candidates.containsKey(placeholder)) {
                candidates.get(placeholder).isCutFromText = true;
            }
        }
    }

    private void matchMembers(ObjectShape subject, ObjectShape pattern, boolean inParameter) {
        blindSpot = subject.gaps.isEmpty()
                ? blindSpot
                : subject.gaps.iterator().next().derived();
        if (Lists.any(
                List.copyOf(pattern.fields.values()),
                wanted -> !wanted.optional() && evaluator.members.field(subject, wanted.name()) == null)) {
            return;
        }
        for (Field wanted : pattern.fields.values()) {
            Field field = evaluator.members.field(subject, wanted.name());
            if (field != null && evaluator.ids.of(wanted.type().get()).isPattern) {
                match(evaluator.members.typeOf(field), evaluator.members.typeOf(wanted), inParameter);
            }
        }
        for (Index index : pattern.indexes) {
            TsShape keys = index.key() instanceof Placeholder ? evaluator.members.keysOf(subject) : null;
            if (keys != null) {
                match(keys, index.key(), inParameter);
            }
            TsShape values = evaluator.members.valuesUnder(subject, keys == null ? index.key() : null);
            if (values != null) {
                match(values, index.type().get(), inParameter);
            }
        }
    }

    /** Overloads are paired from the last, so one signature infers from the last of several. */
    private void matchSignatures(ObjectShape subject, ObjectShape pattern, boolean inParameter) {
        for (boolean constructing : List.of(false, true)) {
            List<FunctionShape> own = FunctionShape.signaturesOf(subject, constructing);
            List<FunctionShape> wanted = FunctionShape.signaturesOf(pattern, constructing);
            for (int i = 0; i < wanted.size() && !own.isEmpty(); i++) {
                matchSignature(own.get(Math.max(0, own.size() - wanted.size() + i)), wanted.get(i), inParameter);
            }
            if (own.size() > 1 && !wanted.isEmpty() && subject.hasArbitraryOrder) {
                evaluator.reportOrderAssumed();
            }
        }
    }

    private void matchSignature(FunctionShape subject, FunctionShape pattern, boolean inParameter) {
        boolean flipped = !inParameter && !pattern.is(Modifier.METHOD);
        matchParts(subject::receiver, pattern.receiver(), flipped);
        matchParts(subject.parameters()::get, pattern.parameters().get(), flipped);
        matchParts(subject::guarded, pattern.guarded(), inParameter);
        matchParts(subject.result()::get, pattern.result().get(), inParameter);
    }

    private void matchParts(Supplier<@Nullable TsShape> subject, @Nullable TsShape pattern, boolean inParameter) {
        TsShape part = pattern != null && evaluator.ids.of(pattern).isPattern ? subject.get() : null;
        if (part != null && pattern != null) {
            boolean allParameters = pattern instanceof TupleShape list
                    && list.elements().size() == 1
                    && list.elements().get(0).isVariadic();
            match(part, allParameters ? ((TupleShape) pattern).elements().get(0).type() : pattern, inParameter);
        }
    }

    /** Matches the places before the pattern's rest from the front, those after it from the back, and then the rest. */
    private void matchLists(TupleShape list, TupleShape pattern, boolean inParameter) {
        Tuples tuples = evaluator.tuples;
        List<Element> elements = list.elements();
        List<Element> wanted = pattern.elements();
        int leading = pattern.fixedCount();
        for (int i = 0; i < leading && !Tuples.placesAt(list, i).isEmpty(); i++) {
            match(tuples.itemType(Tuples.placesAt(list, i)), tuples.typeOf(wanted.get(i)), inParameter);
        }
        if (!pattern.hasRest()) {
            return;
        } else if (wanted.stream().filter(Element::rest).count() > 1) {
            doubt = Unresolved.because("A tuple is not matched against a pattern with two rests.", Span.NONE);
        }
        int from = Math.min(leading, list.fixedCount());
        int to = elements.size();
        for (int i = wanted.size() - 1;
                i > leading && to > from && !elements.get(to - 1).rest();
                i--) {
            match(elements.get(--to).type(), wanted.get(i).type(), inParameter);
        }
        List<Element> middle = elements.subList(from, to);
        Element rest = wanted.get(leading);
        if (rest.isVariadic() || !middle.isEmpty() || wanted.size() == 1) {
            match(rest.isVariadic() ? Tuples.of(middle, false) : tuples.itemType(middle), rest.type(), inParameter);
        }
    }
}
