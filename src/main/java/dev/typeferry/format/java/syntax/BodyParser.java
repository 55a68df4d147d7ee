package dev.typeferry.format.java.syntax;

import dev.typeferry.format.java.syntax.Member.Body;
import dev.typeferry.format.java.syntax.Scanner.Kind;
import dev.typeferry.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Passes over a body by its brackets, so that no syntax in it can do harm, and keeps what tells an enum's values. */
final class BodyParser {
    private static final List<String> ASSIGNMENTS = List.of("=", "+=", "-=", "*=", "|=", "++", "--");

    private final Scanner in;
    private final ExpressionParser expressions;

    BodyParser(Scanner in, ExpressionParser expressions) {
        this.in = in;
        this.expressions = expressions;
    }

    /** A method's body. What it returns is kept only if that is wanted. */
    Body method(boolean wantsResult, int depth) {
        int mark = in.mark();
        in.expect('{');
        Body body = in.at("throw") ? new Body(null, true, Map.of(), null) : wantsResult ? result(depth) : getter();
        in.reset(mark);
        in.skipBrackets();
        return body;
    }

    /** {@code return size;} or {@code return this.size;} */
    private Body getter() {
        if (!in.accept("return") || (in.accept("this") && !in.accept('.'))) {
            return Body.UNKNOWN;
        }
        String field = word();
        return in.at(';') ? Body.returning(new Expression.Name("this." + field)) : Body.UNKNOWN;
    }

    /** Local variables, and then a {@code return} or a {@code switch} that returns. */
    private Body result(int depth) {
        Map<String, Expression> locals = new LinkedHashMap<>();
        while (!in.at("return") && !in.at("switch")) {
            in.accept("final");
            String type = word();
            String name = word();
            if (name.isEmpty() || !in.accept('=')) {
                return Body.UNKNOWN;
            }
            Expression value = expressions.expression(depth);
            // Code that is not understood may have changed an earlier variable.
            if (value instanceof Expression.Opaque || !in.accept(';')) {
                return Body.UNKNOWN;
            }
            locals.put(name, ExpressionParser.CASTS.contains(type) ? new Expression.Unary(type, value) : value);
        }
        boolean returns = in.accept("return");
        if (in.at(';')) {
            return Body.UNKNOWN;
        }
        Expression returned = in.at("switch") ? switchOnThis(returns, depth) : expressions.expression(depth);
        return returned == null || (returns && !in.at(';')) ? Body.UNKNOWN : new Body(returned, false, locals, null);
    }

    /** {@code switch (this) { case A, B -> "x"; }}, or the statement {@code switch (this) { case A: return "x"; }}. */
    private @Nullable Expression switchOnThis(boolean isExpression, int depth) {
        if (!(in.accept("switch") && in.accept('(') && in.accept("this") && in.accept(')') && in.accept('{'))) {
            return null;
        }
        Map<String, Expression> results = new HashMap<>();
        while (!in.accept('}')) {
            List<String> labels = new ArrayList<>();
            while (in.accept("case") || in.at("default")) {
                do {
                    labels.add(word());
                } while (in.accept(','));
                if (!in.accept("->") && !in.accept(':')) {
                    return null;
                }
            }
            boolean hasResult = in.accept("throw") ? in.at("new") : isExpression || in.accept("return");
            if (labels.isEmpty() || !hasResult || in.at(';') || in.at('{')) {
                return null;
            }
            Expression result = expressions.expression(depth);
            if (!in.accept(';')) {
                return null;
            }
            labels.forEach(label -> results.put(label, result));
        }
        return new Expression.Switch(results);
    }

    private String word() {
        return in.kind() == Kind.WORD ? in.take() : "";
    }

    /** The variables that the body at hand assigns without declaring them. The body is not passed. */
    Set<String> assignedNames() {
        int mark = in.mark();
        Set<String> names = new HashSet<>();
        boolean afterType = false;
        int open = 0;
        do {
            open += in.at('{') ? 1 : in.at('}') ? -1 : 0;
            boolean isWord = in.kind() == Kind.WORD;
            String token = in.take();
            if (isWord && !afterType && !in.at("==") && Lists.any(ASSIGNMENTS, in::at)) {
                names.add(token);
            }
            afterType = isWord && !token.equals("else");
        } while (open > 0 && in.kind() != Kind.END);
        in.reset(mark);
        return names;
    }

    /** The body of an enum's constructor. Nothing is kept of one that assigns in any but the plainest way. */
    Body enumConstructor(int depth) {
        int mark = in.mark();
        in.expect('{');
        Map<String, Expression> assigned = new LinkedHashMap<>();
        List<Expression> delegated = null;
        boolean plain = true;
        while (plain && !in.atCloser()) {
            String target = word();
            if (target.equals("this") && in.at('(')) {
                delegated = expressions.arguments(depth);
            } else {
                target += target.equals("this") && in.accept('.') ? "." + in.take() : "";
                plain = in.accept('=') ? assigned.put(target, expressions.expression(depth)) == null : skipCall();
            }
            plain &= in.accept(';');
        }
        in.reset(mark);
        in.skipBrackets();
        return plain ? new Body(null, false, assigned, delegated) : Body.UNKNOWN;
    }

    /** Passes a statement such as {@code BY_CODE.put(code, this)}, and tells whether it was one. */
    private boolean skipCall() {
        while (in.accept('.') && in.kind() == Kind.WORD) {
            in.next();
        }
        boolean call = in.at('(');
        if (call) {
            in.skipBrackets();
        }
        return call;
    }
}
