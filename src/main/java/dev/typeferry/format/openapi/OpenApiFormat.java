package dev.typeferry.format.openapi;

import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import java.util.List;

/** OpenAPI and Swagger. */
public final class OpenApiFormat {
    public static final Format FORMAT = new Format(
            "oapi", "OpenAPI", List.of("openapi", "swagger"), List.of(), null, null, options -> FileType.YAML);

    private OpenApiFormat() {}
}
