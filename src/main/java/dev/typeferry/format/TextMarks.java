package dev.typeferry.format;

import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the source map of an output that is written as text. */
public final class TextMarks {
    private final CodeWriter out;
    private final boolean wanted;
    private final List<Output.Mark> marks = new ArrayList<>();

    public TextMarks(CodeWriter out, boolean wanted) {
        this.out = out;
        this.wanted = wanted;
    }

    /** Marks what has been written since the offset {@code start}. */
    public void mark(String type, @Nullable String property, Span source, int start) {
        if (wanted) {
            marks.add(new Output.Mark(type, property, source, start, out.offset()));
        }
    }

    /** The marks, for an output in which {@code shift} characters are put before what was written. */
    public List<Output.Mark> toList(int shift) {
        return Lists.map(marks, mark -> mark.shifted(shift));
    }

    /** The marks since this was last called. */
    public List<Output.Mark> take() {
        List<Output.Mark> taken = List.copyOf(marks);
        marks.clear();
        return taken;
    }
}
