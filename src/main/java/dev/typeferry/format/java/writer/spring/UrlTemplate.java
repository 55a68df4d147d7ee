package dev.typeferry.format.java.writer.spring;

import dev.typeferry.text.UniqueNames;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A path as Spring's client and server both read it.
 *
 * @param variables Spring's name for each of the description's. It never travels, so it is free to differ
 */
record UrlTemplate(String url, Map<String, String> variables) {
    private static final Pattern VARIABLE = Pattern.compile("\\{([^{}/]++)}");
    private static final Pattern SPRING_NAME = Pattern.compile("[A-Za-z_][\\w-]*+");
    /** Outside variables: a wildcard, an escape that the client would escape again, a stray brace, two variables in a row. */
    private static final Pattern NOT_LITERAL = Pattern.compile("[*%;{}]|\\x00\\x00");

    /** Some descriptions tell operations apart by a query or a fragment, which the server does not see in a path. */
    boolean isServed() {
        return !url.contains("?") && !url.contains("#");
    }

    /** Empty if Spring would read the path otherwise, or refuse it. */
    static Optional<UrlTemplate> of(String path) {
        Matcher found = VARIABLE.matcher(path);
        if (!SpringText.isLiteral(path)
                || NOT_LITERAL.matcher(found.replaceAll("\0")).find()) {
            return Optional.empty();
        }
        long count = found.reset().results().count();
        UniqueNames taken = new UniqueNames();
        found.reset().results().forEach(variable -> taken.reserve(variable.group(1)));
        Map<String, String> variables = new LinkedHashMap<>();
        String url = found.replaceAll(variable -> "{"
                + variables.computeIfAbsent(
                        variable.group(1),
                        name -> SPRING_NAME.matcher(name).matches()
                                ? name
                                : taken.claim("_" + name.replaceAll("\\W", "_")))
                + "}");
        return variables.size() == count
                ? Optional.of(new UrlTemplate(url.startsWith("/") ? url : "/" + url, variables))
                : Optional.empty();
    }
}
