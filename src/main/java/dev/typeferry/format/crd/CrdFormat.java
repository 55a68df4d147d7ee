package dev.typeferry.format.crd;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.text.Lists;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Set;

/** Kubernetes' CustomResourceDefinitions, which are only read. */
@PublicApi
public final class CrdFormat {
    static final String KIND = "CustomResourceDefinition";

    public static final Format FORMAT = new Format(
            "crd",
            "Kubernetes CRD",
            List.of(),
            List.of(),
            new FormatReader(
                    CrdReader::read,
                    FormatReader.JSON_OR_YAML,
                    FormatReader.Inputs.ONE_BY_ONE,
                    FormatReader.Types.DECLARED,
                    Set.of(),
                    FormatReader.Use.SENT_AND_RECEIVED),
            null,
            options -> FileType.YAML,
            null);

    private CrdFormat() {}

    /** Whether any document of a stream defines a custom resource. */
    @Internal
    public static boolean resembles(List<JsonValue> documents) {
        return Lists.any(CrdReader.resources(documents), CrdReader::isDefinition);
    }
}
