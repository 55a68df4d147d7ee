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
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses type parameters, parameters and results, and the patterns that take arguments and variables apart. */
final class SignatureParser {
    private static final Set<String> PARAMETER_MODIFIERS =
            Set.of("public", "protected", "private", "readonly", "override");
    private static final Set<String> VARIANCE_MODIFIERS = Set.of("const", "in", "out");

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
            while (VARIANCE_MODIFIERS.contains(name) && tokens.atWord() && !tokens.atWord("extends")) {
                name = tokens.name();
            }
            TypeNode constraint = tokens.eatWord("extends") ? parser.types.type() : null;
            parameters.add(new TypeParameter(name, constraint, tokens.eat('=') ? parser.types.type() : null));
            tokens.endItem('>');
        } while (!tokens.eat('>'));
        return parameters;
    }

    /** {@code <T>(a: A): R}. */
    FunctionNode signature(boolean constructs) {
        int start = tokens.start;
        List<TypeParameter> typeParameters = typeParameters();
        List<Parameter> parameters = parameters();
        TypeNode result = tokens.eat(':') ? result() : null;
        return new FunctionNode(typeParameters, parameters, result, constructs, tokens.spanFrom(start));
    }

    /** {@code new <T>(a: A) => R}. */
    FunctionNode functionType() {
        int start = tokens.start;
        boolean constructs = tokens.eatWord("new");
        List<TypeParameter> typeParameters = typeParameters();
        List<Parameter> parameters = parameters();
        tokens.expect("=>");
        return new FunctionNode(typeParameters, parameters, result(), constructs, tokens.spanFrom(start));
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
    private TypeNode result() {
        int start = tokens.start;
        boolean asserts = tokens.eatWordBefore("asserts", next -> next.atWordOnSameLine() && !next.atWord("is"));
        if (tokens.atWord() && tokens.eatBefore(next -> next.atWordOnSameLine() && next.atWord("is"))) {
            tokens.next();
            parser.types.type();
        } else if (asserts) {
            tokens.next();
        } else {
            return parser.types.type();
        }
        return new KeywordNode(asserts ? TypeKeyword.UNDEFINED : TypeKeyword.BOOLEAN, tokens.spanFrom(start));
    }

    private List<Parameter> parameters() {
        tokens.expect('(');
        tokens.enter();
        List<Parameter> parameters = new ArrayList<>();
        while (!tokens.eat(')')) {
            Parameter parameter = parameter();
            if (!"this".equals(parameter.name())) {
                parameters.add(parameter);
            }
            tokens.endItem(')');
        }
        tokens.leave();
        return parameters;
    }

    private Parameter parameter() {
        Span doc = tokens.doc();
        parser.expressions.skipDecorators();
        boolean modified = false;
        boolean hidden = false;
        while (tokens.atWord() && PARAMETER_MODIFIERS.contains(tokens.value)) {
            String modifier = tokens.value;
            if (!tokens.eatBefore(Tokens::atWord)) {
                break;
            }
            modified = true;
            hidden |= modifier.equals("private") || modifier.equals("protected");
        }
        int start = tokens.start;
        boolean rest = tokens.eat("...");
        List<Binding> bindings = pattern();
        boolean optional = tokens.eat('?');
        TypeNode type = parser.types.annotation();
        Expression fallback = parser.expressions.initializer();
        return new Parameter(
                bindings, type, fallback, optional, rest, modified && !hidden, doc, tokens.spanFrom(start));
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
            bindings.add(new Binding(tokens.name(), keys));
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
            bindings.add(new Binding(shorthand, path));
        }
        parser.expressions.initializer();
    }

    private static @Nullable List<Expression> append(@Nullable List<Expression> keys, Expression key) {
        return keys == null
                ? null
                : Stream.concat(keys.stream(), Stream.of(key)).toList();
    }
}
