package dev.typeferry.text;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A decoded document. Two sources are the same only if they are the same object. */
@PublicApi
public final class Source {
    public static final Source NONE = of(null, "");

    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final @Nullable String name;
    private final @Nullable String label;
    private final String text;
    private final boolean encodingGuessed;
    private volatile int @Nullable [] lineStarts;

    private Source(@Nullable String name, @Nullable String label, String text, boolean encodingGuessed) {
        this.name = name;
        this.label = label;
        this.text = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
        this.encodingGuessed = encodingGuessed;
    }

    public static Source of(@Nullable String name, String text) {
        return new Source(name, name, text, false);
    }

    /** Decodes a file by its byte-order mark, the declared charset or its content, and else as Windows-1252. */
    public static Source decode(@Nullable String name, byte[] bytes, @Nullable Charset declared) {
        Decoder.Decoded decoded = Decoder.decode(bytes, declared);
        return new Source(name, name, decoded.text(), decoded.guessed());
    }

    public @Nullable String name() {
        return name;
    }

    /** What places call it: its name, unless it is another version of that file, such as {@code main:api.yaml}. */
    @Internal
    public @Nullable String label() {
        return label;
    }

    /** The same text under a label. References still start at its name. */
    @Internal
    public Source labelled(String shown) {
        return new Source(name, shown, text, encodingGuessed);
    }

    public String text() {
        return text;
    }

    /** Whether the bytes were read as Windows-1252 because they are not valid UTF-8. */
    public boolean encodingGuessed() {
        return encodingGuessed;
    }

    /** The beginning of this source, in which every offset means what it does here. */
    @Internal
    public Source upTo(int end) {
        return new Source(name, label, text.substring(0, end), encodingGuessed);
    }

    public boolean hasExtension(String... extensions) {
        String lowerCase = name == null ? "" : name.toLowerCase(Locale.ROOT);
        for (String extension : extensions) {
            if (lowerCase.endsWith("." + extension)) {
                return true;
            }
        }
        return false;
    }

    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    /** The position of an offset, which is clamped to the text. Line feeds end lines, or carriage returns if it has none. */
    public Position position(int offset) {
        int clamped = Math.max(0, Math.min(offset, text.length()));
        int[] starts = lineStarts();
        int found = Arrays.binarySearch(starts, clamped);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line + 1, clamped - starts[line] + 1, clamped);
    }

    /** The offset at which a line, counted from 1, begins. */
    public int lineStart(int line) {
        int[] starts = lineStarts();
        return line > starts.length ? text.length() : starts[Math.max(line, 1) - 1];
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = findLineStarts();
            lineStarts = starts;
        }
        return starts;
    }

    private int[] findLineStarts() {
        int[] starts = new int[16 + text.length() / 32];
        int count = 1;
        char lineEnd = text.indexOf('\n') >= 0 ? '\n' : '\r';
        for (int at = text.indexOf(lineEnd); at >= 0; at = text.indexOf(lineEnd, at + 1)) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, count * 2);
            }
            starts[count++] = at + 1;
        }
        return Arrays.copyOf(starts, count);
    }

    @Override
    public String toString() {
        return label == null ? "the document" : label;
    }
}
