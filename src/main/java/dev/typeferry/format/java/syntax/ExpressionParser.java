package dev.typeferry.format.java.syntax;

import dev.typeferry.format.java.syntax.Expression.Annotation;
import dev.typeferry.format.java.syntax.Scanner.Kind;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses annotations and simple expressions, and passes over any other expression by its brackets. */
final class ExpressionParser {
    /** From the loosest to the tightest. */
    private static final List<List<String>> OPERATORS =
            List.of(List.of("|"), List.of("&"), List.of("<<", ">>"), List.of("+", "-"), List.of("*", "/", "%"));

    static final Set<String> CASTS = Set.of("byte", "short", "int", "long", "float", "double", "char");
    private static final Set<String> NOT_SIMPLE = Set.of("new", "switch");

    private final Scanner in;

    /** No list of type arguments begins before this offset, as an earlier search has shown. */
    private int noTypeArgumentsBefore;

    ExpressionParser(Scanner in) {
        this.in = in;
    }

    List<Annotation> annotations(int depth) {
        List<Annotation> annotations = new ArrayList<>(0);
        while (in.at('@')) {
            annotations.add(annotation(depth));
        }
        return annotations;
    }

    Annotation annotation(int depth) {
        int start = in.start();
        in.expect('@');
        StringBuilder name = new StringBuilder(word());
        while (!in.at("...") && in.accept('.')) {
            name.append('.').append(word());
        }
        Map<String, Expression> elements = new LinkedHashMap<>();
        if (in.accept('(') && !in.accept(')')) {
            do {
                elements.put(elementName(), elementValue(depth + 1));
            } while (in.accept(','));
            in.expect(')');
        }
        return new Annotation(name.toString(), elements, in.spanFrom(start));
    }

    private String word() {
        if (in.kind() != Kind.WORD) {
            throw in.expected("a name");
        }
        return in.take();
    }

    private String elementName() {
        int mark = in.mark();
        if (in.kind() == Kind.WORD) {
            String name = in.take();
            if (!in.at("==") && in.accept('=')) {
                return name;
            }
            in.reset(mark);
        }
        return "value";
    }

    Expression elementValue(int depth) {
        in.checkDepth(depth);
        if (in.at('@')) {
            return annotation(depth);
        } else if (!in.accept('{')) {
            return expression(depth);
        }
        List<Expression> items = new ArrayList<>();
        while (!in.at('}') && !in.at(',')) {
            items.add(elementValue(depth + 1));
            if (!in.at('}')) {
                in.expect(',');
            }
        }
        in.accept(',');
        in.expect('}');
        return new Expression.Values(items);
    }

    /** The expressions in the parentheses at hand. */
    List<Expression> arguments(int depth) {
        List<Expression> arguments = new ArrayList<>();
        in.expect('(');
        if (!in.at(')')) {
            do {
                arguments.add(expression(depth));
            } while (in.accept(','));
        }
        in.expect(')');
        return arguments;
    }

    /** Any expression, up to the comma, semicolon or bracket that ends it. */
    Expression expression(int depth) {
        if (atEnd()) {
            throw in.expected("a value");
        }
        int mark = in.mark();
        Expression simple = chain(0, depth);
        if (simple != null && (atEnd() || atDeclaration())) {
            return simple;
        }
        in.reset(mark);
        while (!atEnd() && !in.at("private") && !in.at("protected") && !in.at("public")) {
            if (!in.at('<') || !trySkipTypeArguments()) {
                in.skip();
            }
        }
        return new Expression.Opaque();
    }

    private boolean atEnd() {
        return in.at(',') || in.at(';') || in.atCloser();
    }

    /** After a whole expression this is a forgotten semicolon, and skipping on would swallow a member. */
    private boolean atDeclaration() {
        return in.at('@') || (in.kind() == Kind.WORD && !in.at("instanceof"));
    }

    /** The comma in {@code new HashMap<K, V>()} does not end the expression. */
    private boolean trySkipTypeArguments() {
        if (in.start() < noTypeArgumentsBefore) {
            return false;
        }
        int mark = in.mark();
        int open = 0;
        while (in.kind() == Kind.WORD || "<>.,?&[]@".indexOf(in.symbol()) >= 0) {
            open += in.at('<') ? 1 : in.at('>') ? -1 : 0;
            in.next();
            if (open == 0) {
                return true;
            }
        }
        noTypeArgumentsBefore = in.start();
        in.reset(mark);
        return false;
    }

