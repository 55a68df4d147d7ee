package dev.typeferry.format.crd;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonValue;
import java.util.List;

/** Kubernetes' CustomResourceDefinitions, which are only read. */
@PublicApi
public final class CrdFormat {
    static final String KIND = "CustomResourceDefinition";

    public static final Format FORMAT =
            new Format("crd", "Kubernetes CRD", List.of(), List.of(), CrdReader::read, null, options -> FileType.YAML);

    private CrdFormat() {}

    /** Whether any document of a stream defines a custom resource. */
    @Internal
    public static boolean resembles(List<JsonValue> documents) {
        return Lists.any(CrdReader.resources(documents), CrdReader::isDefinition);
    }
}
