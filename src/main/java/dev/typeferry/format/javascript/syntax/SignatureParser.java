package dev.typeferry.format.javascript.syntax;

import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.format.javascript.syntax.TypeNode.KeywordNode;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeKeyword;
import dev.typeferry.format.javascript.syntax.TypeNode.TypeParameter;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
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
        return new Result(
                new KeywordNode(asserts ? TypeKeyword.VOID : TypeKeyword.BOOLEAN, tokens.spanFrom(start)), guarded);
    }

    private List<Parameter> parameters() {
        tokens.expect('(');
        tokens.enter();
        List<Parameter> parameters = new ArrayList<>();
        while (!tokens.eat(')')) {
            parameters.add(parameter());
            tokens.endItem(')');
        }
        tokens.leave();
        return parameters;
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
        List<Binding> bindings = new ArrayList<>(1);
        pattern(List.of(), bindings);
        return bindings;
    }

    private void pattern(@Nullable List<Expression> keys, List<Binding> bindings) {
        tokens.enter();
        if (tokens.eat('{')) {
            while (!tokens.eat('}')) {
                propertyPattern(keys, bindings);
                tokens.endItem('}');
            }
        } else if (tokens.eat('[')) {
            for (int index = 0; !tokens.eat(']'); index++) {
                if (!tokens.at(',')) {
                    Constant key = new Constant(JsonNumber.of(index), tokens.spanFrom(tokens.start));
                    pattern(tokens.eat("...") ? null : append(keys, key), bindings);
                    parser.expressions.initializer();
                }
                tokens.endItem(']');
            }
        } else {
            bindings.add(new Binding(tokens.name(), keys, !List.of().equals(keys) && tokens.at('=')));
        }
        tokens.leave();
    }

    private void propertyPattern(@Nullable List<Expression> keys, List<Binding> bindings) {
        if (tokens.eat("...")) {
            pattern(null, bindings);
            return;
        }
        String shorthand = tokens.atWord() ? tokens.value : null;
        List<Expression> path = append(keys, parser.members.key());
        if (shorthand == null || tokens.at(':')) {
            tokens.expect(':');
            pattern(path, bindings);
        } else {
            bindings.add(new Binding(shorthand, path, tokens.at('=')));
        }
        parser.expressions.initializer();
    }

    private static @Nullable List<Expression> append(@Nullable List<Expression> keys, Expression key) {
        return keys == null
                ? null
                : Stream.concat(keys.stream(), Stream.of(key)).toList();
    }
}
