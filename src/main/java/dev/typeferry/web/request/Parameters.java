package dev.typeferry.web.request;

import dev.typeferry.text.Code;
import dev.typeferry.text.Lists;
import dev.typeferry.text.Refusal;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a query, and the text parts of a multipart body, in their order. The servlet's own are never asked
 * for: it would take a document sent with curl's default content type for a form, and consume the body.
 */
public record Parameters(List<Parameter> all) {
    public record Parameter(String name, String value) {}

    static Parameters ofQuery(@Nullable String query) {
        List<Parameter> all = new ArrayList<>();
        for (String pair : Objects.requireNonNullElse(query, "").split("&", -1)) {
            int equals = pair.indexOf('=');
            if (equals >= 0) {
                all.add(new Parameter(decode(pair.substring(0, equals)), decode(pair.substring(equals + 1))));
            } else if (!pair.isEmpty()) {
                all.add(new Parameter(decode(pair), ""));
            }
        }
        return new Parameters(all);
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException badEscape) {
            throw Refusal.badRequest(
                    Code.BAD_REQUEST, "The query has a broken escape in '" + text + "'.", "Write '%' as %25.");
        }
    }

    Parameters plus(List<Parameter> more) {
        return new Parameters(Lists.concat(all, more));
    }

    boolean hasAny(Collection<String> names) {
        return all.stream().anyMatch(parameter -> names.contains(parameter.name()));
    }

    public List<String> values(String name) {
        return all.stream()
                .filter(parameter -> parameter.name().equals(name))
                .map(Parameter::value)
                .toList();
    }

    Optional<String> last(String name) {
        return values(name).stream().reduce((earlier, later) -> later);
    }

    /** The values of all parameters but the named ones, by name. */
    Map<String, List<String>> except(Collection<String> names) {
        return all.stream()
                .filter(parameter -> !names.contains(parameter.name()))
                .collect(Collectors.groupingBy(
                        Parameter::name,
                        LinkedHashMap::new,
                        Collectors.mapping(Parameter::value, Collectors.toList())));
    }
}
