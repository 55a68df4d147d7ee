package dev.typeferry.format.javascript.syntax;

import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonNumber;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The scanner as the parsers use it: tests for tokens, backtracking, and the limit on nesting. */
final class Tokens extends Scanner {
    private static final int LONGEST_QUOTED = 30;

    /** In a chain of calls, each tag is all the code before it. */
    private static final int LONGEST_TAG = 200;

    /** Where an attempt has failed, so that nested attempts do not take exponential time. */
    private final BitSet failedAttempts = new BitSet();

    /** The templates that have been read, by their offsets. */
    final SortedMap<Integer, Template> templates = new TreeMap<>();

    private int depth;

    Tokens(Source source, Job job) {
        super(source, job);
    }

    boolean at(char wanted) {
        return symbol == wanted;
    }

    /** Whether a symbol of several characters starts here. */
    boolean at(String symbols) {
        return symbol == symbols.charAt(0) && text.startsWith(symbols, start);
    }

    boolean atWord() {
        return kind == Kind.WORD;
    }

    boolean atWord(String word) {
        return kind == Kind.WORD && value.equals(word);
    }

    boolean atString() {
        return kind == Kind.STRING;
    }

    boolean atNumber() {
        return kind == Kind.NUMBER;
    }

    boolean atEnd() {
        return kind == Kind.END;
    }

    boolean eat(char wanted) {
        boolean found = at(wanted);
        if (found) {
            next();
        }
        return found;
    }

    boolean eat(String symbols) {
        boolean found = at(symbols);
        if (found) {
            continueAt(start + symbols.length());
        }
        return found;
    }

    boolean eatWord(String word) {
        boolean found = atWord(word);
        if (found) {
            next();
        }
        return found;
    }

    /** Takes a word that is a keyword only where what follows it passes a test. */
    boolean eatWordBefore(String word, Predicate<Tokens> following) {
        return atWord(word) && eatBefore(following);
    }

    /** Takes the current token if what follows it passes a test. */
    boolean eatBefore(Predicate<Tokens> following) {
        int mark = previousEnd;
        next();
        boolean passes = following.test(this);
        if (!passes) {
            continueAt(mark);
        }
        return passes;
    }

    boolean atWordOnSameLine() {
        return atWord() && !afterLineBreak;
    }

    void expect(char wanted) {
        if (!eat(wanted)) {
            throw expected("'" + wanted + "'");
        }
    }

    void expect(String symbols) {
        if (!eat(symbols)) {
            throw expected("'" + symbols + "'");
        }
    }

    void expectWord(String word) {
        if (!eatWord(word)) {
            throw expected("'" + word + "'");
        }
    }

    String name() {
        return take(Kind.WORD, "a name");
    }

    String string() {
        return take(Kind.STRING, "a string");
    }

    /** {@code A.B.C}. */
    List<String> dottedName() {
        List<String> path = new ArrayList<>(List.of(name()));
        while (!at("...") && eat('.')) {
            path.add(name());
        }
        return path;
    }

    JsonNumber number() {
        if (!atNumber()) {
            throw expected("a number");
        }
        JsonNumber number = Numbers.parse(text.substring(start, end))
                .orElseThrow(() -> new SyntaxFault(start, end, "This number is malformed or too long."));
        next();
        return number;
    }

    private String take(Kind wanted, String description) {
        if (kind != wanted) {
            throw expected(description);
        }
        String taken = value;
        next();
        return taken;
    }

    /** The items of a list up to its closing bracket, which is taken too. */
    <T> List<T> itemsUntil(char closing, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        while (!eat(closing)) {
            items.add(item.get());
            endItem(closing);
        }
        return items;
    }

    /** After an item of a list: takes the comma, which only the last item may lack. */
    void endItem(char closing) {
        if (!eat(',') && !at(closing)) {
            throw expected("',' or '" + closing + "'");
        }
    }

