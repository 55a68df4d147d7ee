package dev.typeferry.format.java.reader;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A documentation comment, with its HTML and inline tags as Markdown.
 *
 * @param description its first part, or else what it says after {@code @return}
 */
public record Javadoc(
        String description,
        Map<String, String> parameters,
        String returned,
        @Nullable String deprecation) {
    private static final Javadoc NONE = new Javadoc("", Map.of(), "", null);
    private static final Pattern MARGIN = Pattern.compile("^\\s*+\\*++ ?|^\\s++");
    private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^ *+(?=@[a-zA-Z]++(?:\\s|:|$))");
    private static final Pattern MARKUP =
            Pattern.compile("\\{@(?<tag>\\w++)\\s*+(?<text>(?:[^{}]++|\\{[^{}]*+}){0,50}+)}"
                    + "|<(?<element>/?(?i:p|br|ul|ol|li|pre|code|tt|b|strong|i|em|a|h\\d))(?:\\s[^<>]*+)?/?>"
                    + "|&(?<entity>#\\d{1,6}|#x\\p{XDigit}{1,5}|lt|gt|amp|quot|apos|nbsp);");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", " ");

    public static Javadoc parse(String comment) {
        if (comment.isEmpty()) {
            return NONE;
        }
        String text = comment.lines()
                .map(line -> MARGIN.matcher(line).replaceFirst(""))
                .collect(Collectors.joining("\n", "\n", ""));
        String[] parts = BLOCK_TAG.split(text, -1);
        String description = markdown(parts[0]);
        Map<String, String> parameters = new HashMap<>();
        String returned = "";
        String deprecation = null;
        for (int i = 1; i < parts.length; i++) {
            String[] tag = firstWordAndRest(parts[i]);
            if (tag[0].equals("@param")) {
                String[] parameter = firstWordAndRest(tag[1]);
                parameters.put(parameter[0], markdown(unindented(parameter[1])));
            } else if (tag[0].equals("@deprecated")) {
                deprecation = markdown(unindented(tag[1]));
            } else if (tag[0].equals("@return") && returned.isEmpty()) {
                returned = markdown(unindented(tag[1]));
            }
        }
        return new Javadoc(description.isEmpty() ? returned : description, parameters, returned, deprecation);
    }

    private static String[] firstWordAndRest(String text) {
        return (text + " ").split("\\s++", 2);
    }

    private static String unindented(String text) {
        return text.replaceAll("\n ++", "\n");
    }

    private static String markdown(String html) {
        Matcher markup = MARKUP.matcher(html);
        String text = markup.replaceAll(unused -> Matcher.quoteReplacement(replacement(markup)));
        return text.lines()
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"))
                .replaceAll("\n{3,}+", "\n\n")
                .replace("\n\n- ", "\n- ")
                .strip();
    }

    private static String replacement(Matcher markup) {
        String entity = markup.group("entity");
        if (entity != null) {
            return ENTITIES.containsKey(entity) ? ENTITIES.get(entity) : character(entity);
        }
        String tag = markup.group("tag");
        if (tag != null) {
            String text = markup.group("text").strip();
            return switch (tag) {
                case "code" -> text.contains("\n") ? text : "`" + text + "`";
                case "link", "linkplain" ->
                    text.replaceFirst("^[^\\s(]++(?:\\([^)]*+\\))?+\\s++", "")
                            .replaceFirst("^#", "")
                            .replace('#', '.');
                default -> text;
            };
        }
        return switch (markup.group("element").toLowerCase(Locale.ROOT)) {
            case "p", "/p", "/ul", "/ol" -> "\n\n";
            case "br", "pre", "/pre" -> "\n";
            case "li" -> "\n- ";
            case "code", "/code", "tt", "/tt" -> "`";
            default -> "";
        };
    }

    private static String character(String entity) {
        boolean hexadecimal = entity.startsWith("#x");
        return Character.toString(Integer.parseInt(entity.substring(hexadecimal ? 2 : 1), hexadecimal ? 16 : 10));
    }
}
