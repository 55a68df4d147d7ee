package dev.typeferry.format.typescript.evaluation;

import dev.typeferry.format.javascript.syntax.Expression;
import dev.typeferry.format.javascript.syntax.Expression.Call;
import dev.typeferry.format.javascript.syntax.Expression.Construction;
import dev.typeferry.format.javascript.syntax.Expression.Spread;
import dev.typeferry.format.javascript.syntax.Parameter;
import dev.typeferry.format.javascript.syntax.TypeNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ArrayNode;
import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.KeywordNode;
import dev.typeferry.format.javascript.syntax.TypeNode.NameNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeParameter;
import dev.typeferry.format.typescript.shape.FunctionShape;
import dev.typeferry.format.typescript.shape.Named;
import dev.typeferry.format.typescript.shape.TsShape;
import dev.typeferry.format.typescript.shape.TsShape.Element;
import dev.typeferry.format.typescript.shape.TsShape.Literal;
import dev.typeferry.format.typescript.shape.TsShape.Placeholder;
import dev.typeferry.format.typescript.shape.TsShape.Primitive;
import dev.typeferry.format.typescript.shape.TsShape.TupleShape;
import dev.typeferry.format.typescript.shape.Verdict;
import dev.typeferry.text.Identity;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Infers the type of a call or of {@code new}: picks the overload, and infers its type arguments. */
final class CallTypes {
    private final Evaluator evaluator;
    private final TypeContext context;

    CallTypes(Evaluator evaluator, TypeContext context) {
        this.evaluator = evaluator;
        this.context = context;
    }

    TsShape call(Call call, Precision precision) {
        TsShape callee = evaluator.values.of(call.callee(), context, Precision.OUTERMOST);
        return evaluator.unions.map(
                callee,
                function ->
                        function.isNullish() ? Primitive.UNDEFINED : resultOf(function.core(), false, call, precision));
    }

    TsShape construct(Construction construction) {
        Call call = new Call(
                construction.callee(), construction.typeArguments(), construction.arguments(), construction.span());
        TsShape callee = evaluator.unions.core(evaluator.values.of(call.callee(), context, Precision.OUTERMOST));
        List<String> path = Expressions.dottedName(call.callee());
        if (path == null || !FunctionShape.signaturesOf(callee, true).isEmpty()) {
            return resultOf(callee, true, call, Precision.WIDE);
        }
        // The library declares most classes as types only.
        TsShape instance = evaluator.evaluate(new NameNode(null, path, call.typeArguments(), call.span()), context);
        boolean needsArguments = instance instanceof Named named
                && named.isInstance()
                && call.typeArguments().isEmpty()
                && !call.arguments().isEmpty();
        return needsArguments ? Expressions.notInferred(call).within(instance) : instance;
    }

    private TsShape resultOf(@Nullable TsShape callee, boolean constructing, Call call, Precision precision) {
        if (callee == Primitive.ANY) {
            return Primitive.ANY;
        }
        List<FunctionShape> overloads = FunctionShape.signaturesOf(callee, constructing);
        // The code is taken to compile, so it does not matter which overload fits if all that may fit agree.
        List<TsShape> results = new ArrayList<>(1);
        for (FunctionShape overload : overloads) {
            FunctionShape signature = overload.isGeneric()
                    ? overload.surroundings().instantiate(typeArguments(overload, call, precision))
                    : overload;
            Verdict fits = overloads.size() == 1
                    ? Verdict.YES
                    : evaluator.isAssignable(
                            arguments(signature, call, i -> Precision.WIDE),
                            signature.parameters().get());
            if (!fits.isNo()) {
                results.add(signature.result().get());
            }
            if (fits.isYes()) {
                break;
            }
        }
        boolean agree = !results.isEmpty()
                && Lists.all(
                        results,
                        result ->
                                Identity.same(result, results.get(0)) || evaluator.isIdentical(result, results.get(0)));
        return agree ? results.get(0) : Expressions.notInferred(call);
    }

