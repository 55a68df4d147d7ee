package dev.typeferry.format.java.syntax;

import dev.typeferry.text.Job;
import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The code of a method's body, to search for the few phrases that tell something without running it. */
public final class BodyText {
    /** What the first group of a pattern that took part has matched. */
    public record Phrase(String text, Span span) {}

    private final Span block;
    private final StringBuilder code = new StringBuilder();

    /** Comments and quoted texts become blanks, so that all else keeps its place. */
    public BodyText(Span block, Job job) {
        this.block = block;
        Scanner in = new Scanner(Source.of(null, block.isKnown() ? block.text() : ""), job);
        for (; in.kind() != Scanner.Kind.END; in.next()) {
            if (in.kind() != Scanner.Kind.STRING && in.kind() != Scanner.Kind.CHARACTER) {
                code.append(" ".repeat(in.span().start() - code.length())).append(in.text());
            }
        }
    }

    public List<Phrase> find(Pattern pattern) {
        return pattern.matcher(code).results().map(this::phrase).toList();
    }

    private Phrase phrase(MatchResult match) {
        int group = 1;
        while (match.group(group) == null) {
            group++;
        }
        return new Phrase(
                match.group(group),
                block.source().span(block.start() + match.start(group), block.start() + match.end(group)));
    }
}
