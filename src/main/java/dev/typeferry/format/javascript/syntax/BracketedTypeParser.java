package dev.typeferry.format.javascript.syntax;

import dev.typeferry.format.javascript.syntax.TypeNode.ElementNode;
import dev.typeferry.format.javascript.syntax.TypeNode.KeywordNode;
import dev.typeferry.format.javascript.syntax.TypeNode.MappedNode;
import dev.typeferry.format.javascript.syntax.TypeNode.ModifierChange;
import dev.typeferry.format.javascript.syntax.TypeNode.TupleNode;
import dev.typeferry.text.Span;

/** Parses tuples and mapped types, which have a grammar of their own between their brackets. */
final class BracketedTypeParser {
    private final TypeParser types;
    private final Tokens tokens;

    BracketedTypeParser(TypeParser types, Tokens tokens) {
        this.types = types;
        this.tokens = tokens;
    }

    TypeNode tuple() {
        int start = tokens.start;
        tokens.next();
        return new TupleNode(tokens.itemsUntil(']', this::element), false, tokens.spanFrom(start));
    }

    /** {@code T}, {@code T?}, {@code ...T[]}, {@code label?: T} or {@code ...label: T[]}. */
    private ElementNode element() {
        boolean rest = tokens.eat("...");
        if (!tokens.atWord() || !tokens.lookAhead(BracketedTypeParser::skipsLabel)) {
            return new ElementNode(rest ? types.restType() : types.type(), tokens.eat('?'), rest);
        }
        Span doc = tokens.doc();
        tokens.next();
        boolean optional = tokens.eat('?');
        tokens.expect(':');
        return new ElementNode(TypeParser.documented(rest ? types.restType() : types.type(), doc), optional, rest);
    }

    private static boolean skipsLabel(Tokens tokens) {
        tokens.next();
        tokens.eat('?');
        return tokens.at(':');
    }

    boolean atMapped() {
        return tokens.lookAhead(ahead -> {
            ahead.next();
            readonlyChange();
            return ahead.eat('[') && ahead.atWord() && ahead.eatBefore(next -> next.atWord("in"));
        });
    }

    private ModifierChange readonlyChange() {
        boolean removes = !tokens.eat('+') && tokens.eat('-');
        if (!tokens.eatWord("readonly")) {
            return ModifierChange.KEEP;
        }
        return removes ? ModifierChange.REMOVE : ModifierChange.ADD;
    }

    TypeNode mapped() {
        int start = tokens.start;
        tokens.next();
        ModifierChange readonly = readonlyChange();
        tokens.expect('[');
        String key = tokens.name();
        tokens.expectWord("in");
        TypeNode keys = types.type();
        TypeNode renaming = tokens.eatWord("as") ? types.type() : null;
        tokens.expect(']');
        ModifierChange optionality = optionality();
        TypeNode value = tokens.eat(':') ? types.type() : new KeywordNode("any", tokens.spanFrom(start));
        if (!tokens.eat(';')) {
            tokens.eat(',');
        }
        tokens.expect('}');
        return new MappedNode(key, keys, renaming, optionality, readonly, value, tokens.spanFrom(start));
    }

    private ModifierChange optionality() {
        if (tokens.eat('-')) {
            tokens.expect('?');
            return ModifierChange.REMOVE;
        }
        tokens.eat('+');
        return tokens.eat('?') ? ModifierChange.ADD : ModifierChange.KEEP;
    }
}
