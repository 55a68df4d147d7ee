package dev.typeferry.format.javascript.syntax;

import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.KeywordNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeParameter;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Parses type parameters, parameters and results, and the patterns that take arguments and variables apart. */
final class SignatureParser {
    private static final Set<String> PARAMETER_MODIFIERS =
            Set.of("public", "protected", "private", "readonly", "override");
    private static final Set<String> VARIANCE_MODIFIERS = Set.of("const", "in", "out");

    private record Result(@Nullable TypeNode type, @Nullable TypeNode guarded) {}

    private final Parser parser;
    private final Tokens tokens;

    SignatureParser(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** {@code <const T extends A = B>}, if it is there. */
    List<TypeParameter> typeParameters() {
        if (!tokens.eat('<')) {
            return List.of();
        }
        List<TypeParameter> parameters = new ArrayList<>();
        do {
            String name = tokens.name();
            boolean isConst = name.equals("const");
            while (VARIANCE_MODIFIERS.contains(name) && tokens.atWord() && !tokens.atWord("extends")) {
                name = tokens.name();
            }
            TypeNode constraint = tokens.eatWord("extends") ? parser.types.type() : null;
            parameters.add(new TypeParameter(name, isConst, constraint, tokens.eat('=') ? parser.types.type() : null));
            tokens.endItem('>');
        } while (!tokens.eat('>'));
        return parameters;
    }

    /** {@code <T>(a: A): R}. */
    FunctionNode signature(Set<Modifier> modifiers) {
        return signature(modifiers, tokens.start, false);
    }

    /** {@code new <T>(a: A) => R}. */
    FunctionNode functionType(Set<Modifier> modifiers) {
        int start = tokens.start;
        return signature(Modifier.CONSTRUCTOR.setIn(modifiers, tokens.eatWord("new")), start, true);
    }

    private FunctionNode signature(Set<Modifier> modifiers, int start, boolean hasArrow) {
        List<TypeParameter> typeParameters = typeParameters();
        List<Parameter> parameters = parameters();
        boolean hasReceiver =
                !parameters.isEmpty() && "this".equals(parameters.get(0).name());
        TypeNode receiver = hasReceiver ? parameters.remove(0).type() : null;
        if (hasArrow) {
            tokens.expect("=>");
        }
        Result result = hasArrow || tokens.eat(':') ? result() : new Result(null, null);
        return new FunctionNode(
                typeParameters,
                parameters,
                result.type(),
                receiver,
                result.guarded(),
                modifiers,
                tokens.spanFrom(start));
    }

    /** Tells a function type from a type in parentheses by how its first parameter ends. */
    boolean atFunctionType() {
        return tokens.at('<') || (tokens.at('(') && tokens.lookAhead(this::skipsFirstParameter));
    }

    private boolean skipsFirstParameter(Tokens ahead) {
        ahead.next();
        if (ahead.at(')') || ahead.at("...")) {
            return true;
        } else if (!atPattern()) {
            return false;
        }
        pattern();
        return ahead.at(':') || ahead.at(',') || ahead.at('?') || ahead.at('=') || (ahead.eat(')') && ahead.at("=>"));
    }

    /** A type, or a predicate: {@code x is T}, {@code asserts x}, {@code asserts x is T}. */
    private Result result() {
        TypeNode guarded = null;
        int start = tokens.start;
        boolean asserts = tokens.eatWordBefore("asserts", next -> next.atWordOnSameLine() && !next.atWord("is"));
        if (tokens.atWord() && tokens.eatBefore(next -> next.atWordOnSameLine() && next.atWord("is"))) {
            tokens.next();
            guarded = parser.types.type();
        } else if (asserts) {
            tokens.next();
        } else {
            return new Result(parser.types.type(), null);
        }
        return new Result(new KeywordNode(asserts ? "void" : "boolean", tokens.spanFrom(start)), guarded);
    }

    private List<Parameter> parameters() {
        tokens.expect('(');
        return tokens.nested(() -> tokens.itemsUntil(')', this::parameter));
    }

    private Parameter parameter() {
        Span doc = tokens.doc();
        parser.expressions.decorators();
        Set<Modifier> modifiers = Set.of();
        while (tokens.atWord() && PARAMETER_MODIFIERS.contains(tokens.value)) {
            String modifier = tokens.value;
            if (!tokens.eatBefore(Tokens::atWord)) {
                break;
            }
            modifiers = Objects.requireNonNull(MemberParser.modifier(modifier)).addedTo(modifiers);
        }
        int start = tokens.start;
        boolean rest = tokens.eat("...");
        List<Binding> bindings = pattern();
        boolean optional = tokens.eat('?');
        TypeNode type = rest && tokens.eat(':') ? parser.types.restType() : parser.types.annotation();
        Expression fallback = parser.expressions.initializer();
        return new Parameter(bindings, type, fallback, optional, rest, modifiers, doc, tokens.spanFrom(start));
    }

    boolean atPattern() {
        return tokens.atWord() || tokens.at('{') || tokens.at('[');
    }

    /** A name, <code>{ a, b: [c = 1], ...d }</code> or {@code [a, , b]}. */
    List<Binding> pattern() {
        if (!tokens.at('{') && !tokens.at('[')) {
            return List.of(new Binding(tokens.name(), List.of(), false, UnaryOperator.identity()));
        }
        tokens.enter();
        char closing = tokens.at('{') ? '}' : ']';
        tokens.next();
        List<Binding> bindings = new ArrayList<>();
        List<Expression> taken = new ArrayList<>();
        while (!tokens.eat(closing)) {
            if (tokens.eat("...")) {
                within(pattern(), null, whole -> new Expression.Rest(whole, taken, whole.span()), bindings);
            } else {
                taken.add(closing == '}' ? propertyPattern(bindings) : itemPattern(taken.size(), bindings));
            }
            tokens.endItem(closing);
        }
        tokens.leave();
        return bindings;
    }

    /** Returns the key. */
    private Expression itemPattern(int index, List<Binding> into) {
        Constant key = new Constant(JsonNumber.of(index), tokens.spanFrom(tokens.start));
        if (!tokens.at(',')) {
            member(key, pattern(), into);
        }
        return key;
    }

    /** Returns the key. */
    private Expression propertyPattern(List<Binding> into) {
        String shorthand = tokens.atWord() ? tokens.value : null;
        Expression key = parser.members.key();
        if (shorthand == null || tokens.at(':')) {
            tokens.expect(':');
            member(key, pattern(), into);
        } else {
            member(key, List.of(new Binding(shorthand, List.of(), false, UnaryOperator.identity())), into);
        }
        return key;
    }

    private void member(Expression key, List<Binding> inner, List<Binding> into) {
        Expression fallback = parser.expressions.initializer();
        List<Binding> marked = Lists.map(
                inner,
                name -> fallback != null && List.of().equals(name.keys())
                        ? new Binding(name.name(), name.keys(), true, name.valueIn())
                        : name);
        within(
                marked,
                key,
                whole -> {
                    Expression part = new Expression.Access(whole, key, whole.span());
                    return fallback == null ? part : new Expression.Defaulted(part, fallback, whole.span());
                },
                into);
    }

    /** Adds the names of a pattern that stands for a part of another. A rest has no key. */
    private static void within(
            List<Binding> inner, @Nullable Expression key, UnaryOperator<Expression> part, List<Binding> into) {
        for (Binding name : inner) {
            List<Expression> keys = key == null || name.keys() == null ? null : Lists.concat(List.of(key), name.keys());
            into.add(new Binding(
                    name.name(),
                    keys,
                    name.hasDefault(),
                    whole -> name.valueIn().apply(part.apply(whole))));
        }
    }
}
