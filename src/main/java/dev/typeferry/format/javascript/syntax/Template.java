package dev.typeferry.format.javascript.syntax;

import dev.typeferry.text.Excerpt;
import dev.typeferry.text.Span;
import java.util.List;

/**
 * A template literal, wherever it stands in a file.
 *
 * @param tag the code of its tag, or of the function whose first argument it is; else the comment before it, or nothing
 * @param span from backtick to backtick
 * @param holes its <code>${}</code>s
 */
public record Template(String tag, Span span, List<Span> holes) {

    Template withTag(String changed) {
        return new Template(changed, span, holes);
    }

    /** Its text with the escapes decoded, and a space for each hole. */
    public Excerpt content() {
        String text = span.source().text();
        Excerpt.Builder content = new Excerpt.Builder(span.source());
        int hole = 0;
        for (int at = span.start() + 1; at < span.end() - 1; ) {
            if (hole < holes.size() && holes.get(hole).start() == at) {
                content.add(' ', at);
                at = holes.get(hole++).end();
            } else if (text.charAt(at) == '\\') {
                StringBuilder decoded = new StringBuilder();
                int after = Escapes.decode(text, at, decoded);
                for (int i = 0; i < decoded.length(); i++) {
                    content.add(decoded.charAt(i), at);
                }
                at = after;
            } else {
                at = content.copy(at);
            }
        }
        return content.endAt(span.end() - 1);
    }
}
