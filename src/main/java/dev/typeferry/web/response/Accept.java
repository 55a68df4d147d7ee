package dev.typeferry.web.response;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** The media types that a client accepts. It gets JSON unless it names YAML and likes that better. */
public record Accept(List<MediaType> types) {
    public static final Accept ANYTHING = new Accept(List.of());

    private static final Pattern YAML = Pattern.compile("(?i)(?:application|text)/(?:x-)?yaml\\s*(?:;.*)?");

    public static Accept of(HttpServletRequest request) {
        try {
            return new Accept(MediaType.parseMediaTypes(Collections.list(request.getHeaders(HttpHeaders.ACCEPT))));
        } catch (InvalidMediaTypeException malformed) {
            return ANYTHING;
        }
    }

    public static boolean isYaml(String mediaType) {
        return YAML.matcher(mediaType).matches();
    }

    /** The entry that names JSON most closely gives its quality. At equal quality, YAML beats only a wildcard. */
    boolean prefersYamlTo(MediaType json) {
        double yaml = types.stream()
                .filter(type -> isYaml(type.toString()))
                .mapToDouble(MediaType::getQualityValue)
                .max()
                .orElse(0);
        MediaType rival = types.stream()
                .filter(type -> type.includes(json) || type.includes(MediaType.APPLICATION_JSON))
                .min(Comparator.comparing(MediaType::isWildcardType).thenComparing(MediaType::isWildcardSubtype))
                .orElse(MediaType.valueOf("*/*;q=0"));
        return rival.isConcrete() ? yaml > rival.getQualityValue() : yaml > 0 && yaml >= rival.getQualityValue();
    }
}
