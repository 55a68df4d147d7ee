package dev.typeferry.format.java.writer.printing;

import dev.typeferry.model.Annotations;
import dev.typeferry.nominal.Descriptions;
import dev.typeferry.nominal.TypeDeclaration.Field;
import dev.typeferry.text.CodeWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes doc comments in which the source's text stays text, for javac and for the browser. */
final class JavadocPrinter {
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");
    private static final String CONTINUATION = "    ";

    private final SourceText text;
    private final List<String> lines = new ArrayList<>();

    private JavadocPrinter(SourceText text) {
        this.text = text;
    }

    /** The comment of a declaration, and {@code @Deprecated} if it is. */
    static void write(SourceText text, Annotations annotations, List<Field> components) {
        Map<String, Annotations> parameters = new LinkedHashMap<>();
        components.forEach(
                component -> parameters.put(component.name(), component.meta().annotations()));
        write(text, annotations, parameters);
    }

    static void write(SourceText text, Annotations annotations, Map<String, Annotations> parameters) {
        new JavadocPrinter(text).write(annotations, parameters);
        if (annotations.deprecation() != null) {
            text.out().line("@Deprecated");
        }
    }

    private void write(Annotations annotations, Map<String, Annotations> parameters) {
        paragraphs(Descriptions.of(annotations));
        int description = lines.size();
        for (Map.Entry<String, Annotations> parameter : parameters.entrySet()) {
            Annotations own = parameter.getValue();
            String reason = own.deprecation();
            String said = Descriptions.of(own)
                    + (reason == null ? "" : reason.isBlank() ? " Deprecated." : " Deprecated: " + reason);
            if (!said.isBlank()) {
                wrap("@param " + parameter.getKey(), escape(said), CONTINUATION);
            }
        }
        String reason = annotations.deprecation();
        if (reason != null && !reason.isBlank()) {
            wrap("@deprecated", escape(reason), CONTINUATION);
        }
        boolean tagged = lines.size() > description;
        if (tagged && description > 0) {
            lines.add(description, "");
        }
        CodeWriter out = text.out();
        if (lines.size() == 1 && !tagged && lines.get(0).length() + "/**  */".length() <= text.room()) {
            out.write("/** ").write(lines.get(0)).line(" */");
        } else if (!lines.isEmpty()) {
            out.line("/**");
            lines.forEach(line -> out.write(line.isEmpty() ? " *" : " * ").line(line));
            out.line(" */");
        }
    }

    /** The source's line breaks are kept, since they may be those of a list. */
    private void paragraphs(String description) {
        boolean afterGap = false;
        for (String line : LINE_BREAK.split(description, -1)) {
            if (line.isBlank()) {
                afterGap = !lines.isEmpty();
                continue;
            } else if (afterGap) {
                lines.add("");
            }
            wrap("", (afterGap ? "<p>" : "") + escape(line.strip()), "");
            afterGap = false;
        }
    }

    private void wrap(String start, String escaped, String continuation) {
        int width = text.room() - " * ".length();
        StringBuilder line = new StringBuilder(start);
        boolean empty = start.isEmpty();
        for (int at = 0; at < escaped.length(); ) {
            int space = escaped.indexOf(' ', at);
            int end = space < 0 ? escaped.length() : space;
            if (end > at) {
                if (!empty && line.length() + 1 + end - at > width) {
                    lines.add(line.toString());
                    line.setLength(0);
                    line.append(continuation);
                } else if (!empty) {
                    line.append(' ');
                }
                line.append(escaped, at, end);
                empty = false;
            }
            at = end + 1;
        }
        lines.add(line.toString());
    }

    /** One line of HTML. Markdown's code spans become code tags where nothing in them needs an escape. */
    private static String escape(String source) {
        StringBuilder html = new StringBuilder(source.length() + 16);
        for (int at = 0; at < source.length(); at++) {
            char next = source.charAt(at);
            int end = next == '`' ? source.indexOf('`', at + 1) : -1;
            if (end > at + 1) {
                String code = source.substring(at + 1, end);
                html.append(isPlainCode(code) ? "{@code " + code + "}" : "<code>" + escape(code) + "</code>");
                at = end;
            } else if (next == '<' || next == '>' || next == '&') {
                html.append(next == '<' ? "&lt;" : next == '>' ? "&gt;" : "&amp;");
            } else if (isSpecial(source, at)) {
                html.append("&#").append((int) next).append(';');
            } else {
                html.append(isBreak(next) ? ' ' : next);
            }
        }
        return html.toString();
    }

    private static boolean isPlainCode(String code) {
        for (int at = 0; at < code.length(); at++) {
            char next = code.charAt(at);
            if (next == '{' || next == '}' || isBreak(next) || isSpecial(code, at)) {
                return false;
            }
        }
        return true;
    }

    /** What would begin a Unicode escape or a tag, end the comment, or not survive as a character. */
    private static boolean isSpecial(String source, int at) {
        char previous = at == 0 ? ' ' : source.charAt(at - 1);
        char next = source.charAt(at);
        return switch (next) {
            case '\\' -> source.startsWith("u", at + 1);
            case '/' -> previous == '*';
            case '@' -> !Character.isLetterOrDigit(previous);
            default ->
                Character.isHighSurrogate(next)
                        ? source.codePointAt(at) == next
                        : Character.isLowSurrogate(next) && !Character.isHighSurrogate(previous);
        };
    }

    private static boolean isBreak(char character) {
        return Character.isISOControl(character) || character == '\u2028' || character == '\u2029';
    }
}
