package dev.typeferry.format.java.syntax;

import dev.typeferry.format.java.syntax.Member.Body;
import dev.typeferry.format.java.syntax.Scanner.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Passes over a body by its brackets, so that no syntax in it can do harm, and keeps what tells an enum's values. */
final class BodyParser {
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
        Body body = in.at("throw") ? new Body(null, true, Map.of(), null) : Body.UNKNOWN;
        if (wantsResult && in.accept("return") && !in.at(';')) {
            Expression returned = expressions.expression(depth);
            body = in.accept(';') && in.at('}') ? new Body(returned, false, Map.of(), null) : body;
        }
        in.reset(mark);
        in.skipBrackets();
        return body;
    }

    /** The body of an enum's constructor. Nothing is kept of one that assigns in any but the plainest way. */
    Body enumConstructor(int depth) {
        int mark = in.mark();
        in.expect('{');
        Map<String, Expression> assigned = new HashMap<>();
        List<Expression> delegated = null;
        boolean plain = true;
        while (plain && !in.atCloser()) {
            String target = in.kind() == Kind.WORD ? in.take() : "";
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
