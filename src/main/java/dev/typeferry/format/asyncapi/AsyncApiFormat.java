package dev.typeferry.format.asyncapi;

import dev.typeferry.api.Internal;
import dev.typeferry.api.PublicApi;
import dev.typeferry.format.FileType;
import dev.typeferry.format.Format;
import dev.typeferry.format.FormatReader;
import dev.typeferry.tree.JsonNumber;
import dev.typeferry.tree.JsonObject;
import dev.typeferry.tree.JsonString;
import dev.typeferry.tree.JsonValue;
import java.util.List;
import java.util.Set;

/** AsyncAPI 2 and 3, which are only read. */
@PublicApi
public final class AsyncApiFormat {
    public static final Format FORMAT = new Format(
            "asyncapi",
            "AsyncAPI",
            List.of(),
            List.of(),
            new FormatReader(
                    AsyncApiReader::read,
                    FormatReader.JSON_OR_YAML,
                    FormatReader.Inputs.ONE_BY_ONE,
                    FormatReader.Types.DECLARED,
                    Set.of(),
                    FormatReader.Use.SENT_AND_RECEIVED),
            null,
            options -> FileType.YAML,
            null);

    private AsyncApiFormat() {}

    /** Whether a tree says that it is an AsyncAPI document. */
    @Internal
    public static boolean resembles(JsonValue root) {
        return root instanceof JsonObject document
                && (document.get("asyncapi") instanceof JsonString || document.get("asyncapi") instanceof JsonNumber);
    }
}
