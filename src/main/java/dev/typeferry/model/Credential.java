package dev.typeferry.model;

import java.util.List;
import java.util.Set;

/**
 * What a caller shows to be let in.
 *
 * @param scheme the name under which the source declares it, which does not travel
 * @param kind what does travel, such as {@code basic}, {@code oauth2} or {@code header x-api-key}
 * @param issuers the URLs at which a token is had
 */
public record Credential(String scheme, String kind, Set<String> issuers, List<String> scopes) {}
