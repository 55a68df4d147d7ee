package dev.typeferry.format.javascript.syntax;

import dev.typeferry.format.javascript.syntax.Expression.Access;
import dev.typeferry.format.javascript.syntax.Expression.Binary;
import dev.typeferry.format.javascript.syntax.Expression.Call;
import dev.typeferry.format.javascript.syntax.Expression.Cast;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.Dynamic;
import dev.typeferry.format.javascript.syntax.Expression.Identifier;
import dev.typeferry.format.javascript.syntax.Expression.Lambda;
import dev.typeferry.format.javascript.syntax.Expression.Spread;
import dev.typeferry.format.javascript.syntax.Expression.Ternary;
import dev.typeferry.format.javascript.syntax.Expression.Unary;
import dev.typeferry.format.javascript.syntax.Statement.Return;
import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses operators, calls and arrow functions. */
final class ExpressionParser {
    /** The binary operators, from the one that binds least. */
    private static final List<String> LEVELS = List.of(
            "= += -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??=",
            "?? ||",
            "&&",
            "|",
            "^",
            "&",
            "== != === !==",
            "< > <= >= in instanceof as satisfies",
            "<< >> >>>",
            "+ -",
            "* / %",
            "**");

    private static final Map<String, Integer> PRECEDENCE = precedences();
    private static final int ASSIGNMENT = 0;
    private static final int LONGEST_OPERATOR = 4;
    private static final String OPERATOR_STARTS = "=+-*/%<>&|^?!";
    private static final Set<String> PREFIX_WORDS = Set.of("typeof", "void", "delete", "await");

    private final Parser parser;
    private final Tokens tokens;