    /** Like the methods below, it gives null for what is not simple, and then the caller goes back. */
    private @Nullable Expression chain(int level, int depth) {
        if (level == OPERATORS.size()) {
            return unary(depth);
        }
        Expression first = chain(level + 1, depth);
        String operator = first == null ? null : operator(level);
        if (first == null || operator == null) {
            return first;
        }
        List<Expression> operands = new ArrayList<>(List.of(first));
        List<String> operators = new ArrayList<>();
        for (; operator != null; operator = operator(level)) {
            Expression operand = chain(level + 1, depth);
            if (operand == null) {
                return null;
            }
            operators.add(operator);
            operands.add(operand);
        }
        return new Expression.Chain(operands, operators);
    }

    private @Nullable String operator(int level) {
        return Lists.find(OPERATORS.get(level), in::accept);
    }

    private @Nullable Expression unary(int depth) {
        if (!in.hasRoomFor(depth) || in.at("++") || in.at("--")) {
            return null;
        } else if (in.at('-') || in.at('+')) {
            return applied(in.take(), depth);
        }
        Expression operand;
        if (in.accept('(')) {
            operand = chain(0, depth + 1);
            if (operand == null || !in.accept(')')) {
                return null;
            } else if (operand instanceof Expression.Name name && CASTS.contains(name.text())) {
                return applied(name.text(), depth);
            } else if (in.kind() == Kind.WORD) {
                return null;
            }
        } else {
            operand = in.kind() == Kind.WORD ? named(depth) : literal();
        }
        for (int calls = 1; operand != null && in.accept('.'); calls++) {
            operand = in.kind() == Kind.WORD ? call(operand, in.take(), depth + calls) : null;
        }
        return operand;
    }

    private @Nullable Expression applied(String operator, int depth) {
        Expression operand = unary(depth + 1);
        return operand == null ? null : new Expression.Unary(operator, operand);
    }

    private @Nullable Expression named(int depth) {
        int start = in.start();
        String last = in.take();
        if (NOT_SIMPLE.contains(last)) {
            return null;
        } else if (last.equals("true") || last.equals("false")) {
            return new Expression.Literal(Boolean.valueOf(last));
        }
        StringBuilder before = new StringBuilder();
        while (in.accept('.')) {
            if (in.kind() != Kind.WORD || in.at("new")) {
                return null;
            }
            before.append(before.isEmpty() ? "" : ".").append(last);
            last = in.take();
        }
        if (last.equals("class")) {
            return new Expression.ClassLiteral(before.toString(), in.spanFrom(start));
        } else if (in.at('(')) {
            return call(before.isEmpty() ? null : new Expression.Name(before.toString()), last, depth);
        }
        return new Expression.Name(before.isEmpty() ? last : before + "." + last);
    }

    private @Nullable Expression call(@Nullable Expression target, String method, int depth) {
        if (!in.hasRoomFor(depth) || !in.accept('(')) {
            return null;
        }
        List<Expression> arguments = new ArrayList<>(0);
        while (!in.accept(')')) {
            Expression argument = arguments.isEmpty() || in.accept(',') ? chain(0, depth + 1) : null;
            if (argument == null) {
                return null;
            }
            arguments.add(argument);
        }
        return new Expression.Call(target, method, arguments);
    }

    private @Nullable Expression literal() {
        try {
            Object value = switch (in.kind()) {
                case NUMBER -> Literals.number(in.text());
                case STRING -> Literals.string(in.text());
                case CHARACTER -> Literals.character(in.text());
                case WORD, SYMBOL, END -> null;
            };
            if (value == null) {
                return null;
            }
            in.next();
            return new Expression.Literal(value);
        } catch (IllegalArgumentException malformed) {
            throw in.fault(
                    in.span(),
                    in.kind() == Kind.NUMBER
                            ? "This number is malformed, or too large for its type."
                            : "This literal is malformed. A backslash is written twice.");
        }
    }
}
