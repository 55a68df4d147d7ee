package dev.typeferry.text;

import dev.typeferry.api.PublicApi;

/** Shows a diagnostic as compilers do: its place and message, and then the lines around it, with carets. */
@PublicApi
public final class CodeFrame {
    public static final CodeFrame PLAIN = new CodeFrame(false);
    /** With the escape sequences of a terminal. */
    public static final CodeFrame COLOURED = new CodeFrame(true);

    /** Of a longer line, such as minified JSON, only the part around the carets is shown. */
    private static final int WIDTH = 120;

    private static final int LEAD = 40;
    private static final String BOLD = "1";
    private static final String FAINT = "2";

    private final boolean coloured;

    private CodeFrame(boolean coloured) {
        this.coloured = coloured;
    }

    /** The lines for a diagnostic, each with its line feed. */
    public String render(Diagnostic diagnostic) {
        StringBuilder out = new StringBuilder();
        String colour = colour(diagnostic.severity());
        if (diagnostic.span().isKnown()) {
            out.append(paint(BOLD, printable(diagnostic.place()) + ":")).append(' ');
        }
        out.append(paint(colour, diagnostic.severity().id() + ":"))
                .append(' ')
                .append(printable(diagnostic.message()))
                .append(paint(FAINT, " [" + diagnostic.code() + "]"))
                .append('\n');
        if (diagnostic.span().isKnown() && !diagnostic.span().source().text().isEmpty()) {
            appendLines(out, diagnostic.span(), colour);
        }
        if (diagnostic.hint() != null) {
            out.append("  ").append(printable(diagnostic.hint())).append('\n');
        }
        return out.toString();
    }

    private void appendLines(StringBuilder out, Span span, String colour) {
        Source source = span.source();
        Position start = span.startPosition();
        int skipped = start.column() <= WIDTH - LEAD ? 0 : start.column() - 1 - LEAD;
        boolean lineFollows = source.lineStart(start.line() + 1) < source.text().length();
        int last = lineFollows ? start.line() + 1 : start.line();
        int digits = Integer.toString(last).length();
        for (int line = Math.max(1, start.line() - 1); line <= last; line++) {
            int end = lineEnd(source, line);
            int from = Math.min(source.lineStart(line) + skipped, end);
            int to = Math.min(from + WIDTH, end);
            String cut = skipped > 0 && from < end ? "…" : "";
            String text = cut + excerpt(source, from, to) + (to < end ? "…" : "");
            out.append(gutter(Integer.toString(line), digits))
                    .append(text.isEmpty() ? "" : " " + text)
                    .append('\n');
            if (line == start.line()) {
                int indent = columns(cut + excerpt(source, from, Math.min(start.offset(), to)));
                int carets = columns(excerpt(source, start.offset(), Math.min(span.end(), to)));
                out.append(gutter("", digits))
                        .append(" ".repeat(indent + 1))
                        .append(paint(colour, "^".repeat(Math.max(1, carets))))
                        .append('\n');
            }
        }
    }

    private String gutter(String number, int digits) {
        return paint(FAINT, " ".repeat(2 + digits - number.length()) + number + " |");
    }

    private static int lineEnd(Source source, int line) {
        int start = source.lineStart(line);
        int end = source.lineStart(line + 1);
        while (end > start && "\r\n".indexOf(source.text().charAt(end - 1)) >= 0) {
            end--;
        }
        return end;
    }

    private static String excerpt(Source source, int from, int to) {
        return from < to ? printable(source.text().substring(from, to)) : "";
    }

    /** Text that cannot steer a terminal, break a line or fail to encode. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.codePoints().forEach(character -> {
            if (character == '\t') {
                shown.append("  ");
            } else if (Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE) {
                shown.append(character == '\r' || character == '\n' ? ' ' : '\uFFFD');
            } else {
                shown.appendCodePoint(character);
            }
        });
        return shown.toString();
    }

    private static int columns(String text) {
        return text.codePoints().map(CodeFrame::columns).sum();
    }

    private static int columns(int character) {
        int category = Character.getType(character);
        if (category == Character.NON_SPACING_MARK || category == Character.FORMAT) {
            return 0;
        }
        boolean wide = (character >= 0x2E80 && character <= 0xA4CF) // Chinese and Japanese
                || (character >= 0xAC00 && character <= 0xD7A3) // Korean
                || (character >= 0xFF01 && character <= 0xFF60) // full-width forms
                || (character >= 0x1F300 && character <= 0x3FFFD); // emoji and rarer ideographs
        return wide ? 2 : 1;
    }

    private static String colour(Severity severity) {
        return switch (severity) {
            case ERROR -> "1;31";
            case WARNING -> "1;33";
            case INFO -> "1;36";
        };
    }

    private String paint(String style, String text) {
        return coloured ? "\u001B[" + style + "m" + text + "\u001B[0m" : text;
    }
}
