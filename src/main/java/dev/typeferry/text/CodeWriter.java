package dev.typeferry.text;

/** Builds indented text whose lines end in a line feed on every platform. */
public final class CodeWriter {
    private final StringBuilder text = new StringBuilder();
    private final String indent;
    private final Job job;
    private int depth;
    private int blockStart;
    private boolean afterEmptyLine;
    private boolean atLineStart = true;

    public CodeWriter(Job job) {
        this("  ", job);
    }

    public CodeWriter(String indent, Job job) {
        this.indent = indent;
        this.job = job;
    }

    /** An empty text of the same output, such as the head of a file, which is known last. */
    public CodeWriter another() {
        return new CodeWriter(indent, job);
    }

    /** Appends text that holds no line break. */
    public CodeWriter write(String fragment) {
        if (!fragment.isEmpty()) {
            indentLine();
            append(fragment);
        }
        return this;
    }

    public CodeWriter line(String fragment) {
        return write(fragment).endLine();
    }

    public CodeWriter endLine() {
        append("\n");
        afterEmptyLine = atLineStart;
        atLineStart = true;
        return this;
    }

    /** Leaves one empty line, except at the top of the text or of a block. */
    public CodeWriter blankLine() {
        return text.length() == blockStart || (atLineStart && afterEmptyLine) ? this : endLine();
    }

    public CodeWriter indented(Runnable body) {
        depth++;
        body.run();
        depth--;
        return this;
    }

    /** Writes {@code open}, the body's lines indented, and {@code close}, after which the line stays open. */
    public CodeWriter block(String open, String close, Runnable body) {
        line(open);
        blockStart = text.length();
        return indented(body).write(close);
    }

    /** The offset at which the next fragment will stand. */
    public int offset() {
        return text.length() + (atLineStart ? depth * indent.length() : 0);
    }

    private void indentLine() {
        if (atLineStart) {
            append(indent.repeat(depth));
            atLineStart = false;
        }
    }

    private void append(String fragment) {
        job.countOutput(fragment.length());
        text.append(fragment);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
