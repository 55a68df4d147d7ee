package dev.typeferry.format;

import dev.typeferry.api.PublicApi;

/** The kinds of file that writers make. */
@PublicApi
public enum FileType {
    JSON("json", "application/json"),
    YAML("yaml", "application/yaml"),
    YML("yml", "application/yaml"),
    TYPESCRIPT("ts", "text/plain"),
    GRAPHQL("graphql", "text/plain"),
    JAVA("java", "text/plain"),
    PYTHON("py", "text/plain");

    private final String extension;
    private final String mediaType;

    FileType(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }
}