    ExpressionParser(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** Expressions with commas between them. {@code (0, f)} is {@code f}; {@code (a(), b)} would have to be run. */
    Expression sequence() {
        int start = tokens.start;
        boolean hasEffects = false;
        Expression last = assignment();
        while (tokens.eat(',')) {
            hasEffects |= !(last instanceof Constant);
            last = assignment();
        }
        return hasEffects ? new Dynamic(tokens.spanFrom(start)) : last;
    }

    /** {@code = value}, if it is there. */
    @Nullable
    Expression initializer() {
        return tokens.eat('=') ? assignment() : null;
    }

    Expression assignment() {
        return assignment(false);
    }

    /** Parses one expression. {@code beforeColon} tells that it is the middle of {@code a ? b : c}. */
    private Expression assignment(boolean beforeColon) {
        tokens.enter();
        int start = tokens.start;
        Expression result = tokens.atWord("yield") ? skipYield() : arrowFunction(beforeColon);
        if (result == null) {
            result = binary(ASSIGNMENT + 1);
            String operator = operator();
            if (operator != null) {
                tokens.expect(operator);
                result = new Expression.Assignment(result, operator, assignment(beforeColon), tokens.spanFrom(start));
            } else if (tokens.eat('?')) {
                Expression then = assignment(true);
                tokens.expect(':');
                result = new Ternary(result, then, assignment(beforeColon), tokens.spanFrom(start));
            }
        }
        tokens.leave();
        return result;
    }

    private Expression skipYield() {
        int start = tokens.start;
        tokens.next();
        if (!tokens.afterLineBreak && (tokens.eat('*') || atOperand())) {
            assignment();
        }
        return new Dynamic(tokens.spanFrom(start));
    }

    private @Nullable Expression arrowFunction(boolean beforeColon) {
        boolean possible = tokens.at('(')
                || tokens.at('<')
                || tokens.atWord("async")
                || (tokens.atWord() && tokens.lookAhead(ahead -> ahead.eatBefore(next -> next.at("=>"))));
        if (!possible) {
            return null;
        }
        int start = tokens.start;
        if (beforeColon) {
            // In "a ? (b) : c => d" the colon is not that of a result type, which only the end of the body shows.
            return tokens.attempt(() -> {
                FunctionNode head = arrowHead();
                Expression arrow = head == null ? null : arrowBody(head, start, true);
                return tokens.at(':') ? arrow : null;
            });
        }
        FunctionNode head = tokens.attempt(this::arrowHead);
        return head == null ? null : arrowBody(head, start, false);
    }

    private @Nullable FunctionNode arrowHead() {
        boolean async = tokens.eatWordBefore("async", next -> !next.afterLineBreak && !next.at("=>"));
        Set<Modifier> modifiers = Modifier.ASYNC.setIn(Set.of(), async);
        int start = tokens.start;
        FunctionNode head;
        if (tokens.atWord()) {
            List<Binding> name = parser.signatures.pattern();
            Parameter only = new Parameter(name, null, null, false, false, Set.of(), null, tokens.spanFrom(start));
            head = FunctionNode.of(List.of(only), modifiers, only.span());
        } else {
            head = parser.signatures.signature(modifiers);
        }
        return tokens.eat("=>") ? head : null;
    }

    private Expression arrowBody(FunctionNode head, int start, boolean beforeColon) {
        List<Statement> body =
                tokens.at('{') ? parser.statements.functionBody() : List.of(new Return(assignment(beforeColon)));
        return new Lambda(head, body, tokens.spanFrom(start));
    }

    private Expression binary(int lowest) {
        int start = tokens.start;
        Expression left = unary();
        for (String operator = operator(); operator != null; operator = operator()) {
            int precedence = PRECEDENCE.getOrDefault(operator, ASSIGNMENT);
            if (precedence < lowest) {
                break;
            }
            tokens.continueAt(tokens.start + operator.length());
            if (operator.equals("satisfies")) {
                left = new Cast(left, Cast.Kind.SATISFIES, parser.types.type(), tokens.spanFrom(start));
            } else if (operator.equals("as")) {
                left = new Cast(left, Cast.Kind.AS, castType(), tokens.spanFrom(start));
            } else {
                tokens.enter();
                Expression right = binary(operator.equals("**") ? precedence : precedence + 1);
                tokens.leave();
                left = new Binary(left, operator, right, tokens.spanFrom(start));
            }
        }
        return left;
    }

    /** The longest binary operator that starts here. */
    private @Nullable String operator() {
        if (tokens.atWord()) {
            boolean startsStatement = tokens.afterLineBreak && (tokens.atWord("as") || tokens.atWord("satisfies"));
            return PRECEDENCE.containsKey(tokens.value) && !startsStatement ? tokens.value : null;
        } else if (OPERATOR_STARTS.indexOf(tokens.symbol) < 0
                || tokens.at("++")
                || tokens.at("--")
                || tokens.at("=>")) {
            return null;
        }
        for (int end = Math.min(tokens.start + LONGEST_OPERATOR, tokens.text.length()); end > tokens.start; end--) {
            String candidate = tokens.text.substring(tokens.start, end);
            if (PRECEDENCE.containsKey(candidate)) {
                return candidate;
            }
        }
        return null;
    }

    private @Nullable TypeNode castType() {
        return tokens.eatWord("const") ? null : parser.types.type();
    }

    private Expression unary() {
        int start = tokens.start;
        if (!parser.jsx && tokens.eat('<')) {
            TypeNode type = castType();
            tokens.expect('>');
            return new Cast(tokens.nested(this::unary), Cast.Kind.AS, type, tokens.spanFrom(start));
        }
        String operator = prefixOperator();
        if (operator != null) {
            return new Unary(operator, tokens.nested(this::unary), tokens.spanFrom(start));
        }
        Expression operand = suffixes(parser.operands.operand(), start, true);
        boolean counts = !tokens.afterLineBreak && (tokens.eat("++") || tokens.eat("--"));
        return counts ? new Dynamic(tokens.spanFrom(start)) : operand;
    }

    private @Nullable String prefixOperator() {
        if (tokens.atWord()) {
            String word = tokens.value;
            return PREFIX_WORDS.contains(word) && tokens.eatBefore(next -> atOperand()) ? word : null;
        } else if ("+-!~".indexOf(tokens.symbol) < 0) {
            return null;
        }
        String operator = tokens.at("++") ? "++" : tokens.at("--") ? "--" : String.valueOf(tokens.symbol);
        tokens.expect(operator);
        return operator;
    }

    private boolean atOperand() {
        return tokens.atWord() || tokens.atString() || tokens.atNumber() || "([{`/<+-!~@".indexOf(tokens.symbol) >= 0;
    }

    /** Parses the member accesses and, if {@code calls} is set, the calls that follow an operand. */
    Expression suffixes(Expression operand, int start, boolean calls) {
        Expression result = operand;
        while (true) {
            boolean chained =
                    tokens.at("?.") && !Character.isDigit(tokens.charAt(tokens.start + 2)) && tokens.eat("?.");
            if ((chained && tokens.atWord()) || tokens.eat('.')) {
                int keyStart = tokens.start;
                Expression key = new Constant(JsonString.of(tokens.name()), tokens.spanFrom(keyStart));
                result = new Access(result, key, chained, tokens.spanFrom(start));
            } else if (tokens.eat('[')) {
                Expression key = sequence();
                tokens.expect(']');
                result = new Access(result, key, chained, tokens.spanFrom(start));
            } else if (calls && tokens.at('(')) {
                int calleeEnd = tokens.previousEnd;
                List<Expression> arguments = arguments();
                if (!arguments.isEmpty()) {
                    tokens.tagTemplate(arguments.get(0).span().start(), start, calleeEnd);
                }
                result = new Call(result, arguments, tokens.spanFrom(start));
            } else if (tokens.at('`')) {
                int tagEnd = tokens.previousEnd;
                int opening = tokens.start;
                tokens.template(this::sequence);
                tokens.tagTemplate(opening, start, tagEnd);
                result = new Dynamic(tokens.spanFrom(start));
            } else if (tokens.at('!') && !tokens.afterLineBreak && !tokens.at("!=")) {
                tokens.next();
                result = new Cast(result, Cast.Kind.NOT_NULL, null, tokens.spanFrom(start));
            } else {
                List<TypeNode> types = calls ? typeArguments() : List.of();
                if (types.isEmpty()) {
                    return result;
                }
                result = tokens.at('(')
                        ? new Call(result, types, arguments(), tokens.spanFrom(start))
                        : new Dynamic(tokens.spanFrom(start));
            }
        }
    }

    /** Takes {@code <T>} where it is not two comparisons, which shows in what follows it. */
    List<TypeNode> typeArguments() {
        List<TypeNode> arguments = !tokens.at('<')
                ? null
                : tokens.attempt(() -> {
                    List<TypeNode> types = parser.types.arguments();
                    boolean compares = !tokens.afterLineBreak
                            && (atOperand() || tokens.at('>') || tokens.at('='))
                            && !tokens.atWord("as");
                    return tokens.at('(') || tokens.at('`') || !compares ? types : null;
                });
        return arguments == null ? List.of() : arguments;
    }

    List<Expression> arguments() {
        tokens.expect('(');
        return tokens.itemsUntil(')', this::item);
    }

    /** An expression or a spread. */
    Expression item() {
        int start = tokens.start;
        return tokens.eat("...") ? new Spread(assignment(), tokens.spanFrom(start)) : assignment();
    }

    /** {@code @a.b(c)}. A bracket after one starts the computed key of the member that it decorates. */
    List<Expression> decorators() {
        List<Expression> decorators = new ArrayList<>();
        while (tokens.eat('@')) {
            int start = tokens.start;
            Expression decorator =
                    tokens.at('(') ? parser.operands.operand() : new Identifier(tokens.name(), tokens.spanFrom(start));
            while (!typeArguments().isEmpty() || tokens.at('(') || tokens.at('.')) {
                decorator = tokens.eat('.')
                        ? new Access(decorator, parser.members.key(), tokens.spanFrom(start))
                        : new Call(decorator, tokens.at('(') ? arguments() : List.of(), tokens.spanFrom(start));
            }
            decorators.add(decorator);
        }
        return decorators;
    }

    private static Map<String, Integer> precedences() {
        Map<String, Integer> precedences = new HashMap<>();
        for (int level = 0; level < LEVELS.size(); level++) {
            for (String operator : LEVELS.get(level).split(" ", -1)) {
                precedences.put(operator, level);
            }
        }
        return Map.copyOf(precedences);
    }
}
