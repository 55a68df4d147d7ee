package dev.typeferry.format.java.spring;

import dev.typeferry.format.java.reader.JavaPatterns;
import dev.typeferry.model.Constraint;
import dev.typeferry.model.Constraint.Keyword;
import dev.typeferry.model.StringType;
import dev.typeferry.model.Type;
import dev.typeferry.model.Types;
import dev.typeferry.text.Code;
import dev.typeferry.text.Job;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Severity;
import dev.typeferry.text.Span;
import dev.typeferry.tree.JsonString;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A path as OpenAPI writes it.
 *
 * @param variables their regular expressions by their names; empty for one that has none
 */
record PathTemplate(String address, Map<String, String> variables) {
    static final Code ROUTE_APPROXIMATED = Code.loss("route-approximated", Severity.WARNING);

    /** Reads a path such as {@code /years/{year:\d{4}}/{*rest}}. */
    static PathTemplate parse(String pattern, Span span, Job job) {
        StringBuilder address = new StringBuilder();
        Map<String, String> variables = new LinkedHashMap<>();
        boolean hasWildcard = false;
        for (int at = 0; at < pattern.length(); at++) {
            char next = pattern.charAt(at);
            if (next == '{') {
                int end = closing(pattern, at);
                String[] parts = pattern.substring(at + 1, end).split(":", 2);
                String name = parts[0].replaceFirst("^\\*", "");
                hasWildcard |= parts[0].startsWith("*");
                variables.put(name, parts.length > 1 ? parts[1] : "");
                address.append('{').append(name).append('}');
                at = end;
            } else {
                hasWildcard |= next == '*' || next == '?';
                address.append(next);
            }
        }
        if (hasWildcard) {
            job.report(
                    ROUTE_APPROXIMATED,
                    span,
                    "OpenAPI has no wildcards, so " + pattern + " matches more paths than its operation says.");
        }
        return new PathTemplate(address.toString(), variables);
    }

    private static int closing(String pattern, int opening) {
        int open = 0;
        for (int at = opening; at < pattern.length(); at++) {
            char next = pattern.charAt(at);
            open += next == '{' ? 1 : next == '}' ? -1 : 0;
            if (open == 0) {
                return at;
            }
            at += next == '\\' ? 1 : 0;
        }
        return pattern.length();
    }

    /** A variable's type, with its regular expression if it is a text. */
    Type restrict(String variable, Type type, Job job) {
        String regex = variables.getOrDefault(variable, "");
        if (regex.matches("|\\.[+*]")) {
            return type;
        }
        String pattern = type instanceof StringType ? JavaPatterns.toJavaScript(regex) : null;
        if (pattern == null) {
            job.report(
                    Code.CONSTRAINT_NOT_ENFORCED,
                    type.span(),
                    "The pattern of {" + variable + "} in " + address
                            + " was left out, since its type cannot hold it.");
            return type;
        }
        Constraint matching = new Constraint(Keyword.PATTERN, JsonString.of(pattern), type.span());
        return Types.withConstraints(type, Lists.concat(type.constraints(), List.of(matching)));
    }
}
