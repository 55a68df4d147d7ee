package dev.typeferry.model;

import java.util.List;
import java.util.Set;

/**
 * What a caller shows to be let in. The name of its scheme does not travel, and is not kept.
 *
 * @param kind what does travel, such as {@code basic}, {@code oauth2} or {@code header x-api-key}
 * @param issuers the URLs at which a token is had, each with its OAuth flow: {@code https://example.com/token (password)}
 */
public record Credential(String kind, Set<String> issuers, List<String> scopes) {}
