package dev.typeferry.format.javascript.syntax;

/** Skips JSX, whose text and attribute values follow other rules than the code around them. */
final class JsxSkipper {
    private final Parser parser;
    private final Tokens tokens;

    JsxSkipper(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    /** Skips the element or fragment that starts at the current token. */
    void skipElement() {
        tokens.continueAt(endOfElement(tokens.start));
    }

    private int endOfElement(int opening) {
        tokens.continueAt(opening + 1);
        tokens.enter();
        if (!tokens.at('>')) {
            skipName();
            parser.types.arguments();
            while (!tokens.at('>') && !tokens.at('/')) {
                skipAttribute();
            }
        }
        boolean empty = tokens.eat('/');
        int end = empty ? endOfTag() : endOfChildren(opening, endOfTag());
        tokens.leave();
        return end;
    }

    private int endOfTag() {
        if (!tokens.at('>')) {
            throw tokens.expected("'>'");
        }
        return tokens.end;
    }

    /** {@code a.b}, {@code data-id} or {@code xlink:href}. */
    private void skipName() {
        if (!tokens.atWord()) {
            throw tokens.expected("a name");
        }
        int end = tokens.end;
        while (Scanner.isWordPart(tokens.charAt(end)) || "-:.".indexOf(tokens.charAt(end)) >= 0) {
            end++;
        }
        tokens.continueAt(end);
    }

    private void skipAttribute() {
        if (tokens.at('{')) {
            tokens.continueAt(endOfCode(tokens.start));
            return;
        }
        skipName();
        if (tokens.at('=')) {
            int value = tokens.end;
            while (Character.isWhitespace(tokens.charAt(value))) {
                value++;
            }
            tokens.continueAt(endOfValue(value));
        }
    }

    private int endOfValue(int start) {
        char first = tokens.charAt(start);
        if (first == '{') {
            return endOfCode(start);
        } else if (first == '<') {
            return endOfElement(start);
        }
        int closing = first == '"' || first == '\'' ? tokens.text.indexOf(first, start + 1) : -1;
        if (closing < 0) {
            throw new SyntaxFault(tokens.start, tokens.end, "This attribute needs a value in quotes or braces.");
        }
        return closing + 1;
    }

    private int endOfCode(int brace) {
        return tokens.embedded(brace + 1, () -> {
            if (!tokens.at('}')) {
                tokens.eat("...");
                parser.expressions.sequence();
            }
        });
    }

    private int endOfChildren(int opening, int first) {
        int at = first;
        while (!tokens.text.startsWith("</", at)) {
            if (at >= tokens.text.length()) {
                throw new SyntaxFault(opening, first, "This element is never closed.");
            }
            at = switch (tokens.charAt(at)) {
                case '{' -> endOfCode(at);
                case '<' -> endOfElement(at);
                default -> at + 1;
            };
        }
        tokens.continueAt(at + 2);
        if (!tokens.at('>')) {
            skipName();
        }
        return endOfTag();
    }
}
