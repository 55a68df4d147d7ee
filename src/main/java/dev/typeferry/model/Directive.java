package dev.typeferry.model;

import dev.typeferry.api.PublicApi;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A GraphQL directive where it is used. Each argument's value is the text of a GraphQL literal. */
@PublicApi
public record Directive(String name, Map<String, String> arguments) {
    public Directive {
        arguments = Collections.unmodifiableMap(new LinkedHashMap<>(arguments));
    }
}
