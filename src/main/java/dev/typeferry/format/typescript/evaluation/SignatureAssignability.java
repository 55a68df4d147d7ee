package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Modifier;
import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ConditionalNode;
import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.IntersectionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.javascript.syntax.TypeNode.UnionNode;
import dev.typeferry.format.typescript.shape.FunctionShape;
import dev.typeferry.format.typescript.shape.ObjectShape;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.Unresolved;
import dev.typeferry.format.typescript.shape.Verdict;
import dev.typeferry.text.Identity;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of {@link Assignability} that compares functions. */
final class SignatureAssignability {
    private final Evaluator evaluator;
    private final Assignability types;

    SignatureAssignability(Evaluator evaluator, Assignability types) {
        this.evaluator = evaluator;
        this.types = types;
    }

    /** Each overload of the target needs one in the source. */
    Verdict fits(ObjectShape source, ObjectShape target) {
        return Verdict.all(
                target.signatures,
                wanted -> Verdict.any(
                                FunctionShape.signaturesOf(source, wanted.is(Modifier.CONSTRUCTOR)),
                                own -> fits(own, wanted))
                        .or(source::hasFurtherMembers));
    }

    private Verdict fits(FunctionShape source, FunctionShape target) {
        if (source.is(Modifier.ABSTRACT) && !target.is(Modifier.ABSTRACT)) {
            return Verdict.NO;
        }
        ConditionalNode sourceTest = deferredTest(source);
        ConditionalNode targetTest = deferredTest(target);
        if (sourceTest != null && targetTest != null) {
            return testsAgree(source, sourceTest, target, targetTest);
        }
        Verdict verdict = takesArguments(source, target)
                .and(() -> takesReceiver(source, target))
                .and(() -> givesResult(source, target));
        // Type parameters were replaced by their constraints. Other arguments might suit the source, or not the target.
        boolean sameDeclaration = Identity.same(source.node(), target.node());
        boolean doubtful = verdict.isYes() ? target.isGeneric() : source.isGeneric();
        return doubtful && !sameDeclaration ? generic(verdict.isYes() ? target : source) : verdict;
    }

    static Verdict generic(FunctionShape signature) {
        return Verdict.unknown(Unresolved.because(
                "Generic signatures are not compared.", signature.node().span()));
    }

    /** The condition of {@code <G>() => G extends X ? 1 : 2}, the idiom by which types are tested for identity. */
    private static @Nullable ConditionalNode deferredTest(FunctionShape signature) {
        FunctionNode node = signature.node();
        return node.typeParameters().size() == 1
                        && node.result() instanceof ConditionalNode test
                        && isOwnParameter(test.subject(), signature)
                ? test
                : null;
    }

    private static boolean isOwnParameter(TypeNode node, FunctionShape signature) {
        return node instanceof NameNode name
                && name.path()
                        .equals(List.of(signature.node().typeParameters().get(0).name()));
    }

    private Verdict testsAgree(
            FunctionShape source, ConditionalNode sourceTest, FunctionShape target, ConditionalNode targetTest) {
        TypeNode sourcePattern = withoutOwnParameter(sourceTest.pattern(), source);
        TypeNode targetPattern = withoutOwnParameter(targetTest.pattern(), target);
        TsShape a = evaluate(source, sourcePattern);
        TsShape b = evaluate(target, targetPattern);
        TypeEquality equality = new TypeEquality(evaluator);
        boolean intersected = !Identity.same(sourcePattern, sourceTest.pattern());
        return (intersected ? equality.checkParts(a, b) : equality.check(a, b))
                .and(() -> types.check(evaluate(source, sourceTest.then()), evaluate(target, targetTest.then())))
                .and(() -> types.check(
                        evaluate(source, sourceTest.otherwise()), evaluate(target, targetTest.otherwise())));
    }

    /** The X of {@code X & G | G}, a variant of the idiom in which {@code A & A} equals {@code A}. */
    private static TypeNode withoutOwnParameter(TypeNode pattern, FunctionShape signature) {
        return pattern instanceof UnionNode union
                        && union.members().size() == 2
                        && isOwnParameter(union.members().get(1), signature)
                        && union.members().get(0) instanceof IntersectionNode both
                        && both.members().size() == 2
                        && isOwnParameter(both.members().get(1), signature)
                ? both.members().get(0)
                : pattern;
    }

    private static TsShape evaluate(FunctionShape signature, TypeNode part) {
        return signature
                .surroundings()
                .evaluate(
                        part, List.of(Objects.requireNonNull(generic(signature).doubt())));
    }

    private Verdict takesArguments(FunctionShape source, FunctionShape target) {
        TsShape arguments = target.parameters().get();
        TupleShape given = Tuples.view(evaluator.unions.core(arguments));
        if (given != null
                && given.fixedCount() == 0
                && given.elements().size() == 1
                && given.elements().get(0).type() == Primitive.ANY) {
            return Verdict.YES;
        }
        TupleShape taken = Tuples.view(evaluator.unions.core(source.parameters().get()));
        if (taken == null || given == null) {
            return types.check(arguments, source.parameters().get())
                    .or(() -> Verdict.unknown(Unresolved.because(
                            "Unions of parameter lists are not compared.",
                            target.node().span())));
        } else if (!given.hasRest() && taken.requiredCount() > given.elements().size()) {
            return Verdict.NO;
        }
        return Verdict.all(Math.max(taken.elements().size(), given.elements().size()), i -> {
            List<Element> parameter = Tuples.placesAt(taken, i);
            List<Element> argument = Tuples.placesAt(given, i);
            return parameter.isEmpty() || argument.isEmpty()
                    ? Verdict.YES
                    : takes(
                            evaluator.tuples.itemType(parameter),
                            evaluator.tuples.itemType(argument),
                            target.is(Modifier.METHOD));
        });
    }

    /** The parameters of a method may be narrower as well as wider. */
    private Verdict takes(TsShape parameter, TsShape argument, boolean eitherWay) {
        return types.check(argument, parameter).or(() -> eitherWay ? types.check(parameter, argument) : Verdict.NO);
    }

    private Verdict takesReceiver(FunctionShape source, FunctionShape target) {
        TsShape taken = source.receiver();
        TsShape given = target.receiver();
        return taken == null || taken == Primitive.VOID || given == null ? Verdict.YES : takes(taken, given, true);
    }

    private Verdict givesResult(FunctionShape source, FunctionShape target) {
        TsShape wantedGuard = target.guarded();
        if (wantedGuard != null) {
            TsShape guard = source.guarded();
            return guard == null ? Verdict.NO : types.check(guard, wantedGuard);
        }
        TsShape result = target.result().get();
        TsShape core = evaluator.unions.core(result);
        return core == Primitive.VOID || TsShape.isTop(core)
                ? Verdict.YES
                : types.check(source.result().get(), result);
    }
}
