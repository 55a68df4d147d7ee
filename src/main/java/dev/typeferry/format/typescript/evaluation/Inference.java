package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.typescript.shape.Alternative;
import dev.typeferry.format.typescript.shape.Deferred;
import dev.typeferry.format.typescript.shape.FunctionShape;
import dev.typeferry.format.typescript.shape.IntersectionShape;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.ShapeIds;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.ArrayShape;
import dev.typeferry.format.typescript.shape.TsShape.BuiltIn;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.Serialized;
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

    /** For the U of {@code Box<infer U>}, the constraint of Box's parameter. */
    private final Map<Placeholder, Supplier<TsShape>> impliedConstraints = new HashMap<>();

    private int depth;
    private int finds;
    private boolean passedCondition;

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
            Supplier<TsShape> implied = constraint == Primitive.UNKNOWN ? impliedConstraints.get(placeholder) : null;
            return blindSpot != null ? blindSpot : implied != null ? implied.get() : constraint;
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
                doubt("A type is inferred here from too deep inside another.");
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
            cannotLookInto(Unresolved.because(
                    "A type is not inferred through the computation that its pattern holds.", Span.NONE));
        } else {
            finds++;
            list.apply(candidates.computeIfAbsent(placeholder, unused -> new Candidates()))
                    .add(subject);
        }
    }

    /** In a pattern, unlike in a call, the compiler finds further candidates in the branches of a condition. */
    @Nullable
    Unresolved doubtAboutCondition(Verdict verdict) {
        return passedCondition
                ? Unresolved.because("A type is inferred here through another condition.", Span.NONE)
                : doubtAbout(verdict);
    }

    boolean sawEverything() {
        return blindSpot == null;
    }

    void cannotLookInto(Unresolved part) {
        blindSpot = part.derived();
    }

    void doubt(String reason) {
        doubt = Unresolved.because(reason, Span.NONE);
    }

    private void matchComposite(TsShape subject, TsShape pattern, boolean inParameter) {
        if (pattern instanceof IntersectionShape intersection) {
            matchIntersection(subject, intersection, inParameter);
            return;
        }
        if (pattern instanceof Serialized serialized) {
            passedCondition |= Placeholder.COMPUTED.equals(serialized.json());
            match(subject, serialized.type(), inParameter);
            return;
        } else if (pattern instanceof Named named && matchNamed(subject, named, inParameter)) {
            return;
        }
        List<Alternative> patterns = evaluator.unions.alternatives(pattern);
        if (patterns.size() != 1) {
            matchUnion(subject, patterns, inParameter);
        } else if (patterns.get(0).core() instanceof Placeholder placeholder) {
            match(subject, placeholder, inParameter);
        } else {
            evaluator
                    .unions
                    .alternatives(subject)
                    .forEach(member -> new StructureMatching(evaluator, this)
                            .match(member, patterns.get(0).core(), inParameter));
        }
    }

    /** Two instances of one generic are matched by their arguments, and an alias by what it stands for. */
    private boolean matchNamed(TsShape subject, Named pattern, boolean inParameter) {
        boolean intrinsic = pattern.isBuiltIn() && pattern.symbol.name().startsWith("$");
        Named instance = intrinsic ? null : evaluator.instances.instanceOf(pattern.symbol, subject);
        for (int i = 0; i < pattern.arguments.size(); i++) {
            if (instance != null) {
                boolean flips = Mentions.onlyInParameters(pattern.symbol.type(), i);
                match(instance.arguments.get(i), pattern.arguments.get(i), inParameter != flips);
            } else if (pattern.arguments.get(i) instanceof Placeholder placeholder) {
                int place = i;
                impliedConstraints.putIfAbsent(placeholder, () -> evaluator.instances.constraintOf(pattern, place));
            }
        }
        if (instance != null) {
            return true;
        }
        TsShape body = pattern.isBuiltIn() && pattern.symbol.name().equals("Readonly")
                ? evaluator.builtIn("$Frozen", pattern.arguments)
                : pattern.body.get();
        boolean isAlias = body instanceof Deferred || body instanceof Serialized;
        if (isAlias) {
            match(subject, body, inParameter);
        }
        return isAlias;
    }

    /** Parts that both sides have cancel out: {@code Id & Brand} gives Id for {@code infer U & Brand}. */
    private void matchIntersection(TsShape subject, IntersectionShape pattern, boolean inParameter) {
        TsShape whole = subject;
        while (whole instanceof Named named && evaluator.unions.core(named) != null) {
            whole = named.body.get();
        }
        TsShape rest = whole instanceof IntersectionShape own ? without(own.parts, pattern) : null;
        List<Alternative> alternatives = evaluator.unions.alternatives(subject);
        if (rest == null && alternatives.size() == 1) {
            rest = without(TypeEquality.partsOf(alternatives.get(0)), pattern);
        }
        for (TsShape part : pattern.parts) {
            match(rest == null ? subject : rest, part, inParameter);
        }
    }

    /** The intersection of the parts that a pattern does not have; null if it has all of them or none. */
    private @Nullable TsShape without(List<TsShape> parts, IntersectionShape pattern) {
        List<TsShape> fixed = Lists.filter(pattern.parts, part -> !evaluator.ids.of(part).isPattern);
        List<TsShape> rest =
                Lists.filter(parts, part -> !Lists.any(fixed, other -> evaluator.isIdentical(part, other)));
        return rest.isEmpty() || rest.size() == parts.size() ? null : evaluator.intersections.of(rest, Span.NONE);
    }

    /** A bare placeholder gets the members of the subject that no other member of the pattern accounts for. */
    private void matchUnion(TsShape subject, List<Alternative> patterns, boolean inParameter) {
        if (patterns.stream()
                        .filter(pattern -> pattern.core() instanceof ObjectShape object
                                && object.mappedKeys != null
                                && !object.fields.isEmpty())
                        .count()
                > 1) {
            doubt("A type is not inferred through a union of mapped types.");
        }
        List<Alternative> members = evaluator.unions.alternatives(subject);
        evaluator.budget.spend(members.size() * patterns.size() / 16);
        List<Alternative> unpaired = Lists.filter(
                patterns,
                pattern -> !(pattern.core() instanceof Placeholder)
                        && !Lists.any(members, member -> isOfOneDeclaration(member, pattern)));
        TsShape rest = evaluator.unions.filter(subject, member -> {
            if (Lists.any(patterns, pattern -> isFixedMatch(member, pattern))) {
                return false;
            }
            int before = finds;
            List<Alternative> paired = Lists.filter(patterns, pattern -> isOfOneDeclaration(member, pattern));
            (paired.isEmpty() ? unpaired : paired)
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

    /** Members of two unions that come from one declaration are matched with each other, and with no others. */
    private static boolean isOfOneDeclaration(Alternative member, Alternative pattern) {
        if (member.core() instanceof ObjectShape own && pattern.core() instanceof ObjectShape wanted) {
            return own.parts.isEmpty() && own.span.equals(wanted.span);
        } else if (member.core() instanceof ArrayShape own && pattern.core() instanceof ArrayShape wanted) {
            return own.readonly() == wanted.readonly();
        } else if (member.core() instanceof BuiltIn own && pattern.core() instanceof BuiltIn wanted) {
            return own.name().equals(wanted.name());
        }
        return member.core() instanceof FunctionShape own
                && pattern.core() instanceof FunctionShape wanted
                && own.node().span().equals(wanted.node().span());
    }

    private boolean isFixedMatch(Alternative member, Alternative pattern) {
        boolean ofBase = member.core() instanceof Literal literal && Identity.same(literal.widened(), pattern.core());
        return ofBase
                || (!evaluator.ids.of(pattern.written()).isPattern
                        && evaluator.isIdentical(member.written(), pattern.written()));
    }
}
