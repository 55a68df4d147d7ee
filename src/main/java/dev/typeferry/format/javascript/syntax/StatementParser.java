package dev.typeferry.format.javascript.syntax;

import dev.typeferry.format.javascript.syntax.Expression.Identifier;
import dev.typeferry.format.javascript.syntax.Statement.OtherCode;
import dev.typeferry.format.javascript.syntax.Statement.Return;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses statements. Control flow is checked and passed over; declarations go to their own parsers. */
final class StatementParser {
    private final Parser parser;
    private final Tokens tokens;

    /** How many return statements have been parsed in the function that is being parsed. */
    private int returns;

    StatementParser(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    List<Statement> block() {
        tokens.expect('{');
        tokens.enter();
        List<Statement> body = new ArrayList<>();
        while (!tokens.eat('}')) {
            if (tokens.atEnd()) {
                throw tokens.expected("'}'");
            }
            statement(body);
        }
        tokens.leave();
        return body;
    }

    /** Where a branch or a loop returns, a body ends with one more return statement, whose value is not known. */
    List<Statement> functionBody() {
        int start = tokens.start;
        int outerReturns = returns;
        returns = 0;
        List<Statement> body = block();
        if (returns > body.stream().filter(Return.class::isInstance).count()) {
            body.add(new Return(new Expression.Dynamic(tokens.spanFrom(start))));
        }
        returns = outerReturns;
        return body;
    }

    /** The body of a function, which an overload or an ambient declaration lacks. */
    List<Statement> optionalBody() {
        if (tokens.at('{')) {
            return functionBody();
        }
        tokens.endStatement();
        return List.of();
    }

    /** Parses one statement and adds what it declares. */
    void statement(List<Statement> into) {
        int start = tokens.start;
        if (tokens.eat(';') || parser.modules.statement(into)) {
            return;
        }
        if (tokens.eatWord("return")) {
            into.add(new Return(
                    tokens.atStatementEnd()
                            ? new Identifier("undefined", tokens.spanFrom(start))
                            : parser.expressions.sequence()));
            returns++;
            tokens.endStatement();
            return;
        }
        if (tokens.at('{')) {
            block();
        } else if (tokens.atWord("if")) {
            List<Statement.Branch> branches = branches();
            into.add(new OtherCode(tokens.spanFrom(start), branches));
            return;
        } else if (tokens.atWord("for")) {
            into.add(forLoop());
            return;
        } else if (!tokens.atWord() || !skipControlFlow()) {
            into.add(expressionOrLabel());
            return;
        }
        into.add(new OtherCode(tokens.spanFrom(start)));
    }

    private Statement expressionOrLabel() {
        int start = tokens.start;
        Expression expression = parser.expressions.sequence();
        if (expression instanceof Identifier && tokens.eat(':')) {
            skipStatement();
            return new OtherCode(tokens.spanFrom(start));
        }
        tokens.endStatement();
        return new Statement.ExpressionStatement(expression);
    }

    /** Passes over a block or one statement, and returns what it holds. */
    private List<Statement> skipStatement() {
        if (tokens.at('{')) {
            return block();
        }
        List<Statement> body = new ArrayList<>();
        tokens.enter();
        statement(body);
        tokens.leave();
        return body;
    }

    private boolean skipControlFlow() {
        switch (tokens.value) {
            case "switch" -> skipSwitch();
            case "try" -> skipTry();
            case "while", "with" -> {
                skipKeywordAndCondition();
                skipStatement();
            }
            case "do" -> {
                tokens.next();
                skipStatement();
                skipKeywordAndCondition();
            }
            case "throw", "break", "continue" -> {
                tokens.next();
                if (!tokens.atStatementEnd()) {
                    parser.expressions.sequence();
                }
                tokens.endStatement();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private Expression skipKeywordAndCondition() {
        tokens.name();
        tokens.expect('(');
        Expression condition = parser.expressions.sequence();
        tokens.expect(')');
        return condition;
    }

    private List<Statement.Branch> branches() {
        List<Statement.Branch> branches = new ArrayList<>();
        do {
            branches.add(new Statement.Branch(skipKeywordAndCondition(), skipStatement()));
            // "do x; while (y);" leaves its semicolon behind.
            tokens.eat(';');
            if (!tokens.eatWord("else")) {
                return branches;
            }
        } while (tokens.atWord("if"));
        branches.add(new Statement.Branch(null, skipStatement()));
        return branches;
    }

    private Statement forLoop() {
        int start = tokens.start;
        tokens.next();
        tokens.eatWord("await");
        tokens.expect('(');
        List<Binding> item = tokens.attempt(() -> {
            List<Binding> names = tokens.eatWord("const") || tokens.eatWord("let") ? parser.signatures.pattern() : null;
            return tokens.eatWord("of") ? names : null;
        });
        if (item == null) {
            skipForHead();
            skipStatement();
            return new OtherCode(tokens.spanFrom(start));
        }
        Expression items = parser.expressions.sequence();
        tokens.expect(')');
        List<Statement> body = skipStatement();
        return body.stream().anyMatch(inner -> inner instanceof Return || inner instanceof OtherCode)
                ? new OtherCode(tokens.spanFrom(start))
                : new Statement.ForOf(item, items, body, tokens.spanFrom(start));
    }

    private void skipForHead() {
        if (parser.declarations.eatVariableKeyword()) {
            parser.declarations.variables(
                    new DeclarationParser.Opening(tokens.start, null, false), false, new ArrayList<>());
        } else if (!tokens.at(';')) {
            parser.expressions.sequence();
        }
        while (tokens.eat(';') || tokens.eatWord("of") || tokens.eatWord("in")) {
            if (!tokens.at(';') && !tokens.at(')')) {
                parser.expressions.sequence();
            }
        }
        tokens.expect(')');
    }

    private void skipSwitch() {
        skipKeywordAndCondition();
        tokens.expect('{');
        while (!tokens.eat('}')) {
            if (tokens.eatWord("case")) {
                parser.expressions.sequence();
                tokens.expect(':');
            } else if (tokens.eatWord("default")) {
                tokens.expect(':');
            } else {
                skipStatement();
            }
        }
    }

    private void skipTry() {
        tokens.next();
        block();
        if (tokens.eatWord("catch")) {
            if (tokens.at('(')) {
                parser.signatures.signature(Set.of());
            }
            block();
        }
        if (tokens.eatWord("finally")) {
            block();
        }
    }
}
