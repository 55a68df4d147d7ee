package dev.typeferry.text;

import java.util.Arrays;

/** A text that is made of a stretch of a source, as a template's is, and that knows where each character came from. */
public final class Excerpt {
    private final Source source;
    private final String text;
    private final int[] origins;

    private Excerpt(Source source, String text, int[] origins) {
        this.source = source;
        this.text = text;
        this.origins = origins;
    }

    /** A stretch as it stands, with a line feed for each line break. */
    public static Excerpt of(Span stretch) {
        Builder excerpt = new Builder(stretch.source());
        for (int at = stretch.start(); at < stretch.end(); ) {
            at = excerpt.copy(at);
        }
        return excerpt.endAt(stretch.end());
    }

    public String text() {
        return text;
    }

    /** The place in the source of a stretch of this text. */
    public Span span(int start, int end) {
        return source.span(origins[start], origins[end]);
    }

    /** Collects the characters, in the source's order. */
    public static final class Builder {
        private final Source source;
        private final StringBuilder text = new StringBuilder();
        private int[] origins = new int[64];

        public Builder(Source source) {
            this.source = source;
        }

        /** Takes over the character or the line break at an offset, and returns the offset after it. */
        public int copy(int offset) {
            char character = source.text().charAt(offset);
            add(character == '\r' ? '\n' : character, offset);
            return offset + (source.text().startsWith("\r\n", offset) ? 2 : 1);
        }

        public void add(char character, int origin) {
            if (text.length() + 1 == origins.length) {
                origins = Arrays.copyOf(origins, origins.length * 2);
            }
            origins[text.length()] = origin;
            text.append(character);
        }

        public Excerpt endAt(int offset) {
            origins[text.length()] = offset;
            return new Excerpt(source, text.toString(), origins);
        }
    }
}