    /** Whether a statement may end here without a semicolon, or has one. */
    boolean atStatementEnd() {
        return at(';') || at('}') || afterLineBreak || atEnd();
    }

    void endStatement() {
        if (!atStatementEnd()) {
            throw expected("';'");
        }
        eat(';');
    }

    /** Reads the template that starts here, calling {@code hole} for each <code>${}</code>, and returns its texts. */
    List<String> template(Runnable hole) {
        int opening = start;
        String comment = text.substring(previousEnd, opening).strip();
        List<Span> holes = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        StringBuilder piece = new StringBuilder();
        int at = end;
        while (charAt(at) != '`') {
            char next = charAt(at);
            if (at >= text.length()) {
                throw new SyntaxFault(opening, opening + 1, "This template is never closed.");
            } else if (next == '\\') {
                at = Escapes.decode(text, at, piece);
            } else if (next == '$' && charAt(at + 1) == '{') {
                texts.add(piece.toString());
                piece.setLength(0);
                int after = embedded(at + 2, hole);
                holes.add(source.span(at, after));
                at = after;
            } else {
                piece.append(next == '\r' ? '\n' : next);
                at += text.startsWith("\r\n", at) ? 2 : 1;
            }
        }
        texts.add(piece.toString());
        templates.put(opening, new Template(comment, source.span(opening, at + 1), holes));
        continueAt(at + 1);
        return texts;
    }

    /** If a template has been read at an offset, notes the code that takes it. */
    void tagTemplate(int offset, int tagStart, int tagEnd) {
        templates.computeIfPresent(
                offset,
                (unused, template) -> tagEnd - tagStart > LONGEST_TAG
                        ? template
                        : template.withTag(text.substring(tagStart, tagEnd)));
    }

    /** Parses code that stands in braces within text, and returns where the text goes on. */
    int embedded(int offset, Runnable code) {
        continueAt(offset);
        code.run();
        if (!at('}')) {
            throw expected("'}'");
        }
        return end;
    }

    /** Runs a test that may move on, and then goes back. */
    boolean lookAhead(Predicate<Tokens> test) {
        int mark = previousEnd;
        int markedDepth = depth;
        try {
            return test.test(this);
        } catch (SyntaxFault notThat) {
            return false;
        } finally {
            depth = markedDepth;
            continueAt(mark);
        }
    }

    /** Tries one reading of what follows. If it has a fault or gives null, goes back and returns null. */
    <T> @Nullable T attempt(Supplier<@Nullable T> reading) {
        int mark = previousEnd;
        int markedDepth = depth;
        if (failedAttempts.get(mark)) {
            return null;
        }
        T result;
        try {
            result = reading.get();
        } catch (SyntaxFault notThat) {
            result = null;
        }
        if (result == null) {
            failedAttempts.set(mark);
            depth = markedDepth;
            continueAt(mark);
        }
        return result;
    }

    /** Parses what stands one level deeper. */
    <T> T nested(Supplier<T> part) {
        enter();
        T result = part.get();
        leave();
        return result;
    }

    void enter() {
        checkDepth(++depth);
    }

    void leave() {
        depth--;
    }

    /** Checks nesting that a loop builds, as in {@code T[][]}. */
    void checkFurtherDepth(int levels) {
        checkDepth(depth + levels);
    }

    private void checkDepth(int levels) {
        if (job.isTooDeep(levels)) {
            job.checkDepth(levels, source.span(start, end));
        }
    }

    /** From an offset to the end of the last token that was taken. */
    Span spanFrom(int offset) {
        return source.span(offset, Math.max(offset, previousEnd));
    }

    SyntaxFault expected(String what) {
        String found = atEnd()
                ? "the end of the file"
                : "'" + text.substring(start, Math.min(end, start + LONGEST_QUOTED)) + "'";
        return new SyntaxFault(start, end, "Expected " + what + " but found " + found + ".");
    }
}
