package dev.typeferry.format.jsonschema.dialect;

import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonValue;
import java.util.Set;

/** The versions of JSON Schema, and OpenAPI's own variants of it. */
public enum Dialect {
    DRAFT_4("JSON Schema draft-04", "http://json-schema.org/draft-04/schema#"),
    /** Also draft 6, which only lacks some of its keywords. */
    DRAFT_7("JSON Schema draft-07", "http://json-schema.org/draft-07/schema#"),
    DRAFT_2019("JSON Schema 2019-09", "https://json-schema.org/draft/2019-09/schema"),
    DRAFT_2020("JSON Schema 2020-12", "https://json-schema.org/draft/2020-12/schema"),
    /** OpenAPI 3.0, and when reading also Swagger 2.0. */
    OPENAPI_3_0("OpenAPI 3.0", ""),
    OPENAPI_3_1("OpenAPI 3.1", ""),
    /** A document that names no draft, in which every draft's keywords count. */
    UNSTATED("JSON Schema 2020-12", "");

    private static final Set<String> SINCE_2019 = Set.of(
            "unevaluatedProperties",
            "unevaluatedItems",
            "dependentRequired",
            "dependentSchemas",
            "minContains",
            "maxContains");

    private final String title;
    private final String uri;

    Dialect(String title, String uri) {
        this.title = title;
        this.uri = uri;
    }

    /** The dialect that a schema's {@code $schema} names, or else the one around it. */
    public static Dialect of(JsonValue schema, Dialect enclosing) {
        String uri = schema instanceof JsonObject object ? object.string("$schema") : null;
        if (uri == null) {
            return enclosing;
        } else if (uri.contains("draft-04") || uri.contains("draft-03")) {
            return DRAFT_4;
        } else if (uri.contains("draft-06") || uri.contains("draft-07")) {
            return DRAFT_7;
        } else if (uri.contains("2019-09")) {
            return DRAFT_2019;
        }
        return uri.contains("2020-12") ? DRAFT_2020 : enclosing;
    }

    public String uri() {
        return uri;
    }

    public String title() {
        return title;
    }

    public boolean isOpenApi() {
        return this == OPENAPI_3_0 || this == OPENAPI_3_1;
    }

    /** Whether it has {@code $defs}, {@code dependentSchemas} and keywords beside {@code $ref}. */
    public boolean isSince2019() {
        return this == DRAFT_2019 || hasPrefixItems();
    }

    public boolean hasPrefixItems() {
        return this == DRAFT_2020 || this == OPENAPI_3_1 || this == UNSTATED;
    }

    /** Whether a keyword came after this draft, so that its validators ignore it. */
    public boolean predates(String keyword) {
        boolean before2019 = this == DRAFT_4 || this == DRAFT_7;
        return (before2019 && SINCE_2019.contains(keyword))
                || ((before2019 || this == DRAFT_2019) && keyword.equals("prefixItems"));
    }
}
