package dev.typeferry.format.java.spring;

import dev.typeferry.text.Words;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The constants of Spring's own classes that annotations use. Their names spell their values. */
final class SpringConstants {
    private static final Pattern MEDIA_TYPE = Pattern.compile(
            "(?:.*\\.)?(?:MediaTypes?|MimeTypeUtils)\\.(?:(APPLICATION|TEXT|IMAGE|MULTIPART)_)?(\\w+)_VALUE");
    private static final Pattern HEADER = Pattern.compile("(?:.*\\.)?HttpHeaders\\.([A-Z_]+)");
    private static final Map<String, String> IRREGULAR_SUBTYPES = Map.of(
            "form-urlencoded", "x-www-form-urlencoded",
            "ndjson", "x-ndjson",
            "protobuf", "x-protobuf",
            "graphql-response", "graphql-response+json",
            "json-utf8", "json;charset=UTF-8",
            "problem-json-utf8", "problem+json;charset=UTF-8");

    private SpringConstants() {}

    static @Nullable String valueOf(String name) {
        Matcher media = MEDIA_TYPE.matcher(name);
        Matcher header = HEADER.matcher(name);
        if (media.matches()) {
            String subtype = dashed(media.group(2));
            return subtype.equals("all")
                    ? "*/*"
                    : dashed(Objects.toString(media.group(1), "application")) + "/"
                            + IRREGULAR_SUBTYPES.getOrDefault(subtype, subtype.replaceFirst("-(json|xml)$", "+$1"));
        }
        return header.matches()
                ? Arrays.stream(dashed(header.group(1)).split("-"))
                        .map(Words::capitalize)
                        .collect(Collectors.joining("-"))
                : null;
    }

    private static String dashed(String constant) {
        return constant.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
