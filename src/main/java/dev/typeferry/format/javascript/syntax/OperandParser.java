package dev.typeferry.format.javascript.syntax;

import dev.typeferry.format.javascript.syntax.Expression.ArrayLiteral;
import dev.typeferry.format.javascript.syntax.Expression.Call;
import dev.typeferry.format.javascript.syntax.Expression.Constant;
import dev.typeferry.format.javascript.syntax.Expression.Construction;
import dev.typeferry.format.javascript.syntax.Expression.Dynamic;
import dev.typeferry.format.javascript.syntax.Expression.Identifier;
import dev.typeferry.format.javascript.syntax.Expression.Interpolation;
import dev.typeferry.format.javascript.syntax.Expression.Lambda;
import dev.typeferry.format.javascript.syntax.Expression.ObjectEntry;
import dev.typeferry.format.javascript.syntax.Expression.ObjectLiteral;
import dev.typeferry.format.javascript.syntax.Expression.Regex;
import dev.typeferry.format.javascript.syntax.TypeNode.FunctionNode;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonBoolean;
import dev.typeferry.tree.JsonNull;
import dev.typeferry.tree.JsonString;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses what operators and calls apply to: names, literals, functions and classes. */
final class OperandParser {
    private static final Set<String> RESERVED = Set.of(
            "break",
            "case",
            "catch",
            "const",
            "continue",
            "default",
            "do",
            "else",
            "enum",
            "export",
            "extends",
            "finally",
            "for",
            "if",
            "in",
            "instanceof",
            "return",
            "switch",
            "throw",
            "try",
            "var",
            "while",
            "with");

    private final Parser parser;
    private final Tokens tokens;

    OperandParser(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Expression operand() {
        int start = tokens.start;
        if (tokens.atWord()) {
            return startingWithWord();
        } else if (tokens.atString()) {
            return new Constant(JsonString.of(tokens.string()), tokens.spanFrom(start));
        } else if (tokens.atNumber()) {
            return new Constant(tokens.number(), tokens.spanFrom(start));
        }
        return switch (tokens.symbol) {
            case '{' -> object();
            case '[' -> array();
            case '`' -> interpolation();
            case '/' -> regex();
            case '@' -> classExpression();
            case '(' -> {
                tokens.next();
                Expression inner = parser.expressions.sequence();
                tokens.expect(')');
                yield inner;
            }
            case '<' -> {
                new JsxSkipper(parser, tokens).skipElement();
                yield new Dynamic(tokens.spanFrom(start));
            }
            default -> throw tokens.expected("an expression");
        };
    }

    private Expression startingWithWord() {
        int start = tokens.start;
        boolean async = tokens.eatWordBefore("async", next -> next.atWordOnSameLine() && next.atWord("function"));
        if (tokens.atWord("class")) {
            return classExpression();
        } else if (RESERVED.contains(tokens.value)) {
            throw tokens.expected("an expression");
        }
        String word = tokens.name();
        return switch (word) {
            case "true", "false" -> new Constant(JsonBoolean.of(word.equals("true")), tokens.spanFrom(start));
            case "null" -> new Constant(JsonNull.NULL, tokens.spanFrom(start));
            case "new" -> tokens.at('.') ? new Dynamic(tokens.spanFrom(start)) : construction(start);
            case "function" -> {
                Set<Modifier> modifiers =
                        Modifier.GENERATOR.setIn(Modifier.ASYNC.setIn(Set.of(), async), tokens.eat('*'));
                if (tokens.atWord()) {
                    tokens.next();
                }
                yield function(start, modifiers);
            }
            default -> new Identifier(word, tokens.spanFrom(start));
        };
    }

    private Expression function(int start, Set<Modifier> modifiers) {
        FunctionNode signature = parser.signatures.signature(modifiers);
        return new Lambda(signature, parser.statements.functionBody(), tokens.spanFrom(start));
    }

    private Expression classExpression() {
        int start = tokens.start;
        parser.expressions.decorators();
        tokens.nested(
                () -> parser.declarations.classDeclaration(new DeclarationParser.Opening(start, null, false), false));
        return new Dynamic(tokens.spanFrom(start));
    }

    private Expression construction(int start) {
        tokens.enter();
        int calleeStart = tokens.start;
        Expression callee = parser.expressions.suffixes(operand(), calleeStart, false);
        List<TypeNode> typeArguments = parser.expressions.typeArguments();
        List<Expression> arguments = tokens.at('(') ? parser.expressions.arguments() : List.of();
        tokens.leave();
        return new Construction(callee, typeArguments, arguments, tokens.spanFrom(start));
    }

    private Expression array() {
        int start = tokens.start;
        tokens.next();
        List<Expression> items = tokens.itemsUntil(
                ']',
                () -> tokens.at(',')
                        ? new Identifier("undefined", tokens.spanFrom(tokens.start))
                        : parser.expressions.item());
        return new ArrayLiteral(items, tokens.spanFrom(start));
    }

    private Expression object() {
        int start = tokens.start;
        tokens.next();
        return new ObjectLiteral(tokens.itemsUntil('}', this::entry), tokens.spanFrom(start));
    }

    private ObjectEntry entry() {
        Span doc = tokens.doc();
        int start = tokens.start;
        if (tokens.eat("...")) {
            return new ObjectEntry(null, parser.expressions.assignment(), doc, tokens.spanFrom(start));
        }
        Set<Modifier> modifiers = parser.members.modifiers();
        String shorthand = tokens.atWord() ? tokens.value : null;
        Expression key = parser.members.key();
        Expression value;
        if (parser.members.atSignature()) {
            Expression method = function(start, modifiers);
            value = modifiers.contains(Modifier.GETTER) ? new Call(method, List.of(), method.span()) : method;
        } else if (shorthand == null || tokens.at(':')) {
            tokens.expect(':');
            value = parser.expressions.assignment();
        } else {
            // The initializer belongs to a pattern that is assigned to: ({ a = 1 } = b).
            parser.expressions.initializer();
            value = new Identifier(shorthand, key.span());
        }
        return new ObjectEntry(key, value, doc, tokens.spanFrom(start));
    }

    private Expression interpolation() {
        int start = tokens.start;
        List<Expression> values = new ArrayList<>();
        List<String> texts = tokens.template(() -> values.add(parser.expressions.sequence()));
        return values.isEmpty()
                ? new Constant(JsonString.of(texts.get(0)), tokens.spanFrom(start))
                : new Interpolation(texts, values, tokens.spanFrom(start));
    }

    private Expression regex() {
        int start = tokens.start;
        int closing = start + 1;
        for (boolean inClass = false; inClass || tokens.charAt(closing) != '/'; closing++) {
            char next = tokens.charAt(closing);
            if (closing >= tokens.text.length() || Scanner.isLineBreak(next)) {
                throw new SyntaxFault(start, start + 1, "This regular expression is never closed.");
            }
            closing += next == '\\' ? 1 : 0;
            inClass = next == '[' || (inClass && next != ']');
        }
        int end = closing + 1;
        while (Scanner.isWordPart(tokens.charAt(end))) {
            end++;
        }
        tokens.continueAt(end);
        return new Regex(
                tokens.text.substring(start + 1, closing),
                tokens.text.substring(closing + 1, end),
                tokens.spanFrom(start));
    }
}
