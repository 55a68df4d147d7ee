package dev.typeferry.format.javascript.syntax;

import dev.typeferry.text.Source;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A doc comment without its frame of asterisks, split into the description and the tags. */
public record CommentText(String description, List<Tag> tags) {
    /** {@code @name text}, where the text goes on up to the next line that starts with a tag. */
    public record Tag(String name, String text, Span span) {}

    public static CommentText split(Span comment) {
        return new Splitter(comment).split();
    }

    private static final class Splitter {
        private final Source source;
        private final String text;
        private final int start;
        private final int end;
        private final StringBuilder section;
        private final List<Tag> tags = new ArrayList<>(0);
        private String description = "";
        private @Nullable String tagName;
        private int tagStart;
        private int sectionEnd;

        Splitter(Span comment) {
            this.source = comment.source();
            this.text = source.text();
            this.start = comment.start() + "/**".length();
            this.end = comment.end() - "*/".length();
            this.section = new StringBuilder(end - start);
        }

        CommentText split() {
            int lineStart = start;
            while (lineStart < end) {
                int lineEnd = lineStart;
                while (lineEnd < end && text.charAt(lineEnd) != '\n' && text.charAt(lineEnd) != '\r') {
                    lineEnd++;
                }
                addLine(lineStart, lineEnd);
                lineStart = lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1);
            }
            endSection();
            return new CommentText(description, tags);
        }

        private void addLine(int lineStart, int lineEnd) {
            int from = skipBlanks(lineStart, lineEnd);
            if (lineStart > start && from < lineEnd && text.charAt(from) == '*') {
                from += text.startsWith("* ", from) ? 2 : 1;
            }
            int to = lineEnd;
            while (to > from && (isBlank(text.charAt(to - 1)) || closesComment(to, lineEnd))) {
                to--;
            }
            int first = skipBlanks(from, to);
            if (first + 1 < to
                    && text.charAt(first) == '@'
                    && Character.isJavaIdentifierStart(text.charAt(first + 1))) {
                from = startTag(first, to);
            } else if (text.startsWith("\\@", first)) {
                section.append(text, from, first);
                from = first + 1;
            }
            section.append(text.substring(from, to)).append('\n');
            sectionEnd = first < to ? to : sectionEnd;
        }

        /** Whether the character before an offset is one of the extra asterisks with which some close a comment. */
        private boolean closesComment(int offset, int lineEnd) {
            return lineEnd == end && text.charAt(offset - 1) == '*' && text.charAt(offset) == '*';
        }

        private int startTag(int at, int lineEnd) {
            endSection();
            int nameEnd = at + 1;
            while (nameEnd < lineEnd && !isBlank(text.charAt(nameEnd)) && text.charAt(nameEnd) != ':') {
                nameEnd++;
            }
            tagName = text.substring(at + 1, nameEnd);
            tagStart = at;
            return nameEnd < lineEnd && text.charAt(nameEnd) == ':' ? nameEnd + 1 : nameEnd;
        }

        private void endSection() {
            String content = section.toString().strip().replace("*\\/", "*/");
            section.setLength(0);
            if (tagName == null) {
                description = content;
            } else {
                tags.add(new Tag(tagName, content, source.span(tagStart, sectionEnd)));
            }
        }

        private int skipBlanks(int from, int to) {
            int at = from;
            while (at < to && isBlank(text.charAt(at))) {
                at++;
            }
            return at;
        }

        private static boolean isBlank(char character) {
            return character == ' ' || character == '\t';
        }
    }
}
