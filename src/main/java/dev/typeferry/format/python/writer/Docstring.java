package dev.typeferry.format.python.writer;

import dev.typeferry.model.Annotations;
import dev.typeferry.nominal.Descriptions;
import dev.typeferry.text.CodeWriter;
import dev.typeferry.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of a docstring, escaped and wrapped. The source's line breaks are kept, since they may be those of a list. */
record Docstring(List<String> lines, int room) {
    private static final String QUOTES = "\"\"\"";
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    /** For something of this name, which a title need not repeat, at a depth of indentation. */
    static Docstring of(Annotations said, String name, int depth) {
        int room = Expression.roomAt(depth) - QUOTES.length();
        List<String> lines = new ArrayList<>(0);
        String text = said.isEmpty() ? "" : textOf(said, name).strip();
        if (!text.isEmpty()) {
            LINE_BREAK.splitAsStream(text).forEach(line -> wrap(escape(line.stripTrailing()), room, lines));
        }
        return new Docstring(lines, room);
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    /** Writes it below the line that is open, and leaves its own last line open. */
    void write(CodeWriter out) {
        if (lines.isEmpty()) {
            return;
        }
        String first = lines.get(0);
        out.endLine().write(QUOTES);
        if (lines.size() == 1 && !first.endsWith("\"") && first.length() + QUOTES.length() <= room) {
            out.write(first);
        } else {
            // mypy takes such a line for a setting even inside a string.
            lines.forEach(line -> out.line(line.startsWith("# mypy:") ? " " + line : line));
        }
        out.write(QUOTES);
    }

    private static String textOf(Annotations said, String name) {
        boolean repeats =
                said.title() != null && Words.pascalCase(said.title()).equalsIgnoreCase(Words.pascalCase(name));
        String text = Descriptions.of(repeats ? said.toBuilder().title(null).build() : said);
        String reason = said.deprecation();
        return reason == null ? text : text + (reason.isBlank() ? "\n\nDeprecated." : "\n\nDeprecated: " + reason);
    }

    /** What cannot be seen is spelled out, so that it reads the same in the code and in help. */
    private static String escape(String line) {
        return PythonLiterals.visible(line.replace('\t', ' '))
                .replace("\\", "\\\\")
                .replace(QUOTES, "\\\"\\\"\\\"");
    }

    private static void wrap(String line, int room, List<String> lines) {
        int start = 0;
        while (line.length() - start > room) {
            int space = line.lastIndexOf(' ', start + room);
            space = space > start ? space : line.indexOf(' ', start + room);
            if (space < 0) {
                break;
            }
            lines.add(line.substring(start, space).stripTrailing());
            start = space + 1;
        }
        lines.add(line.substring(start));
    }
}