    /** The arguments as a tuple, each typed with what its parameter asks for. */
    private TsShape arguments(FunctionShape signature, Call call, Function<Integer, Precision> precision) {
        TupleShape parameters =
                Tuples.view(evaluator.unions.core(signature.parameters().get()));
        List<Element> elements = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            TsShape expected =
                    parameters == null ? null : evaluator.tuples.itemType(Tuples.placesAt(parameters, elements.size()));
            Expression value = argument instanceof Spread spread ? spread.operand() : argument;
            elements.add(new Element(
                    evaluator.values.of(
                            value, context, precision.apply(elements.size()).expecting(expected)),
                    false,
                    argument instanceof Spread));
        }
        return evaluator.tuples.withSpreads(elements, false);
    }

    private List<TsShape> typeArguments(FunctionShape generic, Call call, Precision precision) {
        if (!call.typeArguments().isEmpty()) {
            return evaluator.evaluateAll(call.typeArguments(), context);
        }
        List<TypeParameter> parameters = generic.node().typeParameters();
        List<TsShape> placeholders = new ArrayList<>();
        List<TsShape> expectations = new ArrayList<>();
        for (TypeParameter parameter : parameters) {
            placeholders.add(new Placeholder(parameter.name(), call.span()));
            expectations.add(expectation(constraintOf(parameter, generic, expectations)));
        }
        TsShape arguments = arguments(
                generic.surroundings().instantiate(expectations), call, i -> precisionOf(generic.node(), i, precision));
        Inference inference = new Inference(evaluator);
        inference.match(
                arguments,
                generic.surroundings().instantiate(placeholders).parameters().get(),
                false);
        List<TsShape> found = new ArrayList<>();
        for (TypeParameter parameter : parameters) {
            Placeholder placeholder = (Placeholder) placeholders.get(found.size());
            Candidates candidates = inference.candidatesOf(placeholder);
            TsShape standIn = candidates == null && parameter.fallback() != null
                    ? generic.surroundings().evaluate(parameter.fallback(), found)
                    : constraintOf(parameter, generic, found);
            TsShape type = inference.result(placeholder, standIn);
            // Of several objects the compiler picks one, by rules that are not followed here.
            boolean ambiguous = candidates != null
                    && evaluator.ids.of(candidates.lower).stream().distinct().count() > 1
                    && !Lists.all(candidates.lower, Literal.class::isInstance);
            found.add(
                    ambiguous || inference.doubtAbout(Verdict.YES) != null
                            ? Expressions.notInferred(call).within(type)
                            : type);
        }
        return found;
    }

    private static TsShape constraintOf(TypeParameter parameter, FunctionShape generic, List<TsShape> earlier) {
        return parameter.constraint() == null
                ? Primitive.UNKNOWN
                : generic.surroundings().evaluate(parameter.constraint(), List.copyOf(earlier));
    }

    /** {@code T extends string} keeps a literal, as a place does that asks for some literal. */
    private TsShape expectation(TsShape constraint) {
        return evaluator.unions.map(
                constraint,
                each -> each.is(Primitive.STRING)
                        ? Literal.of("")
                        : each.is(Primitive.NUMBER) ? new Literal(JsonNumber.of(0)) : each.written());
    }

    /** An argument is exact for {@code const T}, and keeps its literal where the function returns it as it is. */
    private static Precision precisionOf(FunctionNode signature, int place, Precision ofCall) {
        List<Parameter> parameters = signature.parameters();
        Parameter taker = parameters.isEmpty() ? null : parameters.get(Math.min(place, parameters.size() - 1));
        TypeNode type = taker == null ? null : taker.type();
        Set<String> names = type == null ? Set.of() : Mentions.namesIn(type);
        if (Lists.any(
                signature.typeParameters(), parameter -> parameter.isConst() && names.contains(parameter.name()))) {
            return Precision.EXACT;
        }
        if (type instanceof NameNode && taker != null && taker.rest()) {
            // "...all: T" keeps literals only for "T extends string[]" and its like.
            boolean ofPrimitives = Lists.any(
                    signature.typeParameters(),
                    parameter -> names.contains(parameter.name())
                            && parameter.constraint() instanceof ArrayNode list
                            && !(list.element() instanceof KeywordNode word && TsShape.isTop(Primitive.of(word))));
            return ofPrimitives ? Precision.OUTERMOST : Precision.WIDE;
        }
        boolean returned = type instanceof NameNode name
                && signature.result() instanceof NameNode result
                && name.path().equals(result.path());
        return returned && ofCall.level() != Precision.Level.WIDE ? Precision.OUTERMOST : Precision.WIDE;
    }
}
